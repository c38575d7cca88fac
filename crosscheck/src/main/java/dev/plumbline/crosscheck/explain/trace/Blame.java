package dev.plumbline.crosscheck.explain.trace;

import dev.plumbline.crosscheck.explain.trace.Misstep.Topic;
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
 * The missteps that did the damage: overruling them mends the answer, and none can be left out.
 *
 * <p>Most missteps are harmless, and the first one in a run seldom matters. So this is found by
 * experiment: overrule one at a time, then all, and strike out those that the repair can do
 * without.
 *
 * @param culprits the costliest first
 * @param repaired the run in which just those were overruled
 */
public record Blame(List<Culprit> culprits, Trace repaired) {
  private static final int MOST_TRIED_ALONE = 200;

  /** Looks for missteps of the solver's own run, or of what follows from mending those. */
  public static Optional<Blame> find(Bench bench, Trace natural, Predicate<Trace> mended) {
    return repairs(bench, natural)
        .filter(mended)
        .findFirst()
        .map(trace -> weigh(bench, fewest(bench, trace, mended)));
  }

  /** The runs that are worth trying, the least meddling first. */
  public static Stream<Trace> repairs(Bench bench, Trace natural) {
    Stream<Predicate<Topic>> alone =
        natural.missteps().stream().limit(MOST_TRIED_ALONE).map(m -> m.topic()::equals);
    // An exact outcome can lead doubles where they cannot go, as along an edge one ulp wide. So a
    // repair may have to leave some sorts of question to eps.
    Stream<Predicate<Topic>> together =
        Stream.of(
                Set.<Question>of(),
                Set.of(Question.PARALLEL),
                Set.of(Question.VERTICAL, Question.HORIZONTAL),
                Set.of(Question.VERTICAL, Question.HORIZONTAL, Question.PARALLEL))
            .map(spared -> topic -> !spared.contains(topic.question()));
    return Stream.concat(alone, together).map(bench::run);
  }

  /** Strikes out ever smaller batches, until no single misstep can go. */
  private static Trace fewest(Bench bench, Trace start, Predicate<Trace> mended) {
    Trace best = start;
    int batch = Math.max(1, best.overruled().size() / 2);
    while (true) {
      int before = best.overruled().size();
      for (int at = 0; at < best.overruled().size(); ) {
        Trace trial = without(bench, best, at, batch);
        if (mended.test(trial)) {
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

  private static Blame weigh(Bench bench, Trace repaired) {
    List<Culprit> culprits = new ArrayList<>();
    for (int i = 0; i < repaired.overruled().size(); i++) {
      Trace spoiled = without(bench, repaired, i, 1);
      Optional<BigFraction> cost =
          spoiled.value().flatMap(bad -> repaired.value().map(bad::subtract));
      culprits.add(
          new Culprit(repaired.overruled().get(i), cost, Stray.between(spoiled, repaired)));
    }
    culprits.sort(
        Comparator.comparing((Culprit culprit) -> culprit.cost().isPresent())
            .thenComparing(culprit -> culprit.cost().orElse(BigFraction.ZERO).abs().negate()));
    return new Blame(culprits, repaired);
  }

  /** Repeats a run, with some of what it overruled left alone. */
  private static Trace without(Bench bench, Trace trace, int first, int count) {
    List<Topic> kept = new ArrayList<>(trace.overruled().stream().map(Misstep::topic).toList());
    kept.subList(first, Math.min(kept.size(), first + count)).clear();
    return bench.run(Set.copyOf(kept)::contains);
  }
}
