package dev.plumbline.exact;

import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.number.Ratio;
import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A point with rational coordinates. Two points are equal when their coordinates are. */
public final class Point {
  private static final int MAX_EXPONENT = 100_000;

  private final Position position;

  Point(Position position) {
    this.position = position;
  }

  /** Returns the point with these integer coordinates. */
  public static Point of(long x, long y) {
    return new Point(Position.of(x, y));
  }

  /**
   * Returns the point at the exact values of two doubles. The double {@code 0.1} is not one tenth;
   * the string {@code "0.1"} is.
   *
   * @throws IllegalArgumentException if a coordinate is infinite or NaN
   */
  public static Point of(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new IllegalArgumentException("coordinates must be finite, not " + x + " and " + y);
    }
    return new Point(Position.of(x, y));
  }

  /**
   * Returns the point with coordinates such as {@code "0.1"}, {@code "-2e-7"} or {@code "1/3"}.
   *
   * @throws IllegalArgumentException if a string is no such number, or its exponent is beyond
   *     100,000 in size
   */
  public static Point of(String x, String y) {
    return of(parse(x), parse(y));
  }

  /**
   * Returns the point with these decimal coordinates.
   *
   * @throws IllegalArgumentException if a scale is beyond 100,000 in size
   */
  public static Point of(BigDecimal x, BigDecimal y) {
    return new Point(Position.of(inRange(x), inRange(y)));
  }

  /** Returns the point with these coordinates. */
  public static Point of(BigFraction x, BigFraction y) {
    return of(Ratio.of(x), Ratio.of(y));
  }

  private static Point of(Ratio x, Ratio y) {
    return new Point(Position.of(x, y));
  }

  private static Ratio parse(String text) {
    try {
      int slash = text.indexOf('/');
      if (slash < 0) {
        return ratio(new BigDecimal(text.strip()));
      }
      Ratio divisor = ratio(new BigDecimal(text.substring(slash + 1).strip()));
      if (divisor.signum() == 0) {
        throw new IllegalArgumentException("'" + text + "' divides by zero");
      }
      return ratio(new BigDecimal(text.substring(0, slash).strip())).divide(divisor);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a decimal or a fraction", e);
    }
  }

  static Ratio ratio(BigDecimal value) {
    return Ratio.of(inRange(value));
  }

  private static BigDecimal inRange(BigDecimal value) {
    if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
      throw new IllegalArgumentException(
          "the exponent of " + value + " is beyond " + MAX_EXPONENT + " in size");
    }
    return value;
  }

  /** Returns the x coordinate. */
  public BigFraction x() {
    return position.xRatio().toFraction();
  }

  /** Returns the y coordinate. */
  public BigFraction y() {
    return position.yRatio().toFraction();
  }

  /** Returns the double nearest to x, ties to even; infinite if x is beyond every double. */
  public double doubleX() {
    return position.doubleX();
  }

  /** Returns the double nearest to y, ties to even; infinite if y is beyond every double. */
  public double doubleY() {
    return position.doubleY();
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

  /** Returns the exact coordinates, as in {@code (0.5, 1/3)}. */
  @Override
  public String toString() {
    return position.toString();
  }
}
