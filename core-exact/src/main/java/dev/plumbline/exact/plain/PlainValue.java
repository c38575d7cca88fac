package dev.plumbline.exact.plain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A result of a plain method: one sum over another, which for an area or a length is 1.
 *
 * <p>A short fraction is formed at once, and rounded by a single division. A long one or a sum of
 * roots is put between two decimal bounds, with more digits until both round alike.
 */
public final class PlainValue {
  /** Fractions with fewer bits of denominators than this are quicker to form than to bound. */
  private static final int SHORT_BITS = 2000;

  /** The digits of the first bounds, which settle nearly every question. */
  private static final int FIRST_DIGITS = 70;

  private final Summands dividend;
  private final Summands divisor;
  private final Optional<Interval> first;

  /** Two fractions with the value between them. They are equal only if they are the value. */
  private record Interval(BigFraction low, BigFraction high) {}

  /** The dividend is not negative, and the divisor is rational and positive. */
  PlainValue(Summands dividend, Summands divisor) {
    this.dividend = dividend;
    this.divisor = divisor;
    first =
        dividend.isRational() && isAffordable(SHORT_BITS)
            ? Optional.of(divide()).map(value -> new Interval(value, value))
            : interval(FIRST_DIGITS);
  }

  /** The value in lowest terms; empty if it is irrational. */
  public Optional<BigFraction> fraction() {
    return first
        .filter(interval -> interval.low.equals(interval.high))
        .map(Interval::low)
        .or(() -> dividend.isRational() ? Optional.of(divide()) : Optional.empty());
  }

  private BigFraction divide() {
    return divisor.equals(Summands.ONE)
        ? dividend.total()
        : dividend.total().divide(divisor.total());
  }

  /** Whether {@link #fraction} has at most this many bits of denominators to multiply together. */
  public boolean isAffordable(long bits) {
    return !dividend.isRational()
        || Math.max(dividend.denominatorBits(), divisor.denominatorBits()) <= bits;
  }

  /** The value rounded to so many significant digits, ties to even, trailing zeros included. */
  public BigDecimal toDigits(int digits) {
    MathContext rounding = new MathContext(digits, RoundingMode.HALF_EVEN);
    return evaluate(
        digits,
        value -> {
          BigDecimal near = Summands.divide(value.getNumerator(), value.getDenominator(), rounding);
          return near.setScale(near.scale() + digits - near.precision());
        });
  }

  /** The value rounded to so many places after the point, ties to even. */
  public BigDecimal toDecimals(int decimals) {
    return evaluate(decimals, value -> value.bigDecimalValue(decimals, RoundingMode.HALF_EVEN));
  }

  /** Returns -1, 0 or 1 as the value is less than, equal to or greater than a fraction. */
  public int compareTo(BigFraction other) {
    int digits = other.getNumerator().bitLength() / 3;
    return evaluate(digits, value -> Integer.signum(value.compareTo(other)));
  }

  /**
   * Evaluates a monotone step function at the value. Where both bounds give one answer, so does all
   * between them. Steps are rational, so an irrational value is on none, and the loop ends.
   *
   * @param digits about how many digits of the value the function looks at
   */
  public <T> T evaluate(int digits, Function<BigFraction, T> step) {
    Optional<Interval> interval = first;
    for (int spare = FIRST_DIGITS; ; spare = Math.multiplyExact(spare, 4)) {
      if (interval.isPresent()) {
        T answer = step.apply(interval.get().low);
        if (answer.equals(step.apply(interval.get().high))) {
          return answer;
        }
      }
      if (dividend.isRational() && spare > FIRST_DIGITS) {
        return step.apply(divide()); // Bounds that fail twice probably have a tie between them.
      }
      interval = interval(Math.addExact(digits, spare));
    }
  }

  /** The value from terms of so many digits; empty if those cannot tell the divisor from 0. */
  private Optional<Interval> interval(int digits) {
    Summands.Bounds top = dividend.bounds(digits);
    Summands.Bounds bottom = divisor.bounds(digits);
    if (bottom.low().signum() <= 0) {
      return Optional.empty();
    }
    BigFraction low = quotient(top.low().max(BigDecimal.ZERO), bottom.high());
    return Optional.of(new Interval(low, quotient(top.high(), bottom.low())));
  }

  private static BigFraction quotient(BigDecimal a, BigDecimal b) {
    int scale = Math.max(a.scale(), b.scale());
    return BigFraction.of(a.setScale(scale).unscaledValue(), b.setScale(scale).unscaledValue());
  }
}
