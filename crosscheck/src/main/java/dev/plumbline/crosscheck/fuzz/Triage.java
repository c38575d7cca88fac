package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.shrink.CaseSize;
import dev.plumbline.crosscheck.shrink.ShrinkResult;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which failures to keep and to shrink, and folds the results. A bad solver fails a million
 * times, so only the first of each verdict in each family are kept, and the worst of all. Time and
 * memory are then bounded by the number of families.
 */
final class Triage {
  /** While a verdict has been kept fewer times than this, a family may add a second and a third. */
  private static final int FEW = 8;

  private static final int MOST_PER_FAMILY = 3;

  /** For a solver that starts a process, where shrinking one failure takes seconds. */
  private static final int MOST_SHRUNK_IF_SLOW = 4;

  /** How long shrinking may go on after the plan's time is up. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private static final long LAST_WAIT_MILLIS = 500;

  private final Shrinker shrinker;
  private final OrderedRunner runner;
  private final Watcher watcher;

  private final List<Finding> kept = new ArrayList<>();
  private final Deque<Finding> waiting = new ArrayDeque<>();
  private final Deque<ShrinkJob> running = new ArrayDeque<>();
  private final Map<Symptom, Finding> findings = new LinkedHashMap<>();
  private int folded;
  private @Nullable Finding worstOriginal;
  private boolean worstIsQueued;
  private @Nullable Finding worst;

  private record ShrinkJob(Finding original, Future<Optional<ShrinkResult>> task) {}

  Triage(Shrinker shrinker, OrderedRunner runner, Watcher watcher) {
    this.shrinker = shrinker;
    this.runner = runner;
    this.watcher = watcher;
  }

  /** Takes the next failure in order. */
  void admit(Finding failure) {
    Verdict verdict = failure.trial().verdict();
    List<Finding> alike = kept.stream().filter(f -> f.trial().verdict() == verdict).toList();
    long inFamily = alike.stream().filter(f -> f.family().equals(failure.family())).count();
    boolean keep = inFamily == 0 || (inFamily < MOST_PER_FAMILY && alike.size() < FEW);
    boolean shrink = keep && alike.size() < mostShrunk(verdict);
    if (keep) {
      kept.add(failure);
      watcher.failed(failure);
    }
    if (shrink) {
      waiting.add(failure);
    }
    if (isWorse(failure.trial(), worstOriginal)) {
      worstOriginal = failure;
      worstIsQueued = shrink;
    }
  }

  private int mostShrunk(Verdict verdict) {
    if (verdict == Verdict.TIMEOUT) {
      return 1;
    }
    return shrinker.referee().solver().isSlow() ? MOST_SHRUNK_IF_SLOW : Integer.MAX_VALUE;
  }

  private static boolean isWorse(SolverTrial trial, @Nullable Finding other) {
    return trial.verdict() == Verdict.WRONG
        && (other == null || trial.severity() > other.trial().severity());
  }

  /** Folds what has been shrunk, in order, and keeps up to {@code threads} shrinkings going. */
  void advance(int threads) {
    while (!running.isEmpty() && running.element().task().isDone()) {
      fold(running.remove());
    }
    while (!waiting.isEmpty() && running.size() < threads) {
      Finding original = waiting.remove();
      running.add(new ShrinkJob(original, runner.submit(() -> shrink(original.trial()))));
    }
  }

  private Optional<ShrinkResult> shrink(SolverTrial failure) {
    return isOver() ? Optional.empty() : Optional.of(shrinker.shrink(failure, size -> isOver()));
  }

  private boolean isOver() {
    return runner.isInterrupted() || runner.isLate(GRACE);
  }

  private void fold(ShrinkJob job) {
    Finding original = job.original();
    Optional<ShrinkResult> result = runner.result(job.task());
    ShrinkResult shrunk = result.orElse(new ShrinkResult(original.trial(), original.trial()));
    if (isWorse(shrunk.worst(), worst)) {
      worst = original.with(shrunk.worst());
    }
    // A failure that there was no time to shrink is shown only for want of a better.
    if (result.isEmpty()
        && findings.keySet().stream().anyMatch(s -> s.verdict() == original.trial().verdict())) {
      return;
    }
    Finding finding = original.with(shrunk.smallest());
    if (findings.putIfAbsent(Symptom.of(finding.trial()), finding) == null) {
      watcher.shrunk(finding);
    } else {
      folded++;
    }
  }

  /** Shrinks what is left, and the worst failure, as far as time allows. */
  Summary finish(List<Tally> families, int threads, Runnable tick) {
    if (worstOriginal != null && !worstIsQueued) {
      watcher.failed(worstOriginal);
      waiting.add(worstOriginal);
    }
    for (advance(threads); !running.isEmpty(); advance(threads)) {
      tick.run();
      Future<?> first = running.element().task();
      if (!runner.finishes(first)
          && runner.isInterrupted()
          && !runner.finishesWithin(first, LAST_WAIT_MILLIS)) {
        waiting.clear();
        fold(running.remove());
      }
    }
    List<Finding> smallestFirst = new ArrayList<>(findings.values());
    smallestFirst.sort(Comparator.comparing(finding -> CaseSize.of(finding.trial().input())));
    return new Summary(families, List.copyOf(smallestFirst), folded, Optional.ofNullable(worst));
  }
}
