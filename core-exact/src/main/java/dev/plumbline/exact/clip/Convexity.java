package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Hull;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Ring;
import dev.plumbline.exact.number.Sum;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells whether a shape is convex, however it was written. */
public final class Convexity {
  private Convexity() {}

  /** Whether the shape is a single ring that was seen to be convex when it was made. */
  private static boolean isOneConvexRing(List<Outline> shape) {
    return shape.size() == 1 && shape.get(0).convex();
  }

  /**
   * The corners of a shape that has an area, counter-clockwise; empty if it is not convex. One with
   * spikes or several polygons is convex if it leaves nothing of its hull bare.
   */
  public static Optional<Position[]> corners(List<Outline> shape) {
    if (isOneConvexRing(shape)) {
      return Optional.of(shape.get(0).rings()[0]);
    }
    List<Position> vertices = new ArrayList<>();
    for (Outline polygon : shape) {
      for (Position[] ring : polygon.rings()) {
        vertices.addAll(List.of(ring));
      }
    }
    Position[] hull = Hull.of(vertices);
    Terms lessHull = Terms.of(Ring.areaTerms(Ring.reversed(hull)));
    Terms difference = Terms.concat(List.of(new Clip(Workers.ONE).area(shape), lessHull));
    return Sum.of(difference).signum() == 0 ? Optional.of(hull) : Optional.empty();
  }

  /**
   * The ends of a shape of no area, which is convex if it is nothing, or one polygon whose vertices
   * are on a line.
   *
   * @param polygons the vertices of each polygon, as written
   */
  public static Optional<Position[]> ends(List<List<Position>> polygons) {
    List<Position[]> parts = polygons.stream().map(Hull::of).filter(h -> h.length > 0).toList();
    if (parts.isEmpty()) {
      return Optional.of(new Position[0]);
    }
    return parts.size() == 1 && parts.get(0).length <= 2
        ? Optional.of(parts.get(0))
        : Optional.empty();
  }
}
