package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.exact.ExactValue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A solver's outcome beside the exact value.
 *
 * @param solver the name of the solver that ran
 * @param exact the exact value of the case as written
 * @param outcome what the solver came back with
 * @param verdict how the two compare
 */
public record Comparison(String solver, ExactValue exact, Outcome outcome, Verdict verdict) {
  private static final int FIRST_DIGITS = 20;
  private static final int SURE_DIGITS = 7;
  private static final int SHOWN_DIGITS = 3;

  /** The comparison as text, by JSON key, in the order that reports show it. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("solver", solver);
    facts.put("exact", Numbers.text(exact.toDigits(FIRST_DIGITS)));
    facts.put("answer", outcome.text());
    error().ifPresent(error -> facts.put("difference", Numbers.brief(error, SHOWN_DIGITS)));
    relativeError()
        .ifPresent(error -> facts.put("relative_error", Numbers.brief(error, SHOWN_DIGITS)));
    facts.put("verdict", verdict.toString());
    return facts;
  }

  /** The answer minus the exact value, good to six digits; empty if there was no answer. */
  public Optional<BigFraction> error() {
    if (!(outcome instanceof Outcome.Answer answer)) {
      return Optional.empty();
    }
    BigFraction value = answer.value();
    if (exact.compareTo(value) == 0) {
      return Optional.of(BigFraction.ZERO);
    }
    for (int digits = FIRST_DIGITS; ; digits *= 2) {
      BigFraction near = Numbers.fraction(exact.toDigits(digits));
      BigFraction error = value.subtract(near);
      if (error.abs().multiply(BigFraction.of(10).pow(digits - SURE_DIGITS)).compareTo(near) > 0) {
        return Optional.of(error);
      }
    }
  }

  /** The size of the error over the exact value; empty if there was no answer, or that is zero. */
  Optional<BigFraction> relativeError() {
    return exact.signum() == 0
        ? Optional.empty()
        : error().map(error -> error.abs().divide(Numbers.fraction(exact.toDigits(FIRST_DIGITS))));
  }
}
