package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Hull;
import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Ring;
import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tells whether a shape is convex, however it was written. */
public final class Convexity {
  private Convexity() {}

  /** Whether the shape is a single ring that was seen to be convex when it was made. */
  static boolean isPlain(List<Outline> shape) {
    return shape.size() == 1 && shape.get(0).convex();
  }

  static Position[] plainCorners(List<Outline> shape) {
    return shape.get(0).rings()[0];
  }

  /** The shape's corners, counter-clockwise; empty if it is not convex. */
  public static Optional<Position[]> corners(List<Outline> shape, double eps) {
    if (isPlain(shape)) {
      return Optional.of(plainCorners(shape));
    }
    return shape.stream().anyMatch(Outline::hasArea) ? hullIfFilled(shape, eps) : segment(shape);
  }

  /** Any other shape is convex if it leaves no more than a share eps of its hull uncovered. */
  private static Optional<Position[]> hullIfFilled(List<Outline> shape, double eps) {
    List<Position> vertices = new ArrayList<>();
    for (Outline polygon : shape) {
      for (Position[] ring : polygon.rings()) {
        vertices.addAll(List.of(ring));
      }
    }
    Position[] hull = Hull.of(vertices);
    double area = new Clip(new Eps(eps, null)).area(shape);
    return area >= (1 - eps) * Ring.area(hull) ? Optional.of(hull) : Optional.empty();
  }

  /** A shape of no area is convex if it is nothing, or one polygon whose vertices are on a line. */
  private static Optional<Position[]> segment(List<Outline> shape) {
    List<Position[]> parts = new ArrayList<>();
    for (Outline polygon : shape) {
      Position[] hull = Hull.of(Arrays.stream(polygon.written()).flatMap(Arrays::stream).toList());
      if (hull.length > 0) {
        parts.add(hull);
      }
    }
    if (parts.isEmpty()) {
      return Optional.of(new Position[0]);
    }
    return parts.size() == 1 && parts.get(0).length <= 2
        ? Optional.of(parts.get(0))
        : Optional.empty();
  }
}
