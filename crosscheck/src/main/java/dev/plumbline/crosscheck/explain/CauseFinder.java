package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Degeneracy;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.trace.BoundaryError;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.HarmfulDecision;
import dev.plumbline.crosscheck.explain.trace.SolverTracer;
import dev.plumbline.crosscheck.explain.trace.Trace;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Mismatch;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Finds the cause for one case. The solver never saw the coordinates as written, so it is held to
 * the exact value for their doubles.
 */
final class CauseFinder {

  private static final String OVERFLOW = "a coordinate is beyond the range of a double";

  /** In percent. */
  private static final BigFraction MOST_OF_THE_ERROR = BigFraction.of(75);

  private static final Map<Verdict, Map.Entry<Cause, String>> NOT_AT_FAULT =
      Map.of(
          Verdict.AGREE,
          Map.entry(Cause.NONE, "that is within the tolerance"),
          Verdict.INPUT_ROUNDING,
          Map.entry(
              Cause.INPUT_ROUNDING,
              "it is right for the coordinates as doubles, and rounding them made the difference"),
          Verdict.OUTPUT_ROUNDING,
          Map.entry(Cause.OUTPUT_ROUNDING, "rounding its vertices accounts for the difference"),
          Verdict.SKIPPED,
          Map.entry(Cause.NONE, "that is no failure"));

  private final Referee referee;
  private final Figure figure;
  private final Comparison comparison;
  private final Optional<ExactValue> rounded;
  private final ErrorBreakdown measured;

  /** What rounding did to the case, where that leaves it without a value. */
  private Optional<String> roundingFailure = Optional.empty();

  CauseFinder(Referee referee, Figure figure, Comparison comparison) {
    this.referee = referee;
    this.figure = figure;
    this.comparison = comparison;
    rounded = measureAsDoubles();
    measured =
        new ErrorBreakdown(
            ErrorBreakdown.digits(comparison.exact()),
            rounded.map(ErrorBreakdown::digits),
            Optional.empty(),
            comparison.answer(ErrorBreakdown.DIGITS).map(ErrorBreakdown::digits));
  }

  /** What can be said without looking into the solver. The obstacle says why that is all. */
  Diagnosis fromOutside(List<Degeneracy> triggers, String obstacle) {
    return ifSolverIsRight(Optional.empty())
        .or(() -> ifMostlyInputRounding(Optional.empty()))
        .or(() -> triggers.stream().findFirst().map(this::triggeredBy))
        .orElseGet(() -> unexplained(obstacle));
  }

  /** What experiments on the solver's code show, if they are needed. */
  Diagnosis fromCode(Supplier<LineDiagnosis> experiments) {
    return ifSettledByInput(Optional.empty())
        .orElseGet(
            () -> {
              LineDiagnosis found = experiments.get();
              return new Diagnosis(
                  found.cause(),
                  found.reason(),
                  measured,
                  Optional.empty(),
                  List.of(),
                  List.of(),
                  Optional.of(found));
            });
  }

  /** The diagnosis where there is nothing to look for in the solver. */
  private Optional<Diagnosis> ifSettledByInput(Optional<Trace> original) {
    return ifSolverIsRight(original)
        .or(
            () ->
                (figure.fitsDoubles() ? roundingFailure : Optional.of(OVERFLOW))
                    .map(reason -> diagnosis(Cause.INPUT_ROUNDING, reason, measured, original)))
        .or(() -> ifMostlyInputRounding(original));
  }

  /**
   * The diagnosis where the solver is out of tolerance, but its own share of the error is small.
   */
  private Optional<Diagnosis> ifMostlyInputRounding(Optional<Trace> original) {
    BigFraction input = measured.inputRounding().orElse(BigFraction.ZERO).abs();
    if (input.signum() == 0 || comparison.verdict() != Verdict.WRONG) {
      return Optional.empty();
    }
    BigFraction own =
        comparison
            .mismatch()
            .map(this::areaOffTheDoubles)
            .orElseGet(() -> measured.solver().orElseThrow().abs());
    BigFraction percent = input.multiply(100).divide(input.add(own));
    String reason =
        "rounding the coordinates to doubles makes "
            + percent.bigDecimalValue(1, RoundingMode.DOWN)
            + "% of the error, though the rest is out of tolerance too";
    return Optional.of(diagnosis(Cause.INPUT_ROUNDING, reason, measured, original))
        .filter(found -> percent.compareTo(MOST_OF_THE_ERROR) >= 0);
  }

  private BigFraction areaOffTheDoubles(Mismatch mismatch) {
    Shape truth = referee.operation().shape(figure.input().asDoubles().overlay());
    return ErrorBreakdown.digits(Overlay.of(truth, mismatch.answer().shape()).xor());
  }

  private Diagnosis triggeredBy(Degeneracy trigger) {
    String reason = "the trigger is " + trigger.description();
    return diagnosis(Cause.DEGENERACY, reason, measured, Optional.empty());
  }

  /** What the solver's own runs show. */
  Diagnosis fromInside(SolverTracer tracer) {
    Optional<Trace> original =
        figure.fitsDoubles() ? Optional.of(tracer.run(key -> false)) : Optional.empty();
    return ifSettledByInput(original).orElseGet(() -> byExperiment(tracer, original.orElseThrow()));
  }

  /** The diagnosis where the solver is not at fault. */
  private Optional<Diagnosis> ifSolverIsRight(Optional<Trace> original) {
    return Optional.ofNullable(NOT_AT_FAULT.get(comparison.verdict()))
        .map(found -> diagnosis(found.getKey(), found.getValue(), measured, original));
  }

  private Diagnosis byExperiment(SolverTracer tracer, Trace original) {
    CoreExperiments experiments = new CoreExperiments(tracer, original, this::isRight, this::error);
    Cause cause = experiments.cause();
    return switch (cause) {
      case DECISION, TOLERANCE ->
          overruled(cause, tracer, original, experiments.repair().orElseThrow());
      case ARITHMETIC ->
          diagnosis(
              cause,
              original.value().isPresent()
                  ? "digits were lost in its arithmetic, and mending its comparisons does not help"
                  : "its numbers overflowed or cancelled to nothing, whatever it decides",
              withRepair(original),
              Optional.of(original));
      default -> unexplained(experiments.gapInProof().orElseThrow());
    };
  }

  /** The size of the solver's own error, if it gave an answer. */
  private Optional<BigFraction> error(Trace trace) {
    return withRepair(trace).arithmetic().map(BigFraction::abs);
  }

  private Diagnosis overruled(Cause cause, SolverTracer tracer, Trace original, Trace repaired) {
    int count = repaired.overruled().size();
    String reason =
        (cause == Cause.TOLERANCE
                ? "the tolerance "
                    + Numbers.shortest(tracer.eps())
                    + " is too large for this input, so "
                : "")
            + (count == 1 ? "one comparison" : count + " comparisons")
            + " went the wrong way"
            + (isRight(repaired) ? "" : ", and lost digits add a smaller error");
    return new Diagnosis(
        cause,
        reason,
        withRepair(repaired),
        Optional.of(original),
        HarmfulDecision.of(tracer, repaired),
        BoundaryError.between(original, repaired),
        Optional.empty());
  }

  private Diagnosis unexplained(String obstacle) {
    String reason = "the cause is unexplained, since " + obstacle;
    return diagnosis(Cause.UNEXPLAINED, reason, measured, Optional.empty());
  }

  private static Diagnosis diagnosis(
      Cause cause, String reason, ErrorBreakdown breakdown, Optional<Trace> original) {
    return new Diagnosis(
        cause, reason, breakdown, original, List.of(), List.of(), Optional.empty());
  }

  private ErrorBreakdown withRepair(Trace repaired) {
    return new ErrorBreakdown(
        measured.written(),
        measured.rounded(),
        repaired.value().map(ErrorBreakdown::digits),
        measured.answer());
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
      roundingFailure =
          Optional.of("rounding the coordinates to doubles makes a polygon cross itself");
    } catch (ArithmeticException e) {
      roundingFailure =
          Optional.of("rounding the coordinates to doubles leaves the shapes no area");
    }
    return Optional.empty();
  }
}
