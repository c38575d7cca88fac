package dev.plumbline.crosscheck.explain.near;

import dev.plumbline.crosscheck.explain.line.Suspect.Share;
import dev.plumbline.crosscheck.lang.Incident;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * An overflow or a sanitizer's report on a failing input, beside the runs that have it too. Many
 * right programs overflow in a hash, so by itself it is no cause.
 *
 * @param failing of the failing runs near it
 * @param passing of the passing runs near it
 * @param plain of the passing runs on small cases
 */
record IncidentTally(Incident incident, Share failing, Share passing, Share plain) {
  /** Of each group, since a run under the sanitizers is slow. */
  private static final int MOST_RUNS = 8;

  /** For each of the failure's own incidents, given those of any other run. */
  static List<IncidentTally> of(
      List<Incident> own, Neighbourhood near, Function<SolverTrial, List<Incident>> incidents) {
    if (own.isEmpty()) {
      return List.of();
    }
    List<List<Incident>> failing =
        sample(near.failing().subList(1, near.failing().size()), incidents);
    // A run that never came to the line would speak for it by chance.
    Set<Integer> lines =
        own.stream().map(one -> one.frames().get(0).line()).collect(Collectors.toSet());
    List<List<Incident>> passing = sample(near.passingAt(lines), incidents);
    List<List<Incident>> plain = sample(near.plain(), incidents);
    return own.stream()
        .map(
            one ->
                new IncidentTally(one, share(one, failing), share(one, passing), share(one, plain)))
        .toList();
  }

  private static List<List<Incident>> sample(
      List<SolverTrial> runs, Function<SolverTrial, List<Incident>> incidents) {
    List<SolverTrial> some = Neighbourhood.spread(runs, MOST_RUNS);
    return new WorkerPool(Runtime.getRuntime().availableProcessors(), share -> {})
        .map(some.size(), i -> incidents.apply(some.get(i)));
  }

  private static Share share(Incident one, List<List<Incident>> runs) {
    Predicate<Incident> same =
        other -> other.kind() == one.kind() && other.frames().indexOf(one.frames().get(0)) == 0;
    return new Share(
        (int) runs.stream().filter(run -> run.stream().anyMatch(same)).count(), runs.size());
  }

  /** Of all the passing runs. */
  Share harmless() {
    return new Share(passing.count() + plain.count(), passing.of() + plain.of());
  }

  /** Whether every passing run has it too, so that it is a habit of the program. */
  boolean isHabit() {
    return harmless().of() > 0 && harmless().fraction() == 1;
  }

  /**
   * Whether no passing run has it. An overflow may also cancel by luck, so a few near the failure
   * may, if no plain run does, and no failing run goes without it.
   */
  boolean isCause() {
    return harmless().of() > 0
        && (harmless().count() == 0
            || (plain.count() == 0
                && failing.of() == MOST_RUNS
                && failing.fraction() == 1
                && passing.fraction() <= 0.5));
  }
}
