package dev.plumbline.crosscheck;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.InputLayout;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.List;
import java.util.Objects;

/** A user's {@link ShapeSolver} as the other stages see a solver. */
final class SolverAdapter implements Solver {
  private final ShapeSolver solver;
  private volatile Case latest = new Case(List.of());

  SolverAdapter(ShapeSolver solver) {
    this.solver = Objects.requireNonNull(solver);
  }

  /** The case that the solver was last given, which is the culprit if it hangs. */
  Case latest() {
    return latest;
  }

  @Override
  public String name() {
    return "your solver";
  }

  boolean takesHoles() {
    return !(solver instanceof ArraySolver);
  }

  @Override
  public boolean accepts(Case input) {
    return takesHoles() || InputLayout.COUNTED.holds(input);
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    latest = input;
    try {
      return Outcome.of(solver.solve(input.shapes()));
    } catch (Exception | AssertionError | StackOverflowError e) {
      return new Outcome.Crash(e.toString());
    }
  }

  /** The error for a failed trial. A crash is repeated, so that its stack trace is the cause. */
  AssertionError failure(SolverTrial trial, String message) {
    try {
      if (trial.comparison().outcome() instanceof Outcome.Crash) {
        solver.solve(trial.input().shapes());
      }
      return new AssertionError(message);
    } catch (Exception | AssertionError | StackOverflowError e) {
      return new AssertionError(message, e);
    }
  }
}
