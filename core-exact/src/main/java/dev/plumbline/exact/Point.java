package dev.plumbline.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A point with rational coordinates. Two points are equal when their coordinates are. */
public final class Point {
  /** Left to right, then bottom to top. */
  static final Comparator<Point> ORDER = Point::compare;

  private static final int SMALL_BITS = 62;
  private static final int MAX_EXPONENT = 100_000;
  private static final long[] POWERS_OF_TEN = new long[19];

  static {
    POWERS_OF_TEN[0] = 1;
    for (int i = 1; i < POWERS_OF_TEN.length; i++) {
      POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
    }
  }

  // The point is (x / w, y / w) with w > 0, not reduced. Where all three lie in [-2^62, 2^62) they
  // are these longs, so that a million triangles stay small. Otherwise w is 0 and they are in big.
  final long x;
  final long y;
  final long w;
  private final @Nullable Homogeneous big;

  /** The point (x / w, y / w), with w positive. */
  record Homogeneous(BigInteger x, BigInteger y, BigInteger w) {}

  private Point(long x, long y, long w, @Nullable Homogeneous big) {
    this.x = x;
    this.y = y;
    this.w = w;
    this.big = big;
  }

  /** Returns the point with these integer coordinates. */
  public static Point of(long x, long y) {
    return x >> SMALL_BITS == x >> 63 && y >> SMALL_BITS == y >> 63
        ? new Point(x, y, 1, null)
        : of(Ratio.of(x, 1), Ratio.of(y, 1));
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
    return of(Ratio.of(x), Ratio.of(y));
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
    if (isShort(x) && isShort(y)) {
      int scale = Math.max(x.scale(), y.scale());
      long digitsX = x.scaleByPowerOfTen(x.scale()).longValue();
      long digitsY = y.scaleByPowerOfTen(y.scale()).longValue();
      long forX = POWERS_OF_TEN[scale - x.scale()];
      long forY = POWERS_OF_TEN[scale - y.scale()];
      if (Int128.productIsSmall(digitsX, forX) && Int128.productIsSmall(digitsY, forY)) {
        return new Point(digitsX * forX, digitsY * forY, POWERS_OF_TEN[scale], null);
      }
    }
    return of(ratio(x), ratio(y));
  }

  private static boolean isShort(BigDecimal value) {
    return value.scale() >= 0 && Math.max(value.scale(), value.precision()) < POWERS_OF_TEN.length;
  }

  /** Returns the point with these coordinates. */
  public static Point of(BigFraction x, BigFraction y) {
    return of(Ratio.of(x), Ratio.of(y));
  }

  static Point of(Ratio x, Ratio y) {
    if (x.denominator().equals(y.denominator())) {
      return of(x.numerator(), y.numerator(), x.denominator());
    }
    BigInteger common = x.denominator().gcd(y.denominator());
    BigInteger forX = y.denominator().divide(common);
    BigInteger forY = x.denominator().divide(common);
    return of(
        x.numerator().multiply(forX), y.numerator().multiply(forY), x.denominator().multiply(forX));
  }

  private static Point of(BigInteger x, BigInteger y, BigInteger w) {
    return Math.max(Math.max(x.bitLength(), y.bitLength()), w.bitLength()) <= SMALL_BITS
        ? new Point(x.longValue(), y.longValue(), w.longValue(), null)
        : new Point(0, 0, 0, new Homogeneous(x, y, w));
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

  private static Ratio ratio(BigDecimal value) {
    if (Math.abs((long) value.scale()) > MAX_EXPONENT) {
      throw new IllegalArgumentException(
          "the exponent of " + value + " is beyond " + MAX_EXPONENT + " in size");
    }
    return Ratio.of(value);
  }

  /** Returns the x coordinate. */
  public BigFraction x() {
    return xRatio().toFraction();
  }

  /** Returns the y coordinate. */
  public BigFraction y() {
    return yRatio().toFraction();
  }

  /** Returns the double nearest to x, ties to even; infinite if x is beyond every double. */
  public double doubleX() {
    return dividesExactly(x) ? (double) x / (double) w : xRatio().toDouble();
  }

  /** Returns the double nearest to y, ties to even; infinite if y is beyond every double. */
  public double doubleY() {
    return dividesExactly(y) ? (double) y / (double) w : yRatio().toDouble();
  }

  /** Whether the numerator and w are both doubles, so that their quotient rounds only once. */
  private boolean dividesExactly(long numerator) {
    return isSmall() && (long) (double) numerator == numerator && (long) (double) w == w;
  }

  /** Whether the long fields hold the point. */
  boolean isSmall() {
    return w != 0;
  }

  Homogeneous homogeneous() {
    return big != null
        ? big
        : new Homogeneous(BigInteger.valueOf(x), BigInteger.valueOf(y), BigInteger.valueOf(w));
  }

  Ratio xRatio() {
    return big != null ? new Ratio(big.x, big.w) : Ratio.of(x, w);
  }

  Ratio yRatio() {
    return big != null ? new Ratio(big.y, big.w) : Ratio.of(y, w);
  }

  int compareX(Point other) {
    if (!isSmall() || !other.isSmall()) {
      return xRatio().compare(other.xRatio());
    }
    return w == other.w ? Long.compare(x, other.x) : Int128.compareProducts(x, other.w, other.x, w);
  }

  int compareY(Point other) {
    if (!isSmall() || !other.isSmall()) {
      return yRatio().compare(other.yRatio());
    }
    return w == other.w ? Long.compare(y, other.y) : Int128.compareProducts(y, other.w, other.y, w);
  }

  /** The comparison behind {@link #ORDER}. */
  int compare(Point other) {
    int byX = compareX(other);
    return byX != 0 ? byX : compareY(other);
  }

  /** The point that lies the given share of the way from this one to {@code end}. */
  Point towards(Point end, Ratio share) {
    return of(
        end.xRatio().subtract(xRatio()).multiply(share).add(xRatio()).reduced(),
        end.yRatio().subtract(yRatio()).multiply(share).add(yRatio()).reduced());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point && compare(point) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(doubleX()) + Double.hashCode(doubleY());
  }

  /** Returns the exact coordinates, as in {@code (0.5, 1/3)}. */
  @Override
  public String toString() {
    return "(" + text(xRatio()) + ", " + text(yRatio()) + ")";
  }

  private static String text(Ratio value) {
    Ratio lowest = value.reduced();
    BigInteger denominator = lowest.denominator();
    int places = denominator.bitLength();
    boolean terminates = BigInteger.TEN.pow(places).mod(denominator).signum() == 0;
    return terminates
        ? new BigDecimal(lowest.numerator()).divide(new BigDecimal(denominator)).toString()
        : lowest.numerator() + "/" + denominator;
  }
}
