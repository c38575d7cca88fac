package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.shadow.wire.Step;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What each step computes over the reals. Equal arguments give the very same approximation. */
final class RealFunctions {
  private static final int HALVINGS = 4;
  private static final int GREATEST_POWER = 64;
  private static final Real HALF = Real.of(0.5);
  private static final Real NAN = Real.of(Double.NaN);
  static final Real PI = atan(Real.ONE).scaled(2);

  /** Angles are costly, and a sort asks for each many times. */
  private final Map<List<Object>, Real> angles = new HashMap<>();

  /** Empty for a power that has no shadow. */
  Optional<Real> apply(Step step, Real a, Real b) {
    if (step == Step.POW) {
      return power(a, b);
    }
    return Optional.of(
        switch (step) {
          case COPY, ADD -> a.plus(b);
          case SUB -> a.minus(b);
          case MUL -> a.times(b);
          case DIV -> a.over(b);
          case REM -> a.minus(b.times(rounded(Step.TRUNC, a.over(b))));
          case NEG -> a.negated();
          case ABS -> a.abs();
          case MIN -> b.isNaN() || a.minus(b).signum() < 0 ? a : b;
          case MAX -> b.isNaN() || a.minus(b).signum() > 0 ? a : b;
          case SQRT -> sqrt(a);
          case HYPOT -> sqrt(a.times(a).plus(b.times(b)));
          default -> angles.computeIfAbsent(List.of(step, a, b), key -> angular(step, a, b));
        });
  }

  /** One of the ways to round to an integer. */
  static Real rounded(Step step, Real a) {
    if (a.signum() < 0 && (step == Step.TRUNC || step == Step.ROUND)) {
      return rounded(step, a.negated()).negated();
    }
    return switch (step) {
      case FLOOR, TRUNC -> a.floor();
      case CEIL -> a.negated().floor().negated();
      default -> {
        Real up = a.plus(HALF).floor();
        boolean toEven =
            step == Step.RINT && up.minus(a).equals(HALF) && !up.scaled(-1).isInteger();
        yield toEven ? up.minus(Real.ONE) : up;
      }
    };
  }

  private static Optional<Real> power(Real base, Real exponent) {
    double halves = 2 * exponent.toDouble();
    if (!exponent.scaled(1).isInteger() || Math.abs(halves) > 2 * GREATEST_POWER) {
      return Optional.empty();
    }
    Real power = exponent.isInteger() ? Real.ONE : sqrt(base);
    for (int left = (int) Math.abs(halves) / 2; left > 0; left--) {
      power = power.times(base);
    }
    return Optional.of(halves < 0 ? Real.ONE.over(power) : power);
  }

  private static Real sqrt(Real a) {
    if (a.signum() < 0 || !a.isFinite()) {
      return a.signum() > 0 ? a : NAN;
    }
    if (a.signum() == 0) {
      return Real.ZERO.blurred(a.noise() / 2);
    }
    BigInteger square = a.top().multiply(a.bottom());
    int shift = 2 * Math.max(0, Real.PRECISION - square.bitLength() / 2) + (a.twos() & 1);
    BigInteger scaled = square.shiftLeft(shift);
    BigInteger root = floorOfRoot(scaled);
    int twos = (a.twos() - shift) / 2;
    double error = root.multiply(root).equals(scaled) ? Double.NEGATIVE_INFINITY : twos;
    return Real.of(root, BigInteger.ONE, twos, error)
        .over(Real.of(a.bottom(), BigInteger.ONE, 0, Double.NEGATIVE_INFINITY))
        .blurred(a.noise() - a.log2() / 2 + 1);
  }

  /**
   * As {@link BigInteger#sqrt}, which takes each of Newton's steps at full length. Here the upper
   * half gives a start just above the root. One step from there is never too low, and at most 1 too
   * high.
   */
  static BigInteger floorOfRoot(BigInteger n) {
    if (n.bitLength() < Long.SIZE) {
      return n.sqrt();
    }
    int lower = n.bitLength() / 4 - 1;
    BigInteger above = floorOfRoot(n.shiftRight(2 * lower)).add(BigInteger.ONE).shiftLeft(lower);
    BigInteger root = above.add(n.divide(above)).shiftRight(1);
    return root.multiply(root).compareTo(n) > 0 ? root.subtract(BigInteger.ONE) : root;
  }

  private static Real angular(Step step, Real a, Real b) {
    if (!a.isFinite() || !b.isFinite()) {
      return step == Step.ATAN2 ? Real.of(Math.atan2(a.toDouble(), b.toDouble())) : NAN;
    }
    return switch (step) {
      case SIN -> sine(a, 1);
      case COS -> sine(a, 0);
      case TAN -> sine(a, 1).over(sine(a, 0));
      case ASIN -> angular(Step.ATAN2, a, sqrt(Real.ONE.minus(a.times(a))));
      case ACOS -> angular(Step.ATAN2, sqrt(Real.ONE.minus(a.times(a))), a);
      case ATAN2 -> a.signum() < 0 ? direction(a.negated(), b).negated() : direction(a, b);
      default -> throw new IllegalArgumentException(step + " computes no value");
    };
  }

  /** For a y that is not negative. It depends on the ratio alone, so equal directions are equal. */
  private static Real direction(Real y, Real x) {
    if (x.signum() < 0) {
      return PI.minus(direction(y, x.negated()));
    }
    if (y.signum() == 0 && x.signum() == 0) {
      return Real.ZERO;
    }
    return y.minus(x).signum() <= 0 ? atan(y.over(x)) : PI.scaled(-1).minus(atan(x.over(y)));
  }

  /** For a ratio from 0 to 1. The angle is halved a few times, so that the series is short. */
  private static Real atan(Real ratio) {
    Real t = ratio.blurred(ratio.log2() - Real.PRECISION);
    for (int i = 0; i < HALVINGS; i++) {
      t = t.over(Real.ONE.plus(sqrt(Real.ONE.plus(t.times(t)))));
    }
    Real factor = t.times(t).negated();
    Real sum = Real.ZERO;
    Real power = t;
    for (int n = 1; power.log2() > t.log2() - Real.PRECISION; n += 2) {
      sum = sum.plus(power.over(Real.of(n)));
      power = power.times(factor);
    }
    return sum.blurred(power.log2() + 1).blurred(power.noise()).scaled(HALVINGS);
  }

  /** The series of the sine, whose first power is 1, or that of the cosine, whose first is 0. */
  private static Real sine(Real angle, int first) {
    Real turn = PI.scaled(1);
    Real x = angle.minus(turn.times(rounded(Step.ROUND, angle.over(turn))));
    x = x.blurred(x.log2() - Real.PRECISION);
    Real factor = x.times(x).negated();
    Real term = first == 0 ? Real.ONE : x;
    double least = term.log2() - Real.PRECISION;
    Real sum = Real.ZERO;
    for (int n = first; term.log2() > least; n += 2) {
      sum = sum.plus(term);
      term = term.times(factor).over(Real.of((n + 1.0) * (n + 2)));
    }
    return sum.blurred(term.log2() + 1).blurred(term.noise());
  }
}
