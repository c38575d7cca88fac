package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Experiment;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.exact.Point;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A solver's code under the shadow. It is built when it is first run, and kept for the next case.
 */
public final class ShadowedSolver implements AutoCloseable {
  private final Code code;
  private final Supplier<ShadowProgram> build;
  private @Nullable ShadowProgram program;
  private @Nullable ShadowLimit unbuilt;

  private ShadowedSolver(Code code, Supplier<ShadowProgram> build) {
    this.code = code;
    this.build = build;
  }

  /** Empty unless the solver's code is at hand, and this machine can instrument it. */
  public static Optional<ShadowedSolver> of(Solver solver, Operation operation, Duration timeout) {
    return Code.of(solver)
        .filter(code -> code.missingTool().isEmpty())
        .map(code -> new ShadowedSolver(code, () -> code.shadowed(operation, timeout)));
  }

  Code code() {
    return code;
  }

  synchronized ShadowRun run(Contract contract, Case input, Experiment experiment) {
    return program().run(text(contract, input), experiment).answeringIn(contract.field());
  }

  List<String> unfollowedLibraries() {
    return program().unfollowedLibraries();
  }

  /** As {@link ShadowProgram#unfused}. */
  Optional<Outcome> unfused(Contract contract, Case input) {
    return program().unfused(text(contract, input)).map(contract.field()::pick);
  }

  /** As {@link ShadowProgram#fused}. */
  List<ShadowedSolver> fused() {
    return program().fused().stream().map(other -> new ShadowedSolver(code, () -> other)).toList();
  }

  private synchronized ShadowProgram program() {
    if (unbuilt != null) {
      throw unbuilt;
    }
    try {
      program = program != null ? program : build.get();
      return program;
    } catch (ShadowLimit e) {
      unbuilt = e;
      throw e;
    }
  }

  /** A solver that takes shapes in memory gets them as their doubles in WKT. */
  private static String text(Contract contract, Case input) {
    return contract
        .text(input)
        .orElseGet(
            () ->
                InputLayout.WKT.write(
                    input, number -> Numbers.shortest(Point.of(number, number).doubleX())));
  }

  @Override
  public synchronized void close() {
    if (program != null) {
      program.close();
    }
  }
}
