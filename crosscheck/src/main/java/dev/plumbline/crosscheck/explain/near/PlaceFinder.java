package dev.plumbline.crosscheck.explain.near;

import dev.plumbline.crosscheck.explain.line.BlamedLine;
import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.line.ShadowedSolver;
import dev.plumbline.crosscheck.explain.line.SourceFiles;
import dev.plumbline.crosscheck.explain.line.Suspect;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.Deadline;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.lang.Incident;
import dev.plumbline.crosscheck.lang.SolverWithCode;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Finds a place to look for a failure that the shadow puts down to no line. In order, that is an
 * overflow or a sanitizer's report which passing runs lack; or where it crashed or stalled, and the
 * tests that go with the failure.
 */
public final class PlaceFinder implements AutoCloseable {
  /** For a run on a small case, which may well not end. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final SolverWithCode solver;
  private final Limits limits;
  private final Duration timeout;
  private final SourceFiles sources;
  private @Nullable Solver brief;
  private @Nullable Solver counted;

  /** Why the code cannot be inspected, once that has turned out. */
  private volatile Optional<String> obstacle = Optional.empty();

  /** The timeout is the solver's own. */
  public PlaceFinder(SolverWithCode solver, Limits limits, Duration timeout) {
    this.solver = solver;
    this.limits = limits;
    this.timeout = timeout;
    sources = new SourceFiles(solver.code());
  }

  /**
   * What the shadow has found, with the places.
   *
   * @param time for the runs near the failure, once all is built
   */
  public LineDiagnosis add(
      LineDiagnosis found, Referee referee, SolverTrial failure, Duration time) {
    boolean answered = failure.comparison().isAnswered();
    // The two builds take longest, so they go side by side.
    CompletableFuture<List<Incident>> inspection =
        CompletableFuture.supplyAsync(
            () ->
                answered && !solver.code().hasSanitizers()
                    ? List.of()
                    : inspect(
                        referee,
                        failure,
                        failure.verdict() == Verdict.TIMEOUT ? patience() : timeout));
    Referee search = referee.with(counted()).chooseFor(failure.input());
    Neighbourhood near = Neighbourhood.of(search, limits, failure, Deadline.after(time));
    List<Incident> own =
        WorkerPool.result(inspection).stream().filter(each -> !each.frames().isEmpty()).toList();
    List<IncidentTally> tallies =
        new ArrayList<>(
            IncidentTally.of(
                own.stream().filter(each -> each.kind() == Incident.Kind.UNDEFINED).toList(),
                near,
                run -> inspect(referee, run, patience())));
    tallies.addAll(
        IncidentTally.of(
            overflows(near, near.failing().get(0)), near, run -> overflows(near, run)));
    Optional<Incident> last =
        own.stream().reduce((earlier, later) -> later).filter(any -> !answered);
    // Where a signal ended the plain run, the last report needs no passing run beside it.
    boolean signalled =
        failure.comparison().outcome() instanceof Outcome.Crash crash
            && Outcome.Crash.signalOf(crash.exitCode()) > 0;
    Optional<IncidentTally> cause =
        tallies.stream()
            .filter(
                tally ->
                    tally.isCause()
                        || (signalled
                            && last.equals(Optional.of(tally.incident()))
                            && tally.harmless().count() == 0))
            .findFirst();
    if (cause.isPresent()) {
      return blaming(cause.get());
    }
    LineDiagnosis kept = withDoubts(found, tallies);
    List<String> evidence = new ArrayList<>(kept.evidence());
    Optional<Incident> end =
        last.filter(
            it ->
                it.kind() == Incident.Kind.CRASH
                    || (it.kind() == Incident.Kind.STALL && failure.verdict() == Verdict.TIMEOUT));
    List<Suspect> suspects =
        new SuspectRanking(
                near, search, search.solver() instanceof SolverWithCode chosen ? chosen : solver)
            .best(sources, Deadline.after(time));
    if (suspects.isEmpty() && end.isEmpty() && !near.map().edges().isEmpty()) {
      evidence.add(
          "Near this case %s failed alike and %s passed, and no test in the code tells them apart."
              .formatted(
                  Numbers.plural(near.failing().size() - 1, "other"), near.passing().size()));
    }
    return new LineDiagnosis(
        kept.cause(),
        reason(kept, end, suspects),
        end.map(this::line).stream().toList(),
        evidence,
        Optional.empty(),
        suspects);
  }

  /** The shadow's reason, with the first place to look. */
  private String reason(LineDiagnosis found, Optional<Incident> end, List<Suspect> suspects) {
    if (end.isPresent()) {
      String verb = end.get().kind() == Incident.Kind.STALL ? "was still running" : "ends";
      return "it " + verb + " at " + line(end.get()).place() + "; " + found.reason();
    }
    return found.reason()
        + (suspects.isEmpty() ? "" : "; the first suspect is " + suspects.get(0).place());
  }

  /** An incident that is not shown to be harmless leaves {@code logic} without its proof. */
  private LineDiagnosis withDoubts(LineDiagnosis found, List<IncidentTally> tallies) {
    List<String> evidence = new ArrayList<>(found.evidence());
    obstacle.ifPresent(
        why -> evidence.add("Overflows and bad accesses were not looked for, since " + why + "."));
    Optional<IncidentTally> doubt =
        tallies.stream().min(Comparator.comparing(IncidentTally::isHabit));
    if (doubt.isPresent()) {
      Incident incident = doubt.get().incident();
      Suspect.Share harmless = doubt.get().harmless();
      evidence.add(
          line(incident).sentence()
              + (harmless.of() == 0
                  ? " No passing run was found to compare it with."
                  : " But so it does in " + harmless.text("passing") + "."));
      if (found.cause() == Cause.LOGIC && !doubt.get().isHabit()) {
        return LineDiagnosis.unexplained(
            "exact arithmetic does not mend it, but " + clause(incident) + " may have a part in it",
            evidence);
      }
    }
    return LineDiagnosis.without(found.cause(), found.reason(), evidence);
  }

  private Duration patience() {
    return Collections.min(List.of(timeout, PATIENCE));
  }

  private synchronized Solver counted() {
    brief = brief != null ? brief : solver.within(patience());
    counted = counted != null ? counted : brief.forSearch();
    return counted;
  }

  private List<Incident> inspect(Referee referee, SolverTrial run, Duration patience) {
    try {
      return obstacle.isPresent()
          ? List.of()
          : solver
              .code()
              .inspect(
                  ShadowedSolver.text(referee.solver().contract(), referee.asSent(run.input())),
                  referee.operation(),
                  patience);
    } catch (ShadowLimit e) {
      obstacle = Optional.of(String.valueOf(e.getMessage()));
      return List.of();
    }
  }

  private static List<Incident> overflows(Neighbourhood near, SolverTrial run) {
    return near.edges(run)
        .filter(edge -> edge.event() == CodeMap.Event.OVERFLOW)
        .map(edge -> new Incident(Incident.Kind.OVERFLOW, "", List.of(SuspectRanking.frame(edge))))
        .toList();
  }

  private LineDiagnosis blaming(IncidentTally tally) {
    Incident incident = tally.incident();
    List<String> shares = new ArrayList<>();
    if (tally.failing().of() > 0) {
      shares.add(tally.failing().text("other failing"));
    }
    if (tally.harmless().of() > 0) {
      shares.add(tally.harmless().text("passing"));
    }
    return new LineDiagnosis(
        incident.kind() == Incident.Kind.OVERFLOW ? Cause.ARITHMETIC : Cause.UNDEFINED,
        "there is " + clause(incident),
        List.of(line(incident)),
        shares.isEmpty()
            ? List.of()
            : List.of("That happens in " + String.join(", and in ", shares) + "."),
        Optional.empty(),
        List.of());
  }

  private String clause(Incident incident) {
    return (incident.kind() == Incident.Kind.OVERFLOW
            ? "an overflow of an integer at "
            : "undefined behaviour at ")
        + line(incident).place();
  }

  private BlamedLine line(Incident incident) {
    List<BlamedLine.Place> places = incident.frames().stream().map(sources::place).toList();
    String action =
        switch (incident.kind()) {
          case UNDEFINED -> "gets a sanitizer's report";
          case OVERFLOW -> "has an integer that does not fit its type";
          case CRASH -> "is where it ends";
          case STALL -> "is in the loop or the call that it had not finished";
        };
    return new BlamedLine(
        places.get(0),
        places.subList(1, places.size()),
        places.get(0),
        action + (incident.words().isEmpty() ? "" : ": " + incident.words()),
        "",
        "");
  }

  @Override
  public synchronized void close() {
    if (brief != null) {
      brief.close();
    }
  }
}
