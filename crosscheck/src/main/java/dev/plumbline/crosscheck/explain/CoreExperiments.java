package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.trace.Experiments;
import dev.plumbline.crosscheck.explain.trace.MinimalRepair;
import dev.plumbline.crosscheck.explain.trace.SolverTracer;
import dev.plumbline.crosscheck.explain.trace.Trace;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The {@link Experiments} on the double core, whose every comparison can be worked out exactly. Its
 * arithmetic stays that of doubles. So where no choice of comparisons gives the right answer, one
 * that at least halves the error counts as a repair.
 */
final class CoreExperiments implements Experiments {
  private static final int MOST_GROWTH = 100;

  private final SolverTracer tracer;
  private final Trace original;
  private final Function<Trace, Optional<BigFraction>> error;
  private final Predicate<Trace> isRepaired;
  private final Optional<Trace> repair;

  /** The error is the size of the solver's own, for a run that gave an answer. */
  CoreExperiments(
      SolverTracer tracer,
      Trace original,
      Predicate<Trace> isRight,
      Function<Trace, Optional<BigFraction>> error) {
    this.tracer = tracer;
    this.original = original;
    this.error = error;
    Optional<Trace> full = new MinimalRepair<>(tracer, isRight).find(original);
    Optional<Predicate<Trace>> partial = full.isPresent() ? Optional.empty() : nextBest();
    isRepaired = partial.orElse(isRight);
    repair =
        full.or(
            () -> partial.flatMap(asGood -> new MinimalRepair<>(tracer, asGood).find(original)));
  }

  /** The test for a run that is about as good as the best, if that halves the error. */
  private Optional<Predicate<Trace>> nextBest() {
    Optional<BigFraction> half = error.apply(original).map(own -> own.divide(2));
    return MinimalRepair.repairs(tracer, original)
        .flatMap(trace -> error.apply(trace).stream())
        .min(BigFraction::compareTo)
        .filter(least -> half.map(most -> least.compareTo(most) < 0).orElse(true))
        .map(least -> least.multiply(2))
        .map(twice -> half.filter(most -> most.compareTo(twice) < 0).orElse(twice))
        .map(bound -> trace -> isWithin(trace, bound));
  }

  private boolean isWithin(Trace trace, BigFraction bound) {
    return error.apply(trace).filter(size -> size.compareTo(bound) <= 0).isPresent();
  }

  /** The run with the fewest comparisons overruled that mends it, if any does. */
  Optional<Trace> repair() {
    return repair;
  }

  @Override
  public boolean isRightWhenExact() {
    if (repair.isEmpty()) {
      // An error far larger than the solver's own could hide a decision that mattered.
      return error
          .apply(original)
          .map(own -> isWithin(tracer.run(key -> true), own.multiply(MOST_GROWTH)))
          .orElse(true);
    }
    // If no exact value falls within eps, whatever error is left is not of its making.
    Trace withEps = tracer.runExactlyWithEps();
    return withEps.wrongDecisions().isEmpty() || isRepaired.test(withEps);
  }

  @Override
  public boolean needsOverruling() {
    return repair.isPresent();
  }

  @Override
  public boolean isRightWithoutTolerance() {
    return repair.isPresent();
  }

  @Override
  public Optional<String> gapInProof() {
    return Optional.of("putting its comparisons right only makes the error far larger");
  }
}
