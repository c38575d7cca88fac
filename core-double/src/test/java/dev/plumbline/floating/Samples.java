package dev.plumbline.floating;

import java.util.ArrayList;
import java.util.List;

/** Shapes for tests. */
public final class Samples {
  private Samples() {}

  public static List<Point> ring(double... xy) {
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      ring.add(Point.of(xy[i], xy[i + 1]));
    }
    return ring;
  }

  public static Shape polygon(double... xy) {
    return Shape.of(Polygon.of(ring(xy)));
  }

  public static List<Point> boxRing(double left, double bottom, double right, double top) {
    return ring(left, bottom, right, bottom, right, top, left, top);
  }

  public static Shape box(double left, double bottom, double right, double top) {
    return Shape.of(Polygon.of(boxRing(left, bottom, right, top)));
  }

  /** A regular polygon in a circle of radius 1 about (x, 0). */
  public static Shape regular(int corners, double x) {
    Point[] ring = new Point[corners];
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * i / corners;
      ring[i] = Point.of(x + StrictMath.cos(angle), StrictMath.sin(angle));
    }
    return Shape.polygon(ring);
  }
}
