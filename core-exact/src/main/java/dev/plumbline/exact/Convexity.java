package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells whether a shape is convex, however it was written. */
final class Convexity {
  private Convexity() {}

  /** Whether the shape is a single ring that was seen to be convex when it was made. */
  static boolean isPlain(Shape shape) {
    return shape.polygons().size() == 1 && shape.polygons().get(0).isConvex();
  }

  /** The shape's corners, counter-clockwise; empty if it is not convex. */
  static Optional<Point[]> corners(Shape shape) {
    if (isPlain(shape)) {
      return Optional.of(shape.polygons().get(0).outline()[0]);
    }
    return shape.hasArea() ? hullIfFilled(shape) : segment(shape);
  }

  /** A shape with spikes or several polygons is convex if it leaves nothing of its hull bare. */
  private static Optional<Point[]> hullIfFilled(Shape shape) {
    List<Point> vertices = new ArrayList<>();
    for (Polygon polygon : shape.polygons()) {
      for (Point[] ring : polygon.outline()) {
        vertices.addAll(List.of(ring));
      }
    }
    Point[] hull = Hull.of(vertices);
    Terms hullArea = Terms.of(Ring.areaTerms(Ring.reversed(hull)));
    Terms bare = Terms.concat(List.of(new Clip(Workers.ONE).area(shape), hullArea));
    return Sum.of(bare).signum() == 0 ? Optional.of(hull) : Optional.empty();
  }

  /** A shape of no area is convex if it is nothing, or one polygon whose vertices are on a line. */
  private static Optional<Point[]> segment(Shape shape) {
    List<Point[]> parts = new ArrayList<>();
    for (Polygon polygon : shape.polygons()) {
      Point[] hull = Hull.of(polygon.rings().stream().flatMap(List::stream).toList());
      if (hull.length > 0) {
        parts.add(hull);
      }
    }
    if (parts.isEmpty()) {
      return Optional.of(new Point[0]);
    }
    return parts.size() == 1 && parts.get(0).length <= 2
        ? Optional.of(parts.get(0))
        : Optional.empty();
  }
}
