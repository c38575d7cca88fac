package dev.plumbline.crosscheck.pack;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.exact.ExactValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A reason why a right answer might still be disputed. */
enum Caveat {
  ONE_METHOD(
      "only one exact method was run, as the input has over "
          + ConfirmedValue.MOST_VERTICES_FOR_SWEEP
          + " vertices"),
  LAST_DIGIT(
      "the answer is so close to a rounding boundary that a correct double solver could print"
          + " another last digit (compare with a tolerance, as 'plumbline judge' does)"),
  INPUT_ROUNDING(
      "reading the coordinates as doubles already moves the value out of tolerance (--integer"
          + " avoids that)"),
  FEW_DECIMALS("the answer as written is itself out of tolerance (raise --decimals)");

  /** The relative error granted to a correct double solver: 16 to 32 ulps. */
  private static final BigDecimal NOISE = BigDecimal.ONE.divide(BigDecimal.valueOf(1L << 48));

  /** With this many more places than an answer has, a decimal can stand for the exact value. */
  static final int SPARE_PLACES = 30;

  final String explanation;

  Caveat(String explanation) {
    this.explanation = explanation;
  }

  /** Those that apply to an answer. */
  static List<Caveat> of(BigDecimal answer, ConfirmedValue confirmed, Case input, Problem problem) {
    List<Caveat> caveats = new ArrayList<>();
    if (confirmed.methods().size() < 2) {
      caveats.add(ONE_METHOD);
    }
    int places = answer.scale() + SPARE_PLACES;
    Optional<BigDecimal> rounded = forDoubles(input, problem).map(v -> v.toDecimals(places));
    BigDecimal seen = rounded.orElseGet(() -> confirmed.value().toDecimals(places));
    BigDecimal drift = seen.subtract(answer).abs().add(seen.multiply(NOISE));
    if (drift.add(drift).compareTo(answer.ulp()) >= 0) {
      caveats.add(LAST_DIGIT);
    }
    if (rounded.isPresent() && !problem.accepts(seen, confirmed.value(), input)) {
      caveats.add(INPUT_ROUNDING);
    }
    if (!problem.accepts(answer, confirmed.value(), input)) {
      caveats.add(FEW_DECIMALS);
    }
    return caveats;
  }

  /** The value that a flawless double solver is after, if rounding changes the case and has one. */
  private static Optional<ExactValue> forDoubles(Case input, Problem problem) {
    try {
      Case rounded = input.asDoubles();
      return rounded.equals(input)
          ? Optional.empty()
          : Optional.of(problem.operation().measure(rounded.overlay().withThreads(1)));
    } catch (IllegalArgumentException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  /** The name in the manifest. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
