package dev.plumbline.crosscheck;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Contract.Launch;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A user's {@link ShapeSolver} or {@link OverlaySolver} as the other stages see a solver. */
final class SolverAdapter implements Solver {
  private interface Call {
    Outcome run(List<Shape> shapes) throws Exception;
  }

  private final Call call;
  private final Contract contract;
  private volatile Case latest = Case.of(List.of());

  private SolverAdapter(Call call, boolean takesHoles) {
    this.call = call;
    Optional<InputLayout> layout = Optional.of(InputLayout.COUNTED).filter(only -> !takesHoles);
    contract = new Contract("your solver", Launch.LIBRARY, layout, Optional.empty(), List.of());
  }

  static SolverAdapter ofValues(ShapeSolver solver) {
    Objects.requireNonNull(solver);
    return new SolverAdapter(
        shapes -> Outcome.of(solver.solve(shapes)), !(solver instanceof ArraySolver));
  }

  static SolverAdapter ofShapes(OverlaySolver solver) {
    Objects.requireNonNull(solver);
    if (solver instanceof WktSolver text) {
      return new SolverAdapter(text::answer, true);
    }
    return new SolverAdapter(shapes -> geometry(solver.solve(shapes)), true);
  }

  /** A lone ring is a shell whatever its rule, so that one which crosses itself is seen to. */
  private static Outcome geometry(Shape answer) {
    return new Outcome.Geometry(
        answer.polygons().stream()
            .map(
                polygon ->
                    new Outcome.Geometry.Part(
                        polygon.rings(),
                        polygon.fillRule().filter(rule -> polygon.rings().size() > 1)))
            .toList());
  }

  /** The case that the solver was last given, which is the culprit if it hangs. */
  Case latest() {
    return latest;
  }

  @Override
  public Contract contract() {
    return contract;
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    latest = input;
    try {
      return call.run(input.shapes());
    } catch (WktSolver.Skip e) {
      return new Outcome.Skipped(String.valueOf(e.getMessage()));
    } catch (Exception | AssertionError | StackOverflowError e) {
      return Outcome.Crash.stating(e.toString());
    }
  }

  /** The error for a failed trial. A crash is repeated, so that its stack trace is the cause. */
  AssertionError failure(SolverTrial trial, String message) {
    try {
      if (trial.comparison().outcome() instanceof Outcome.Crash) {
        call.run(trial.input().shapes());
      }
      return new AssertionError(message);
    } catch (Exception | AssertionError | StackOverflowError e) {
      return new AssertionError(message, e);
    }
  }
}
