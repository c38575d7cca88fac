package dev.plumbline.floating;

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

  static Point[] plainCorners(Shape shape) {
    return shape.polygons().get(0).outline()[0];
  }

  /** The shape's corners, counter-clockwise; empty if it is not convex. */
  static Optional<Point[]> corners(Shape shape, double eps) {
    if (isPlain(shape)) {
      return Optional.of(plainCorners(shape));
    }
    return shape.hasArea() ? hullIfFilled(shape, eps) : segment(shape);
  }

  /** Any other shape is convex if it leaves no more than a share eps of its hull bare. */
  private static Optional<Point[]> hullIfFilled(Shape shape, double eps) {
    List<Point> vertices = new ArrayList<>();
    for (Polygon polygon : shape.polygons()) {
      for (Point[] ring : polygon.outline()) {
        vertices.addAll(List.of(ring));
      }
    }
    Point[] hull = Hull.of(vertices);
    double area = new Clip(new Eps(eps, null)).area(shape);
    return area >= (1 - eps) * Ring.area(hull) ? Optional.of(hull) : Optional.empty();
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
