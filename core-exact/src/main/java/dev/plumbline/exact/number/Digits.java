package dev.plumbline.exact.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;

/** The correctly rounded digits of a quantity, found by narrowing its enclosure. */
public final class Digits {
  /** Enough for 20 digits, with a small chance that the bounds round differently. */
  private static final int READY_BITS = 88;

  private static final int SPARE_BITS = 16;

  private final Quantity quantity;

  /** Encloses the quantity at once, so that most questions need no further pass. */
  public Digits(Quantity quantity) {
    this.quantity = quantity;
    quantity.enclose(READY_BITS);
  }

  /** The value rounded to so many significant digits, ties to even, trailing zeros included. */
  public BigDecimal toDigits(int digits) {
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    return decide(bitsFor(digits), value -> round(value, context));
  }

  /** The value rounded to so many places after the point, ties to even. */
  public BigDecimal toDecimals(int decimals) {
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

  /** Returns -1, 0 or 1 as the value is less than, equal to or greater than another. */
  public int compare(Ratio other) {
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
    BigDecimal rounded = value.round(context);
    return rounded.setScale(rounded.scale() + context.getPrecision() - rounded.precision());
  }

  private static int bitsFor(int digits) {
    return Math.toIntExact(digits * 10L / 3 + SPARE_BITS);
  }
}
