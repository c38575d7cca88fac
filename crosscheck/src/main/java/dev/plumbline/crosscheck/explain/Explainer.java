package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Degeneracy;
import dev.plumbline.crosscheck.explain.figure.DegeneracyFinder;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.line.BlamedLine;
import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.line.LineFinder;
import dev.plumbline.crosscheck.explain.line.ShadowedSolver;
import dev.plumbline.crosscheck.explain.near.PlaceFinder;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.Deadline;
import dev.plumbline.crosscheck.explain.trace.SolverTracer;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.lang.SolverWithCode;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Explains a solver's answers. */
public final class Explainer implements AutoCloseable {
  /** A failure with more vertices than this is shrunk first: nobody could follow it. */
  private static final int MOST_VERTICES_UNSHRUNK = 36;

  /** Beyond this many vertices, exact experiments take too long. */
  public static final int MOST_VERTICES = 120;

  /** The least time that each stage may take, besides building. */
  private static final Duration LEAST_STAGE = Duration.ofSeconds(10);

  private static final int STAGES_FOR_CAMPAIGN = 4;

  private final Referee referee;
  private final Limits limits;
  private final Duration stage;
  private final Consumer<String> progress;
  private final Optional<ShadowedSolver> shadowed;
  private final Optional<PlaceFinder> places;

  /** One that knows of no limits, and tells nobody how far it is. */
  public Explainer(Referee referee, Duration timeout) {
    this(referee, timeout, Limits.NONE, words -> {});
  }

  /**
   * Builds nothing yet.
   *
   * @param timeout for each run
   * @param limits for the cases that it makes
   * @param progress is told what each stage does, as that begins
   */
  public Explainer(Referee referee, Duration timeout, Limits limits, Consumer<String> progress) {
    this.referee = referee;
    this.limits = limits;
    this.progress = progress;
    stage = Collections.max(List.of(LEAST_STAGE, timeout));
    shadowed = ShadowedSolver.of(referee.solver(), referee.operation(), timeout);
    places =
        referee.solver() instanceof SolverWithCode own
            ? Optional.of(new PlaceFinder(own, limits, timeout))
            : Optional.empty();
  }

  /** Whether it can name lines. */
  public boolean seesCode() {
    return shadowed.isPresent();
  }

  /**
   * Just the cause of a failure that has been shrunk, without the further experiments on its input.
   */
  public Diagnosis diagnose(SolverTrial failure) {
    Referee chosen = referee.chooseFor(failure.input());
    CauseFinder finder =
        new CauseFinder(chosen, new Figure(chosen.asSent(failure.input())), failure.comparison());
    return places.isPresent()
        ? finder.fromCode(() -> inCode(chosen, failure))
        : finder.fromOutside(List.of(), "its code is not at hand");
  }

  /**
   * As {@link LineFinder#isMendedAt}, which costs far less than a diagnosis. It must see the code.
   */
  public boolean isMendedAt(SolverTrial failure, BlamedLine.Place place) {
    Referee chosen = referee.chooseFor(failure.input());
    return failure.verdict() != Verdict.TIMEOUT
        && LineFinder.isMendedAt(
            shadowed.orElseThrow().within(stage),
            chosen,
            chosen.asSent(failure.input()),
            failure.comparison(),
            place);
  }

  /** The window for one of the code's tolerances; empty if some run cannot be followed. */
  public Optional<SharedWindow> window(double own, List<Case> findings, Stream<Case> others) {
    progress.accept("trying other values of eps");
    BiPredicate<Case, Double> isRight =
        (input, eps) -> {
          Referee chosen = referee.chooseFor(input);
          Case sent = chosen.asSent(input);
          Outcome outcome =
              shadowed.orElseThrow().retuned(chosen.solver().contract(), sent, own, eps);
          return !chosen
              .judge(sent, chosen.operation().measure(sent.overlay()), outcome)
              .isFailure();
        };
    Duration time = stage.multipliedBy(2);
    Deadline deadline = Deadline.after(time);
    Stream<Case> sample = others.takeWhile(any -> !deadline.hasPassed()).filter(referee::accepts);
    shadowed.orElseThrow().within(time);
    try {
      return Optional.of(SharedWindow.of(own, findings, sample, isRight));
    } catch (ShadowLimit e) {
      return Optional.empty();
    }
  }

  /** How long it may go on to further findings of a campaign. */
  public Deadline forCampaign() {
    return Deadline.after(stage.multipliedBy(STAGES_FOR_CAMPAIGN));
  }

  /** The shadow cannot follow a run that does not end. */
  private LineDiagnosis inCode(Referee chosen, SolverTrial failure) {
    progress.accept("running it with exact arithmetic");
    LineDiagnosis found =
        shadowed
            .filter(any -> failure.verdict() != Verdict.TIMEOUT)
            .map(
                code ->
                    LineFinder.of(
                        code.within(stage),
                        chosen,
                        chosen.asSent(failure.input()),
                        failure.comparison()))
            .orElseGet(
                () ->
                    LineDiagnosis.unexplained("it cannot be run with exact arithmetic", List.of()));
    if (found.cause() != Cause.LOGIC && found.cause() != Cause.UNEXPLAINED) {
      return found;
    }
    progress.accept("comparing it with the cases near it");
    return places.orElseThrow().add(found, chosen, failure, stage);
  }

  @Override
  public void close() {
    shadowed.ifPresent(ShadowedSolver::close);
    places.ifPresent(PlaceFinder::close);
  }

  /**
   * Explains one case.
   *
   * @throws ArithmeticException if the operation is undefined for it
   */
  public Explanation explain(Case input) {
    Referee chosen = referee.chooseFor(input);
    progress.accept("running it");
    SolverTrial trial = chosen.trial(input);
    // Each step of shrinking a timeout would take all the time that there is.
    if (isOpenToExperiment(chosen, trial)
        && trial.verdict() != Verdict.TIMEOUT
        && input.points().size() > MOST_VERTICES_UNSHRUNK) {
      progress.accept("shrinking the case");
      Shrinker shrinker =
          new Shrinker(
              chosen.with(chosen.solver().quick()),
              limits.allows(input) ? limits.narrowedTo(input)::allows : any -> true);
      Deadline deadline = Deadline.after(stage);
      Optional<SolverTrial> smallest =
          Optional.of(shrinker.shrink(trial, size -> deadline.hasPassed()).smallest())
              .filter(found -> !found.input().equals(input))
              .flatMap(shrinker.referee()::confirm);
      if (smallest.isPresent()) {
        return explain(
            chosen.chooseFor(smallest.get().input()), smallest.get(), Optional.of(input));
      }
    }
    return explain(chosen, trial, Optional.empty());
  }

  /** As {@link #explain}, for this very case, however large. */
  public Explanation explainWhole(Case input) {
    return explain(referee.chooseFor(input), referee.trial(input), Optional.empty());
  }

  private Explanation explain(Referee referee, SolverTrial trial, Optional<Case> shrunkFrom) {
    Figure figure = new Figure(referee.asSent(trial.input()));
    CauseFinder finder = new CauseFinder(referee, figure, trial.comparison());
    boolean small = figure.written().size() <= MOST_VERTICES;
    List<Degeneracy> found = small ? DegeneracyFinder.of(figure) : List.of();
    Referee quick = referee.with(referee.solver().quick());
    FutureTask<List<Degeneracy>> search =
        new FutureTask<>(
            () ->
                isOpenToExperiment(referee, trial)
                    ? TriggerSearch.of(quick, figure, trial.verdict(), found, Deadline.after(stage))
                    : List.of());
    Optional<SolverTracer> tracer =
        SolverTracer.of(referee.solver(), referee.operation(), figure).filter(any -> small);
    Account account;
    if (tracer.isPresent()) {
      account = ofCore(tracer.get(), finder, search);
    } else if (places.isPresent()) {
      account = ofCode(finder, () -> inCode(referee, trial), search);
    } else {
      progress.accept("undoing each degeneracy");
      account = ofAnswers(obstacle(referee, small, found), finder, search);
    }
    account.tuning.ifPresent(any -> progress.accept("trying other values of eps"));
    List<Degeneracy> triggers = account.triggers;
    List<Degeneracy> ordered = Stream.concat(triggers.stream(), found.stream()).distinct().toList();
    return new Explanation(
        quick,
        figure,
        shrunkFrom,
        trial.comparison(),
        account.diagnosis,
        account.tuning.flatMap(own -> window(referee, figure, trial, own)),
        small ? Optional.of(ordered) : Optional.empty(),
        triggers);
  }

  /** What one way of looking into a solver tells. */
  private record Account(
      Diagnosis diagnosis, List<Degeneracy> triggers, Optional<LineDiagnosis.Tuning> tuning) {}

  private static Account ofCore(
      SolverTracer core, CauseFinder finder, FutureTask<List<Degeneracy>> triggers) {
    return new Account(
        finder.fromInside(core),
        finish(triggers),
        Optional.of(new LineDiagnosis.Tuning(core.eps(), core)));
  }

  /** A program's triggers cost many runs, and are sought only for want of a place. */
  private Account ofCode(
      CauseFinder finder,
      Supplier<LineDiagnosis> experiments,
      FutureTask<List<Degeneracy>> triggers) {
    boolean library = referee.solver().contract().launch() == Contract.Launch.LIBRARY;
    if (library) {
      // It runs in this process, and its shadow in another, so neither search need wait.
      ForkJoinPool.commonPool().execute(triggers);
    }
    Diagnosis diagnosis = finder.fromCode(experiments);
    boolean placed = !diagnosis.lines().isEmpty() || !diagnosis.suspects().isEmpty();
    if (!placed) {
      progress.accept("undoing each degeneracy");
    }
    if (!placed && !seesCode()) {
      return ofAnswers("the inside of this solver cannot be watched", finder, triggers);
    }
    return new Account(
        diagnosis,
        library || !placed ? finish(triggers) : List.of(),
        diagnosis.inCode().flatMap(LineDiagnosis::tuning));
  }

  private static Account ofAnswers(
      String obstacle, CauseFinder finder, FutureTask<List<Degeneracy>> search) {
    List<Degeneracy> triggers = finish(search);
    return new Account(finder.fromOutside(triggers, obstacle), triggers, Optional.empty());
  }

  /** Runs a task here, unless another thread has begun it. */
  private static <T> T finish(FutureTask<T> task) {
    task.run();
    return WorkerPool.result(task);
  }

  private static Optional<EpsWindow> window(
      Referee referee, Figure figure, SolverTrial trial, LineDiagnosis.Tuning own) {
    try {
      return Optional.of(
          EpsWindow.of(referee, figure, trial.comparison().exact(), own.solver(), own.eps()));
    } catch (ShadowLimit e) {
      return Optional.empty(); // With several values it does not end.
    }
  }

  private static boolean isOpenToExperiment(Referee referee, SolverTrial trial) {
    return trial.verdict().isFailure() && !referee.solver().contract().isGiven();
  }

  /** Why a failure would stay unexplained. */
  private static String obstacle(Referee referee, boolean small, List<Degeneracy> found) {
    if (referee.solver().contract().isGiven()) {
      return "there is no solver to experiment with";
    }
    if (!small) {
      return "it did not shrink to " + MOST_VERTICES + " vertices";
    }
    return "the inside of this solver cannot be watched, and "
        + (found.isEmpty() ? "the input has no degeneracy" : "no one degeneracy triggers it");
  }
}
