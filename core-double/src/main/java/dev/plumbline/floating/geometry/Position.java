package dev.plumbline.floating.geometry;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A point as the algorithms see it. Two are equal when their coordinates are. */
public final class Position {
  /** Left to right, then bottom to top. */
  public static final Comparator<Position> ORDER = Position::compare;

  private final double x;
  private final double y;

  /** Unchecked, since a method has to go on with whatever it computed. Adding 0 clears a -0. */
  public Position(double x, double y) {
    this.x = x + 0.0;
    this.y = y + 0.0;
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public int compareX(Position other) {
    return Double.compare(x, other.x);
  }

  public int compareY(Position other) {
    return Double.compare(y, other.y);
  }

  /** The comparison behind {@link #ORDER}. */
  public int compare(Position other) {
    int byX = compareX(other);
    return byX != 0 ? byX : compareY(other);
  }

  /** The point that lies the given share of the way from this one to {@code end}. */
  public Position towards(Position end, double share) {
    return new Position(x + (end.x - x) * share, y + (end.y - y) * share);
  }

  double distanceTo(Position other) {
    return StrictMath.hypot(other.x - x, other.y - y);
  }

  /** The dot product (a - this) . (b - this). */
  public double dot(Position a, Position b) {
    return (a.x - x) * (b.x - x) + (a.y - y) * (b.y - y);
  }

  /** The share of the way from a to b at which that segment comes nearest to this point. */
  public double nearestShare(Position a, Position b) {
    double share = a.dot(b, this) / a.dot(b, b);
    return share > 0 ? Math.min(share, 1) : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position point && compare(point) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
