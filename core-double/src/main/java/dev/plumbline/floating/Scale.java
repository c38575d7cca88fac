package dev.plumbline.floating;

import java.util.List;

/**
 * A power of two by which {@link Clip} multiplies its input, so that products of two lengths
 * neither overflow nor underflow. It changes no digit.
 *
 * @param exponent 0 for all but very large and very small coordinates
 */
record Scale(int exponent) {
  static final Scale NONE = new Scale(0);

  /**
   * Coordinates with exponents up to this in size are safe, rounding errors of products included.
   */
  private static final int SAFE = 450;

  static Scale of(List<Shape> shapes) {
    int least = Integer.MAX_VALUE;
    int most = Integer.MIN_VALUE;
    for (Shape shape : shapes) {
      for (Polygon polygon : shape.polygons()) {
        for (Point[] ring : polygon.writtenRings()) {
          for (Point point : ring) {
            least = Math.min(least, Math.min(exponent(point.x()), exponent(point.y())));
            most =
                Math.max(
                    most, Math.getExponent(Math.max(Math.abs(point.x()), Math.abs(point.y()))));
          }
        }
      }
    }
    return least >= -SAFE && most <= SAFE ? NONE : new Scale(SAFE - most);
  }

  private static int exponent(double value) {
    return value == 0 ? 0 : Math.getExponent(value);
  }

  List<Shape> apply(List<Shape> shapes, Eps eps) {
    if (exponent == 0) {
      return shapes;
    }
    return shapes.stream()
        .map(shape -> Shape.of(shape.polygons().stream().map(p -> apply(p, eps)).toList()))
        .toList();
  }

  private Polygon apply(Polygon polygon, Eps eps) {
    List<List<Point>> rings =
        polygon.rings().stream()
            .map(ring -> ring.stream().map(point -> eps.scaled(point, exponent)).toList())
            .toList();
    return Polygon.of(rings.get(0), rings.subList(1, rings.size()));
  }

  /** Brings a length (dimension 1), an area (2) or a ratio (0) back to the input's unit. */
  double undo(double value, int dimension) {
    return Math.scalb(value, -dimension * exponent);
  }
}
