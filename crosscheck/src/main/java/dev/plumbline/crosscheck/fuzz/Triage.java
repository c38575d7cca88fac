package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.shrink.CaseSize;
import dev.plumbline.crosscheck.shrink.FailureSort;
import dev.plumbline.crosscheck.shrink.ShrinkResult;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which failures to keep and to shrink, and folds the results. A bad solver fails a million
 * times, so only the first of each sort in each family are kept, and the worst of all. Time and
 * memory are then bounded by the number of families. A few more are kept because they stand out: a
 * case of the user's own, or one that took new code.
 */
final class Triage {
  /** While a sort has been kept fewer times than this, a family may add a second and a third. */
  private static final int FEW = 8;

  private static final int MOST_PER_FAMILY = 3;

  /** How many failures may be kept and shrunk just because they stand out. */
  private static final int MOST_NOTABLE = 12;

  /** For a solver that starts a process, where shrinking one failure takes seconds. */
  private static final int MOST_SHRUNK_IF_SLOW = 4;

  /** Each may take a whole timeout to confirm. */
  private static final int MOST_UNSHRUNK_TIMEOUTS = 2;

  /** Messages may quote their case in words, and so never be alike. */
  private static final int MOST_SORTS = 40;

  /** How long shrinking may go on after the plan's time is up. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private static final long LAST_WAIT_MILLIS = 500;

  private final Shrinker shrinker;
  private final OrderedRunner runner;
  private final ShrinkClock clock;
  private final CampaignListener listener;

  private final Map<FailureSort, List<Finding>> kept = new HashMap<>();
  private final Deque<Finding> waiting = new ArrayDeque<>();
  private final Deque<ShrinkJob> running = new ArrayDeque<>();
  private final Map<Symptom, Finding> findings = new LinkedHashMap<>();
  private final List<Finding> folded = new ArrayList<>();
  private int notables;
  private int unconfirmed;
  private @Nullable Finding worstOriginal;
  private boolean worstIsQueued;
  private boolean searching = true;
  private @Nullable Finding worst;

  private record ShrinkJob(Finding original, Future<Optional<ShrinkResult>> task) {}

  Triage(Shrinker shrinker, OrderedRunner runner, ShrinkClock clock, CampaignListener listener) {
    this.clock = clock;
    this.shrinker = shrinker;
    this.runner = runner;
    this.listener = listener;
  }

  /** Takes the next failure in order. */
  void admit(Finding failure, boolean standsOut) {
    FailureSort sort = FailureSort.of(failure.trial());
    if (!sort.crash().isEmpty() && !kept.containsKey(sort) && kept.size() >= MOST_SORTS) {
      return;
    }
    List<Finding> alike = kept.computeIfAbsent(sort, key -> new ArrayList<>());
    long inFamily = alike.stream().filter(f -> f.family().equals(failure.family())).count();
    boolean keep = inFamily == 0 || (inFamily < MOST_PER_FAMILY && alike.size() < FEW);
    boolean shrink = keep && alike.size() < mostShrunk(failure.trial());
    if (standsOut && !shrink && notables < MOST_NOTABLE) {
      notables++;
      keep = true;
      shrink = sort.verdict() != Verdict.TIMEOUT;
    }
    if (keep) {
      alike.add(failure);
      listener.failed(failure);
    }
    if (shrink) {
      waiting.add(failure);
    }
    if (isWorse(failure.trial(), worstOriginal)) {
      worstOriginal = failure;
      worstIsQueued = shrink;
    }
  }

  /** Without an answer, a program that stays running may have had to start again. */
  private int mostShrunk(SolverTrial failure) {
    if (failure.verdict() == Verdict.TIMEOUT) {
      return 1;
    }
    boolean answered = failure.comparison().isAnswered();
    return answered && !shrinker.referee().solver().contract().isSlow()
        ? Integer.MAX_VALUE
        : MOST_SHRUNK_IF_SLOW;
  }

  private static boolean isWorse(SolverTrial trial, @Nullable Finding other) {
    return trial.comparison().isAnswered()
        && (other == null || trial.severity() > other.trial().severity());
  }

  /** Folds what has been shrunk, in order, and keeps up to {@code threads} shrinkings going. */
  void advance(int threads) {
    while (!running.isEmpty() && running.element().task().isDone()) {
      fold(running.remove());
    }
    while (!waiting.isEmpty() && running.size() < threads && !(searching && clock.isUsedUp())) {
      Finding original = waiting.remove();
      running.add(new ShrinkJob(original, runner.submit(() -> shrink(original.trial()))));
    }
  }

  private Optional<ShrinkResult> shrink(SolverTrial failure) {
    // Each step from a timeout takes a whole timeout, and would leave no time for other failures.
    BooleanSupplier turnIsOver = failure.verdict() == Verdict.TIMEOUT ? clock.turn() : () -> false;
    Predicate<CaseSize> stop = size -> isOver() || turnIsOver.getAsBoolean();
    return isOver()
        ? Optional.empty()
        : Optional.of(clock.time(() -> shrinker.shrink(failure, stop)));
  }

  private boolean isOver() {
    return runner.isInterrupted() || runner.isLate(GRACE) || clock.isUsedUp();
  }

  private void fold(ShrinkJob job) {
    Finding original = job.original();
    Optional<ShrinkResult> result = runner.result(job.task());
    ShrinkResult shrunk = result.orElse(new ShrinkResult(original.trial(), original.trial()));
    if (isWorse(shrunk.worst(), worst)) {
      worst =
          confirmed(original, shrunk.worst()).filter(f -> isWorse(f.trial(), worst)).orElse(worst);
    }
    // A failure that there was no time to shrink is shown only for want of a better.
    FailureSort sort = FailureSort.of(original.trial());
    if (result.isEmpty()
        && findings.keySet().stream().anyMatch(known -> known.sort().equals(sort))) {
      return;
    }
    Finding known = findings.get(Symptom.of(shrunk.smallest()));
    if (known != null && size(known.trial()).compareTo(size(shrunk.smallest())) <= 0) {
      folded.add(original.with(shrunk.smallest()));
    } else {
      confirmed(original, shrunk.smallest()).ifPresentOrElse(this::add, () -> unconfirmed++);
    }
  }

  /** The smaller case if it fails in a new process, and else the original if that does. */
  private Optional<Finding> confirmed(Finding original, SolverTrial smaller) {
    Referee referee = shrinker.referee();
    return clock
        .time(() -> referee.confirm(smaller).or(() -> referee.confirm(original.trial())))
        .map(original::with);
  }

  /** Of two findings with one symptom, the smaller stays. */
  private void add(Finding finding) {
    Symptom symptom = Symptom.of(finding.trial());
    Finding known = findings.get(symptom);
    if (known == null || size(finding.trial()).compareTo(size(known.trial())) < 0) {
      Optional.ofNullable(findings.put(symptom, finding)).ifPresent(folded::add);
      listener.shrunk(finding);
    } else {
      folded.add(finding);
    }
  }

  private static CaseSize size(SolverTrial trial) {
    return CaseSize.of(trial.input());
  }

  /** Nothing tells one hang from another, and only the first is shrunk. A few more are shown. */
  private void addUnshrunkTimeouts() {
    kept.entrySet().stream()
        .filter(alike -> alike.getKey().verdict() == Verdict.TIMEOUT)
        .flatMap(alike -> alike.getValue().stream().skip(1))
        .sorted(Comparator.comparing(timeout -> size(timeout.trial())))
        .limit(MOST_UNSHRUNK_TIMEOUTS)
        .takeWhile(timeout -> !runner.isInterrupted())
        .forEach(
            timeout ->
                shrinker
                    .referee()
                    .confirm(timeout.trial())
                    .map(timeout::with)
                    .ifPresentOrElse(this::add, () -> unconfirmed++));
  }

  /** Shrinks what is left, and the worst failure, as far as time allows. */
  Summary finish(
      List<Tally> families, Optional<Summary.Search> search, int threads, Runnable tick) {
    searching = false;
    clock.endSearch();
    boolean late = runner.isLate(Duration.ZERO);
    if (worstOriginal != null && !worstIsQueued) {
      listener.failed(worstOriginal);
      waiting.add(worstOriginal);
    }
    if (late && worstOriginal != null && waiting.remove(worstOriginal)) {
      waiting.addFirst(worstOriginal);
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
    addUnshrunkTimeouts();
    Comparator<SolverTrial> order =
        Comparator.comparingDouble(SolverTrial::severity).reversed().thenComparing(Triage::size);
    List<Finding> sorted =
        findings.values().stream().sorted(Comparator.comparing(Finding::trial, order)).toList();
    return new Summary(
        families,
        sorted,
        List.copyOf(folded),
        unconfirmed,
        Optional.ofNullable(worst),
        search,
        Optional.of(clock.split()).filter(split -> late || split.cutShort()));
  }
}
