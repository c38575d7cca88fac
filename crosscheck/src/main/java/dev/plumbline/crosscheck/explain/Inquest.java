package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.trace.Bench;
import dev.plumbline.crosscheck.explain.trace.Blame;
import dev.plumbline.crosscheck.explain.trace.Stray;
import dev.plumbline.crosscheck.explain.trace.Trace;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.exact.ExactValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Settles the cause for one case. The solver never saw the coordinates as written, so it is held to
 * the exact value for their doubles.
 */
final class Inquest {
  private final Referee referee;
  private final Figure figure;
  private final Comparison comparison;
  private final Optional<ExactValue> rounded;
  private final Shares outside;

  /** What rounding did to the case, where that leaves it without a value. */
  private Optional<String> ruin = Optional.empty();

  Inquest(Referee referee, Figure figure, Comparison comparison) {
    this.referee = referee;
    this.figure = figure;
    this.comparison = comparison;
    rounded = measureAsDoubles();
    outside =
        new Shares(
            digits(comparison.exact()),
            rounded.map(Inquest::digits),
            Optional.empty(),
            comparison.outcome() instanceof Outcome.Answer answer
                ? Optional.of(answer.value())
                : Optional.empty());
  }

  /** What can be said without looking into the solver. The obstacle says why that is all. */
  Diagnosis fromOutside(String obstacle) {
    return plain(Optional.empty()).orElseGet(() -> unexplained(obstacle));
  }

  /** What the solver's own runs show. */
  Diagnosis fromInside(DoubleSolver solver) {
    if (DoubleSolver.shapes(figure.input()).isEmpty()) {
      String reason = "a coordinate is beyond the range of a double";
      return diagnosis(Cause.INPUT_ROUNDING, reason, outside, Optional.empty());
    }
    Bench bench = new Bench(solver, referee.operation(), figure);
    Trace natural = bench.run(topic -> false);
    return plain(Optional.of(natural))
        .or(() -> Blame.find(bench, natural, this::isRight).map(b -> decision(natural, b)))
        .or(
            () ->
                ruin.map(
                    reason ->
                        diagnosis(Cause.INPUT_ROUNDING, reason, outside, Optional.of(natural))))
        .orElseGet(() -> beyondRepair(bench, natural));
  }

  /** The diagnosis where the solver is not at fault. */
  private Optional<Diagnosis> plain(Optional<Trace> natural) {
    return switch (comparison.verdict()) {
      case AGREE ->
          Optional.of(diagnosis(Cause.NONE, "that is within the tolerance", outside, natural));
      case INPUT_ROUNDING ->
          Optional.of(
              diagnosis(
                  Cause.INPUT_ROUNDING,
                  "it is right for the coordinates as doubles, and rounding them made the difference",
                  outside,
                  natural));
      default -> Optional.empty();
    };
  }

  /** No choice of decisions gives the right answer, so the arithmetic has a share that matters. */
  private Diagnosis beyondRepair(Bench bench, Trace natural) {
    Trace forced = bench.run(topic -> true);
    Shares shares = withRepair(forced);
    if (forced.value().isEmpty()) {
      return natural.value().isEmpty()
          ? diagnosis(
              Cause.ARITHMETIC,
              "its numbers overflowed or cancelled to nothing, and do so even with every comparison put right",
              shares,
              Optional.of(natural))
          : unexplained("with its comparisons put right it gives no answer at all");
    }
    BigFraction left = shares.arithmetic().orElseThrow().abs();
    if (shares.decisions().filter(share -> share.abs().compareTo(left) <= 0).isPresent()) {
      String reason =
          "digits were lost in its arithmetic, and mending its comparisons does not help";
      // If overruling makes it much worse, the forced run says nothing about the solver's own.
      BigFraction own = shares.solver().orElseThrow().abs();
      return left.compareTo(own.multiply(2)) <= 0
          ? diagnosis(Cause.ARITHMETIC, reason, shares, Optional.of(natural))
          : unexplained("putting its comparisons right only makes the error larger");
    }
    BigFraction target = outside.rounded().orElseThrow();
    Predicate<Trace> asGood =
        trace ->
            trace.value().filter(v -> v.subtract(target).abs().compareTo(left) <= 0).isPresent();
    return asGood.test(natural)
        ? unexplained("putting its comparisons right only makes the error larger")
        : decision(natural, Blame.find(bench, natural, asGood).orElseThrow());
  }

  private Diagnosis decision(Trace natural, Blame blame) {
    int count = blame.culprits().size();
    String reason =
        (count == 1 ? "one comparison" : count + " comparisons")
            + " went the wrong way"
            + (isRight(blame.repaired()) ? "" : ", and lost digits add a smaller error");
    return new Diagnosis(
        Cause.DECISION,
        reason,
        withRepair(blame.repaired()),
        Optional.of(natural),
        blame.culprits(),
        Stray.between(natural, blame.repaired()));
  }

  private Diagnosis unexplained(String obstacle) {
    String reason = "the cause is unexplained, since " + obstacle;
    return diagnosis(Cause.UNEXPLAINED, reason, outside, Optional.empty());
  }

  private static Diagnosis diagnosis(
      Cause cause, String reason, Shares shares, Optional<Trace> natural) {
    return new Diagnosis(cause, reason, shares, natural, List.of(), List.of());
  }

  private Shares withRepair(Trace repaired) {
    return new Shares(outside.written(), outside.rounded(), repaired.value(), outside.answer());
  }

  private boolean isRight(Trace trace) {
    ExactValue target = rounded.orElse(comparison.exact());
    return trace
        .value()
        .filter(v -> referee.tolerance().accepts(v, target, figure.input(), referee.operation()))
        .isPresent();
  }

  private Optional<ExactValue> measureAsDoubles() {
    try {
      Case doubles = figure.input().asDoubles();
      return Optional.of(
          doubles.equals(figure.input())
              ? comparison.exact()
              : referee.operation().measure(doubles.overlay()));
    } catch (IllegalArgumentException e) {
      ruin = Optional.of("rounding the coordinates to doubles makes a polygon cross itself");
    } catch (ArithmeticException e) {
      ruin = Optional.of("rounding the coordinates to doubles leaves the shapes no area");
    }
    return Optional.empty();
  }

  private static BigFraction digits(ExactValue value) {
    return Numbers.fraction(value.toDigits(Shares.DIGITS));
  }
}
