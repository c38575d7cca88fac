package dev.plumbline.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An area, a length or a ratio, known exactly. Every digit that it gives is correctly rounded, ties
 * to even.
 *
 * <p>The fraction for the area of a thousand triangles has tens of thousands of digits, and a
 * perimeter is usually irrational. So a value is held between two close bounds, which are narrowed
 * only if a question needs it. Up to about 25 digits are ready at once. Asking for more, for the
 * fraction, or about an exact tie may measure the shapes again.
 */
public final class ExactValue {
  /** Enough for 20 digits, with a small chance that the bounds round differently. */
  private static final int READY_BITS = 88;

  private static final int SPARE_BITS = 16;
  private static final int DEFAULT_DIGITS = 20;

  private final Quantity quantity;

  ExactValue(Quantity quantity) {
    this.quantity = quantity;
    quantity.enclose(READY_BITS);
  }

  /**
   * Returns the value rounded to a number of significant digits. Trailing zeros are kept, unless
   * the result is the exact value: 15 is {@code 15}, and a hair above it is {@code 15.000}.
   *
   * @throws IllegalArgumentException if {@code digits} is less than 1
   */
  public BigDecimal toDigits(int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("digits must be at least 1, not " + digits);
    }
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    BigDecimal rounded = decide(bitsFor(digits), value -> round(value, context));
    if (compare(Ratio.of(rounded)) != 0) {
      return rounded;
    }
    BigDecimal bare = rounded.stripTrailingZeros();
    return bare.scale() < 0 && rounded.scale() >= 0 ? bare.setScale(0) : bare;
  }

  /**
   * Returns the value rounded to a number of places after the point, trailing zeros included.
   *
   * @throws IllegalArgumentException if {@code decimals} is negative
   */
  public BigDecimal toDecimals(int decimals) {
    if (decimals < 0) {
      throw new IllegalArgumentException("decimals must be at least 0, not " + decimals);
    }
    return decide(
        bitsFor(decimals) + quantity.enclose(1).high().magnitude(),
        value ->
            new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), decimals, RoundingMode.HALF_EVEN));
  }

  /** Returns the nearest double; infinity if the value is beyond every double. */
  public double toDouble() {
    return decide(READY_BITS, Ratio::toDouble);
  }

  /**
   * Returns the value as a fraction in lowest terms. The time grows with the square of its length;
   * see {@link #toFraction(int)}.
   *
   * @throws ArithmeticException if the value is irrational, as most perimeters are
   */
  public BigFraction toFraction() {
    return quantity
        .exact()
        .orElseThrow(
            () -> new ArithmeticException("the value is irrational, so it has no fraction"))
        .toFraction();
  }

  /**
   * Returns the value as a fraction in lowest terms, or gives up quickly if that would be too much
   * work.
   *
   * @param digits how many digits the distinct denominators of the value's parts may have in all.
   *     An area's own denominator is no longer than that, and may be much shorter.
   * @throws ArithmeticException if they have more, or if the value is irrational
   */
  public BigFraction toFraction(int digits) {
    if (!quantity.isAffordable(digits * 3322L / 1000)) {
      throw new ArithmeticException(
          "the fraction is too long: its terms have over " + digits + " digits of denominators");
    }
    return toFraction();
  }

  /** Returns -1, 0 or 1 as this value is less than, equal to or greater than a rational. */
  public int compareTo(BigFraction other) {
    return compare(Ratio.of(other));
  }

  /** Returns 0 if the value is zero, and 1 otherwise: no measure is negative. */
  public int signum() {
    return quantity.signum();
  }

  /** Returns the value to 20 significant digits. */
  @Override
  public String toString() {
    return toDigits(DEFAULT_DIGITS).toString();
  }

  private int compare(Ratio other) {
    return decide(READY_BITS, value -> value.compare(other));
  }

  /**
   * Evaluates a monotone step function at the value. Where both bounds give the same answer, so
   * does all between them. Bounds that twice fail to agree probably straddle a step on which the
   * value sits, and only the exact sum can tell. Steps are rational, so an irrational value is on
   * none, and narrowing must end.
   */
  private <T> T decide(int wantedBits, Function<Ratio, T> step) {
    int bits = Math.max(wantedBits, READY_BITS);
    for (int attempt = 1; ; attempt++) {
      Enclosure bounds = quantity.enclose(bits);
      T answer = step.apply(bounds.low());
      if (answer.equals(step.apply(bounds.high()))) {
        return answer;
      }
      if (attempt == 2) {
        Optional<Ratio> exact = quantity.exact();
        if (exact.isPresent()) {
          return step.apply(exact.get());
        }
      }
      bits = Math.addExact(bits, attempt == 1 ? 256 : bits);
    }
  }

  /** Rounds to exactly the context's digits, so that equal values are equal objects. */
  private static BigDecimal round(Ratio value, MathContext context) {
    if (value.signum() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded =
        new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator()), context);
    return rounded.setScale(rounded.scale() + context.getPrecision() - rounded.precision());
  }

  private static int bitsFor(int digits) {
    return Math.toIntExact(digits * 10L / 3 + SPARE_BITS);
  }
}
