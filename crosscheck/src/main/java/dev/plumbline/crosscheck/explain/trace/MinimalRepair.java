package dev.plumbline.crosscheck.explain.trace;

import dev.plumbline.crosscheck.explain.trace.WrongDecision.DecisionKey;
import dev.plumbline.floating.internal.Question;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The wrong decisions that matter: overruling them repairs the answer, and none can be left out.
 *
 * <p>Most wrong decisions are harmless, and the first one in a run seldom matters. So this is found
 * by experiment: overrule one at a time, then all, and strike out those that the repair can do
 * without.
 *
 * @param harmfulDecisions the costliest first
 * @param repaired the run in which just those were overruled
 */
public record MinimalRepair(List<HarmfulDecision> harmfulDecisions, Trace repaired) {
  private static final int MOST_TRIED_ALONE = 200;

  /**
   * Looks among the wrong decisions of the solver's own run, or of what follows from overruling
   * those.
   */
  public static Optional<MinimalRepair> find(
      SolverTracer tracer, Trace original, Predicate<Trace> isRepaired) {
    return repairs(tracer, original)
        .filter(isRepaired)
        .findFirst()
        .map(trace -> withCosts(tracer, minimize(tracer, trace, isRepaired)));
  }

  /** The runs that are worth trying, those that overrule least first. */
  public static Stream<Trace> repairs(SolverTracer tracer, Trace original) {
    Stream<Predicate<DecisionKey>> alone =
        original.wrongDecisions().stream().limit(MOST_TRIED_ALONE).map(m -> m.key()::equals);
    // An exact outcome can lead doubles where they cannot go, as along an edge one ulp wide. So a
    // repair may have to leave some sorts of question to eps.
    Stream<Predicate<DecisionKey>> together =
        Stream.of(
                Set.<Question>of(),
                Set.of(Question.PARALLEL),
                Set.of(Question.VERTICAL, Question.HORIZONTAL),
                Set.of(Question.VERTICAL, Question.HORIZONTAL, Question.PARALLEL))
            .map(spared -> key -> !spared.contains(key.question()));
    return Stream.concat(alone, together).map(tracer::run);
  }

  /** Strikes out ever smaller batches, until no single decision can go. */
  private static Trace minimize(SolverTracer tracer, Trace start, Predicate<Trace> isRepaired) {
    Trace best = start;
    int batch = Math.max(1, best.overruled().size() / 2);
    while (true) {
      int before = best.overruled().size();
      for (int at = 0; at < best.overruled().size(); ) {
        Trace trial = without(tracer, best, at, batch);
        if (isRepaired.test(trial)) {
          best = trial;
        } else {
          at += batch;
        }
      }
      if (batch == 1 && best.overruled().size() == before) {
        return best;
      }
      batch = Math.max(1, batch / 2);
    }
  }

  private static MinimalRepair withCosts(SolverTracer tracer, Trace repaired) {
    List<HarmfulDecision> harmfulDecisions = new ArrayList<>();
    for (int i = 0; i < repaired.overruled().size(); i++) {
      Trace unrepaired = without(tracer, repaired, i, 1);
      Optional<BigFraction> cost =
          unrepaired.value().flatMap(bad -> repaired.value().map(bad::subtract));
      harmfulDecisions.add(
          new HarmfulDecision(
              repaired.overruled().get(i), cost, BoundaryError.between(unrepaired, repaired)));
    }
    harmfulDecisions.sort(
        Comparator.comparing((HarmfulDecision harmful) -> harmful.cost().isPresent())
            .thenComparing(harmful -> harmful.cost().orElse(BigFraction.ZERO).abs().negate()));
    return new MinimalRepair(harmfulDecisions, repaired);
  }

  /** Repeats a run, with some of what it overruled left alone. */
  private static Trace without(SolverTracer tracer, Trace trace, int first, int count) {
    List<DecisionKey> kept =
        new ArrayList<>(trace.overruled().stream().map(WrongDecision::key).toList());
    kept.subList(first, Math.min(kept.size(), first + count)).clear();
    return tracer.run(Set.copyOf(kept)::contains);
  }
}
