package dev.plumbline.exact.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The correctly rounded digits of a quantity that is not negative, found by narrowing its
 * enclosure.
 */
public final class Digits {
  /** Enough for 20 digits, with a small chance that the bounds round differently. */
  private static final int READY_BITS = 88;

  private static final int SPARE_BITS = 16;

  /** An exact sum with denominators of up to so many bits is quicker than another enclosure. */
  private static final long CHEAP_BITS = 1 << 17;

  private final Quantity quantity;

  /** The value, once it has been found to be exactly on a step. */
  private volatile @Nullable Ratio known;

  /** Encloses the quantity at once, so that most questions need no further pass. */
  public Digits(Quantity quantity) {
    this.quantity = quantity;
    quantity.enclose(READY_BITS);
  }

  /** The value rounded to so many significant digits, ties to even, trailing zeros included. */
  public BigDecimal toDigits(int digits) {
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    return decide(bitsFor(digits), value -> round(value, context), Digits::halfway);
  }

  /** The value rounded to so many places after the point, ties to even. */
  public BigDecimal toDecimals(int decimals) {
    return decide(
        bitsFor(decimals) + quantity.enclose(1).high().magnitude(),
        value ->
            new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), decimals, RoundingMode.HALF_EVEN),
        Digits::halfway);
  }

  /** Returns the nearest double; infinity if the value is beyond every double. */
  public double toDouble() {
    return decide(
        READY_BITS,
        Ratio::toDouble,
        (below, above) -> Ratio.of(below).add(Ratio.of(Math.ulp(below)).scaled(-1)));
  }

  /** Returns -1, 0 or 1 as the value is less than, equal to or greater than another. */
  public int compare(Ratio other) {
    return decide(READY_BITS, value -> value.compare(other), (below, above) -> other);
  }

  /**
   * Evaluates a monotone step function at the value. Where both bounds give the same answer, so
   * does all between them. Otherwise there is one step between them, as the wanted bits make them
   * far closer than two steps are. The value is then likely to sit on it, which only the exact
   * excess over the step can tell. Its terms are gathered at once. They are added then if that is
   * cheap, and else after one more enclosure. Steps are rational, so an irrational value is on
   * none, and narrowing must end.
   *
   * @param stepBetween where the function goes from one answer to the next
   */
  private <T> T decide(
      int wantedBits, Function<Ratio, T> step, BiFunction<T, T, Ratio> stepBetween) {
    Ratio exact = known;
    if (exact != null) {
      return step.apply(exact);
    }
    int bits = Math.max(wantedBits, READY_BITS);
    for (int attempt = 1; ; attempt++) {
      Enclosure bounds = quantity.enclose(bits);
      T below = step.apply(bounds.low());
      T above = step.apply(bounds.high());
      if (below.equals(above)) {
        return below;
      }
      Ratio tie = stepBetween.apply(below, above);
      Optional<ExactTotal> excess = quantity.excessOver(tie);
      if (excess.isPresent() && (attempt > 1 || excess.get().denominatorBits() <= CHEAP_BITS)) {
        int sign = excess.get().value().signum();
        known = sign == 0 ? tie : null;
        return sign == 0 ? step.apply(tie) : sign < 0 ? below : above;
      }
      bits = Math.addExact(bits, attempt == 1 ? 256 : bits);
    }
  }

  private static Ratio halfway(BigDecimal below, BigDecimal above) {
    return Ratio.of(below.add(above)).scaled(-1);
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
