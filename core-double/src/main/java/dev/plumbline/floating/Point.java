package dev.plumbline.floating;

import dev.plumbline.floating.geometry.Position;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point with finite double coordinates. Two points are equal when their coordinates are. */
public final class Point {
  private final Position position;

  Point(Position position) {
    this.position = position;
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
    return new Point(new Position(x, y));
  }

  /** Returns the x coordinate. */
  public double x() {
    return position.x();
  }

  /** Returns the y coordinate. */
  public double y() {
    return position.y();
  }

  static List<Point> listOf(Position[] positions) {
    return List.of(Arrays.stream(positions).map(Point::new).toArray(Point[]::new));
  }

  Position position() {
    return position;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && position.equals(point.position);
  }

  @Override
  public int hashCode() {
    return position.hashCode();
  }

  /** Returns the coordinates, as in {@code (0.5, 3.0)}. */
  @Override
  public String toString() {
    return position.toString();
  }
}
