package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a number in the code stands for. Compilers fold {@code 1 + EPS} and {@code PI - EPS}, so a
 * tolerance is any small offset from a round number. A large number may be one too, as a divisor or
 * as a bound that stands for infinity.
 *
 * @param base the round number, or the whole value if it is no tolerance
 * @param offset the rest
 * @param size of the offset, to three digits; the same for each use of one tolerance, and 0 for
 *     none
 */
public record Constant(Real base, Real offset, double size) {
  private static final double SMALL = 0.01;
  private static final double HUGE = 1e6;

  /** A tolerance of 0 would make {@code fabs(x) < eps} false for an x of 0. */
  private static final int VANISHING = 400;

  /** Enough for a grid to hold the doubles of a case, if the constant is its scale. */
  private static final int GROWTH = 128;

  private static final int GREATEST_DENOMINATOR = 100;

  /** A fraction with a bottom of up to this belongs to a formula. */
  private static final int SIMPLE_DENOMINATOR = 6;

  private static final int GREATEST_FRACTION = 1000;
  private static final List<Double> DEGREES = List.of(90.0, 180.0, 360.0);
  private static final List<Real> HALF_TURNS =
      Stream.of(0.25, 0.5, 1.0, 1.5, 2.0, 4.0)
          .map(share -> RealFunctions.PI.times(Real.of(share)))
          .toList();
  private static final List<Real> FACTORS =
      List.of(RealFunctions.PI.over(Real.of(180)), Real.of(180).over(RealFunctions.PI));

  /** Whether a front end has to report a literal. The rest stand for themselves. */
  public static boolean isNotable(double literal) {
    return Double.isFinite(literal)
        && (Math.abs(literal) >= Wire.LARGE || 2 * literal != Math.rint(2 * literal));
  }

  /** The meaning of a value that has at least the precision of a float. */
  static Constant of(Real written) {
    if (written.signum() < 0) {
      Constant positive = of(written.negated());
      return new Constant(positive.base.negated(), positive.offset.negated(), positive.size);
    }
    double value = written.toDouble();
    double ulp = (float) value == value ? Math.ulp((float) value) : Math.ulp(value);
    double round = Math.rint(2 * value) / 2;
    if (value >= HUGE || (value == round && value >= Wire.LARGE && !DEGREES.contains(value))) {
      return near(Real.ZERO, written);
    }
    if (Math.abs(value - round) <= SMALL) {
      return near(Real.of(round), written);
    }
    for (Real angle : Stream.concat(HALF_TURNS.stream(), FACTORS.stream()).toList()) {
      double apart = Math.abs(value - angle.toDouble());
      if (apart <= (HALF_TURNS.contains(angle) ? SMALL / 2 : value * SMALL * SMALL)) {
        return apart <= ulp ? near(angle, angle) : near(angle, written);
      }
    }
    Real base = value >= Wire.LARGE ? Real.ZERO : Real.of(round);
    for (int below = 3; below <= GREATEST_DENOMINATOR; below++) {
      double above = Math.rint(value * below);
      if (Math.abs(above / below - value) <= ulp / 2 && value < GREATEST_FRACTION) {
        Real meant = Real.of(above).over(Real.of(below));
        return near(below <= SIMPLE_DENOMINATOR ? meant : base, meant);
      }
    }
    return near(base, written);
  }

  private static Constant near(Real base, Real written) {
    // A parser may multiply by pow(10, -k), and means just that power.
    int decades = (int) Math.round(-Math.log10(written.toDouble()));
    boolean power =
        base.signum() == 0
            && decades > 0
            && decades < 300
            && written.equals(Real.of(Double.parseDouble("1e-" + decades)));
    Real offset =
        power
            ? Real.of(
                BigInteger.ONE,
                BigInteger.valueOf(5).pow(decades),
                -decades,
                Double.NEGATIVE_INFINITY)
            : written.minus(base);
    return new Constant(
        base,
        offset,
        offset.isFinite()
            ? Math.min(Double.MAX_VALUE, Double.parseDouble(offset.abs().text(3)))
            : 0);
  }

  /** Whether it is a tolerance in the usual sense. */
  public static boolean isSmall(double size) {
    return size > 0 && size <= SMALL;
  }

  /** Whether it is too large to be a usual tolerance, and too small to be a usual scale. */
  public static boolean isUnusual(double size) {
    return size > SMALL && size < HUGE;
  }

  /** Whether it is as large as the limit of an integer type, which has to grow with a grid. */
  public static boolean isLimit(double size) {
    return size > 9e18;
  }

  /** Whether it is a tolerance that no double holds, such as 1e-9. */
  boolean isPowerOfTen() {
    return isSmall(size) && base.signum() == 0 && !offset.bottom().equals(BigInteger.ONE);
  }

  Real value() {
    return base.plus(offset);
  }

  /** Its value once a small tolerance has all but vanished, or a large one has grown. */
  Real vanished() {
    return base.plus(offset.scaled(size < 1 ? -VANISHING : GROWTH));
  }

  /** Its value with another tolerance in the place of this one. */
  Real retuned(double eps) {
    return base.plus(Real.of(offset.signum() * eps));
  }
}
