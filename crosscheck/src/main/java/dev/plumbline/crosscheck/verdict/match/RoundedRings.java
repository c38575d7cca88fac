package dev.plumbline.crosscheck.verdict.match;

import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;

/** The rings of a shape in the nearest doubles, with bounds on what that rounding changed. */
public final class RoundedRings {
  /** Searches among them are quadratic, and a single large case can afford the exact xor. */
  private static final int MOST_VERTICES = 4000;

  record Vertex(double x, double y) {
    /** The distance in x or in y, whichever is greater. */
    double apart(Vertex other) {
      return Math.max(Math.abs(other.x - x), Math.abs(other.y - y));
    }
  }

  private final List<List<Vertex>> rings = new ArrayList<>();
  private int count;
  private double largest;
  private double length;
  private double sweptArea;
  private double sweptWidths;

  public RoundedRings(List<Shape> shapes) {
    for (Shape shape : shapes) {
      for (Polygon polygon : shape.polygons()) {
        polygon.rings().forEach(this::add);
      }
    }
  }

  /** If its ends move by less than u, an edge of length L sweeps less than 2 u L + 4 u^2. */
  private void add(List<Point> exact) {
    List<Vertex> ring = new ArrayList<>(exact.size());
    for (Point point : exact) {
      ring.add(new Vertex(point.doubleX(), point.doubleY()));
    }
    for (int i = 0; i < ring.size(); i++) {
      Vertex a = ring.get(i);
      Vertex b = ring.get((i + 1) % ring.size());
      double u = Math.ulp(Math.abs(a.x) + Math.abs(a.y) + Math.abs(b.x) + Math.abs(b.y));
      double side = Math.abs(b.x - a.x) + Math.abs(b.y - a.y);
      largest = Math.max(largest, Math.max(Math.abs(a.x), Math.abs(a.y)));
      length += side;
      sweptArea += 2 * u * side + 4 * u * u;
      sweptWidths += 2 * u;
    }
    count += ring.size();
    rings.add(ring);
  }

  List<List<Vertex>> rings() {
    return rings;
  }

  int count() {
    return count;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** Whether they are few enough to search, and small enough that no product overflows. */
  public boolean suitDoubles() {
    return count <= MOST_VERTICES && largest < 0x1p480;
  }

  /** The greatest size of a coordinate. */
  public double largest() {
    return largest;
  }

  /** Roughly their length. */
  public double length() {
    return length;
  }

  /** The area of the strips that the edges swept as they were rounded. */
  double sweptArea() {
    return sweptArea;
  }

  /** The sum of those strips' widths. */
  double sweptWidths() {
    return sweptWidths;
  }

  /**
   * At most the exact area, if shells run counter-clockwise and holes clockwise, and the rings
   * {@link #suitDoubles}. A product goes through fewer than 2^13 roundings, of 2^-53 each.
   */
  public double areaAtLeast() {
    double sum = 0;
    double size = 0;
    for (List<Vertex> ring : rings) {
      for (int i = 2; i < ring.size(); i++) {
        Vertex a = ring.get(0);
        Vertex b = ring.get(i - 1);
        Vertex c = ring.get(i);
        double first = (b.x - a.x) * (c.y - a.y);
        double second = (b.y - a.y) * (c.x - a.x);
        sum += first - second;
        size += Math.abs(first) + Math.abs(second);
      }
    }
    return Math.max(0, sum / 2 - 0x1p-40 * size - 2 * sweptArea - Double.MIN_NORMAL);
  }
}
