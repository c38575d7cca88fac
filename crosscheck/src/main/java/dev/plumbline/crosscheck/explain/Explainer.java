package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Degeneracy;
import dev.plumbline.crosscheck.explain.figure.DegeneracyFinder;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.line.ShadowedSolver;
import dev.plumbline.crosscheck.explain.trace.SolverTracer;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Explains a solver's answers. */
public final class Explainer implements AutoCloseable {
  /** A failure with more vertices than this is shrunk first: nobody could follow it. */
  private static final int MOST_VERTICES_UNSHRUNK = 36;

  /** Beyond this many vertices, exact experiments take too long. */
  public static final int MOST_VERTICES = 120;

  private final Referee referee;
  private final Optional<ShadowedSolver> shadowed;

  /** The timeout is for each run under the shadow. */
  public Explainer(Referee referee, Duration timeout) {
    this.referee = referee;
    shadowed = ShadowedSolver.of(referee.solver(), referee.operation(), timeout);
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
    Figure figure = new Figure(chosen.asSent(failure.input()));
    CauseFinder finder = new CauseFinder(chosen, figure, failure.comparison());
    return shadowed
        .map(finder::fromShadow)
        .orElseGet(() -> finder.fromOutside(List.of(), "its code is not at hand"));
  }

  @Override
  public void close() {
    shadowed.ifPresent(ShadowedSolver::close);
  }

  /**
   * Explains one case.
   *
   * @throws ArithmeticException if the operation is undefined for it
   */
  public Explanation explain(Case input) {
    Referee chosen = referee.chooseFor(input);
    SolverTrial trial = chosen.trial(input);
    if (isOpenToExperiment(chosen, trial) && input.points().size() > MOST_VERTICES_UNSHRUNK) {
      SolverTrial smallest = new Shrinker(chosen, candidate -> true).shrink(trial).smallest();
      if (!smallest.input().equals(input)) {
        return explain(chosen.chooseFor(smallest.input()), smallest, Optional.of(input));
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
                    ? TriggerSearch.of(quick, figure, trial.verdict(), found)
                    : List.of());
    Optional<SolverTracer> tracer =
        SolverTracer.of(referee.solver(), referee.operation(), figure).filter(any -> small);
    Account account;
    if (tracer.isPresent()) {
      account = ofCore(tracer.get(), finder, search);
    } else if (shadowed.isPresent()) {
      account = ofCode(shadowed.get(), finder, search);
    } else {
      account = ofAnswers(obstacle(referee, small, found), finder, search);
    }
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

  /** A program's triggers cost many runs, and are sought only for want of a line. */
  private Account ofCode(
      ShadowedSolver code, CauseFinder finder, FutureTask<List<Degeneracy>> triggers) {
    boolean library = referee.solver().contract().launch() == Contract.Launch.LIBRARY;
    if (library) {
      // It runs in this process, and its shadow in another, so neither search need wait.
      ForkJoinPool.commonPool().execute(triggers);
    }
    Diagnosis diagnosis = finder.fromShadow(code);
    return new Account(
        diagnosis,
        library || diagnosis.lines().isEmpty() ? finish(triggers) : List.of(),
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
