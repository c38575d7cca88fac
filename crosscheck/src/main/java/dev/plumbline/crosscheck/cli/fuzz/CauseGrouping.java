package dev.plumbline.crosscheck.cli.fuzz;

import dev.plumbline.crosscheck.cli.fuzz.CampaignReport.Saved;
import dev.plumbline.crosscheck.cli.run.CampaignProgress;
import dev.plumbline.crosscheck.explain.Diagnosis;
import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.explain.line.BlamedLine;
import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.line.Suspect;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.Deadline;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Groups findings by what mends them, so that one bug is one cause. Of the places that a few
 * findings name, the one that accounts for most of them comes first, and takes all others that it
 * accounts for.
 */
final class CauseGrouping {
  /** So many findings propose places at a time. */
  private static final int VOTERS = 5;

  /** A suspect that scores so nearly as well as the first might have been the first. */
  private static final double NEARLY = 0.9;

  private final Explainer explainer;
  private final CampaignProgress progress;
  private final Deadline deadline;
  private final Map<Case, Diagnosis> diagnoses = new LinkedHashMap<>();
  private final Map<List<Object>, Boolean> mended = new HashMap<>();
  private double share;

  CauseGrouping(Explainer explainer, CampaignProgress progress) {
    this.explainer = explainer;
    this.progress = progress;
    deadline = explainer.forCampaign();
  }

  /** The commonest cause comes first. Findings for which there was no time are left out. */
  List<CauseTally> of(List<Saved> findings) {
    List<CauseTally> tallies = new ArrayList<>();
    List<Saved> left = new ArrayList<>(findings);
    while (true) {
      share = 1 - (double) left.size() / Math.max(1, findings.size());
      List<Saved> voters =
          left.stream().filter(saved -> diagnosis(saved).isPresent()).limit(VOTERS).toList();
      if (voters.isEmpty()) {
        tallies.sort(Comparator.comparingInt(tally -> -tally.findings().size()));
        return tallies;
      }
      CauseTally best = best(voters);
      List<Saved> members = left.stream().filter(saved -> accountsFor(best, saved)).toList();
      left.removeAll(members);
      tallies.add(best.with(members.stream().map(Saved::note).toList()));
    }
  }

  /** Whether a failure has a cause, and it is none of these. */
  boolean isNew(Saved failure, List<CauseTally> known) {
    return known.stream().noneMatch(tally -> accountsFor(tally, failure))
        && diagnosis(failure)
            .filter(found -> found.cause() != Cause.UNEXPLAINED || !found.lines().isEmpty())
            .isPresent();
  }

  /** The program's eps, if that is the cause of some finding. */
  Optional<Double> harmfulEps() {
    return diagnoses.values().stream()
        .filter(found -> found.cause() == Cause.TOLERANCE)
        .flatMap(found -> eps(found).stream())
        .findFirst();
  }

  private CauseTally best(List<Saved> voters) {
    List<Diagnosis> all = voters.stream().map(saved -> diagnosis(saved).orElseThrow()).toList();
    List<List<BlamedLine.Place>> stacks = all.stream().map(CauseGrouping::callers).toList();
    // Each costs some runs, so of the callers that no other finding has, only the outermost is
    // tried.
    Stream<CauseTally> shared =
        stacks.stream()
            .flatMap(
                stack ->
                    stack.stream()
                        .filter(
                            place ->
                                place.equals(stack.get(stack.size() - 1))
                                    || stacks.stream()
                                            .filter(other -> other.contains(place))
                                            .count()
                                        > 1))
            .map(place -> new CauseTally(Cause.DECISION, Optional.of(place), false, List.of()));
    CauseTally best = proposals(all.get(0)).get(0);
    int most = 0;
    for (CauseTally each :
        Stream.concat(all.stream().flatMap(found -> proposals(found).stream()), shared)
            .distinct()
            .toList()) {
      int misses = 0;
      for (int i = 0; i < voters.size() && voters.size() - misses > most; i++) {
        misses += accountsFor(each, voters.get(i)) ? 0 : 1;
      }
      if (voters.size() - misses > most) {
        best = each;
        most = voters.size() - misses;
      }
    }
    return best;
  }

  /** The names that a diagnosis would give to its group, the best first. */
  private static List<CauseTally> proposals(Diagnosis found) {
    List<Suspect> suspects = found.suspects();
    if (!found.lines().isEmpty() || suspects.isEmpty()) {
      return List.of(
          new CauseTally(
              found.cause(),
              found.lines().stream().findFirst().map(BlamedLine::lead),
              false,
              List.of()));
    }
    return suspects.stream()
        .filter(suspect -> suspect.score() >= NEARLY * suspects.get(0).score())
        .map(
            suspect -> new CauseTally(found.cause(), Optional.of(suspect.place()), true, List.of()))
        .toList();
  }

  /**
   * Those of a wrong decision, in the inner half of its stack. The outer ones would mend any bug.
   */
  private static List<BlamedLine.Place> callers(Diagnosis found) {
    return found.lines().stream()
        .filter(line -> found.cause() == Cause.DECISION)
        .limit(1)
        .flatMap(
            line ->
                line.callers().stream()
                    .limit((line.callers().size() - 1L) / 2)
                    .skip(Math.max(0, line.callers().indexOf(line.lead()))))
        .toList();
  }

  private boolean accountsFor(CauseTally group, Saved saved) {
    SolverTrial trial = saved.finding().trial();
    boolean byOverruling = group.cause() == Cause.DECISION && group.place().isPresent();
    Optional<Diagnosis> own =
        byOverruling ? Optional.ofNullable(diagnoses.get(trial.input())) : diagnosis(saved);
    if (own.filter(found -> isNamed(group, found) || (byOverruling && isBelow(group, found)))
        .isPresent()) {
      return true;
    }
    return byOverruling
        && own.stream().allMatch(found -> found.cause() == Cause.DECISION)
        && remembered(
                mended,
                List.of(trial.input(), group.name()),
                () -> explainer.isMendedAt(trial, group.place().orElseThrow()))
            .orElse(false);
  }

  /** Whether the one comparison that a finding needs is in what the group's line calls. */
  private static boolean isBelow(CauseTally group, Diagnosis found) {
    return found.lines().size() == 1 && callers(found).contains(group.place().orElseThrow());
  }

  /** One eps is one thing to change, wherever it is used. */
  private boolean isNamed(CauseTally group, Diagnosis found) {
    Stream<Diagnosis> alike =
        found.cause() == Cause.TOLERANCE && eps(found).isPresent()
            ? diagnoses.values().stream()
                .filter(other -> other.cause() == found.cause() && eps(other).equals(eps(found)))
            : Stream.of(found);
    return alike
        .flatMap(each -> proposals(each).stream())
        .anyMatch(
            own ->
                own.place().equals(group.place())
                    && own.isSuspect() == group.isSuspect()
                    && (own.isSuspect() || own.cause() == group.cause()));
  }

  private static Optional<Double> eps(Diagnosis found) {
    return found.inCode().flatMap(LineDiagnosis::tuning).map(LineDiagnosis.Tuning::eps);
  }

  private Optional<Diagnosis> diagnosis(Saved saved) {
    SolverTrial trial = saved.finding().trial();
    return remembered(diagnoses, trial.input(), () -> explainer.diagnose(trial));
  }

  /** Makes an experiment once, unless it is too late for that. */
  private <K, V> Optional<V> remembered(Map<K, V> known, K key, Supplier<V> experiment) {
    try {
      if (!known.containsKey(key) && !progress.interrupts() && !deadline.hasPassed()) {
        progress
            .bar()
            .show(share, "explaining, experiment " + (diagnoses.size() + mended.size() + 1));
        known.put(key, experiment.get());
      }
    } catch (Interruption e) {
      // The summary says that the campaign was stopped.
    }
    return Optional.ofNullable(known.get(key));
  }
}
