package dev.plumbline.floating;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A point with finite double coordinates. Two points are equal when their coordinates are. */
public final class Point {
  /** Left to right, then bottom to top. */
  static final Comparator<Point> ORDER = Point::compare;

  private final double x;
  private final double y;

  /** Unchecked, since a method has to go on with whatever it computed. Adding 0 clears a -0. */
  Point(double x, double y) {
    this.x = x + 0.0;
    this.y = y + 0.0;
  }

  /**
   * Returns the point with these coordinates.
   *
   * @throws IllegalArgumentException if a coordinate is infinite or NaN
   */
  public static Point of(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("coordinates must be finite, not " + x + " and " + y);
    }
    return new Point(x, y);
  }

  /** Returns the x coordinate. */
  public double x() {
    return x;
  }

  /** Returns the y coordinate. */
  public double y() {
    return y;
  }

  int compareX(Point other) {
    return Double.compare(x, other.x);
  }

  int compareY(Point other) {
    return Double.compare(y, other.y);
  }

  /** The comparison behind {@link #ORDER}. */
  int compare(Point other) {
    int byX = compareX(other);
    return byX != 0 ? byX : compareY(other);
  }

  /** The point that lies the given share of the way from this one to {@code end}. */
  Point towards(Point end, double share) {
    return new Point(x + (end.x - x) * share, y + (end.y - y) * share);
  }

  double distanceTo(Point other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }

  /** The dot product (a - this) . (b - this). */
  double dot(Point a, Point b) {
    return (a.x - x) * (b.x - x) + (a.y - y) * (b.y - y);
  }

  /** The share of the way from a to b at which that segment comes nearest to this point. */
  double nearestShare(Point a, Point b) {
    double share = a.dot(b, this) / a.dot(b, b);
    return share > 0 ? Math.min(share, 1) : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && compare(point) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  /** Returns the coordinates, as in {@code (0.5, 3.0)}. */
  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
