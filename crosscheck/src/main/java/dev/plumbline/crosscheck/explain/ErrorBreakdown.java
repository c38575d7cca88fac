package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.ExactValue;
import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The way from the exact value to the solver's answer. Each step's share of the error is the
 * difference that it makes, so the shares add up to the error.
 *
 * @param written the exact value, to {@link #DIGITS} digits like the others
 * @param rounded the same for the coordinates as doubles, if those still have a value
 * @param repaired the solver's answer with the harmful decisions put right, if it can be overruled
 * @param answer the solver's own answer, if it gave one
 */
public record ErrorBreakdown(
    BigFraction written,
    Optional<BigFraction> rounded,
    Optional<BigFraction> repaired,
    Optional<BigFraction> answer) {
  static final int DIGITS = 60;

  static BigFraction digits(ExactValue value) {
    return Numbers.fraction(value.toDigits(DIGITS));
  }

  /** An answer is cut to the same digits, so that one which is exact has a share of 0. */
  static BigFraction digits(BigFraction value) {
    return Numbers.fraction(new BigDecimal(Numbers.rounded(value, DIGITS)));
  }

  /** What rounding the coordinates adds. */
  public Optional<BigFraction> inputRounding() {
    return step(Optional.of(written), rounded);
  }

  /** What the solver adds to that, in all. */
  public Optional<BigFraction> solver() {
    return step(rounded, answer);
  }

  /** The part of the solver's share that is left when its decisions are put right. */
  public Optional<BigFraction> arithmetic() {
    return step(rounded, repaired);
  }

  /** The part of the solver's share that goes when its decisions are put right. */
  public Optional<BigFraction> decisions() {
    return step(repaired, answer);
  }

  private static Optional<BigFraction> step(Optional<BigFraction> from, Optional<BigFraction> to) {
    return from.flatMap(before -> to.map(after -> after.subtract(before)));
  }
}
