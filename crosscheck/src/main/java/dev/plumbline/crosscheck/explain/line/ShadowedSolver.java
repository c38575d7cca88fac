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

  /** The nanoseconds that the runs of one case have taken. */
  private long spent;

  private long allowed = Long.MAX_VALUE;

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

  /**
   * Begins a case, whose search for a smaller repair ends after this time, and all runs after twice
   * that.
   */
  public synchronized ShadowedSolver within(Duration time) {
    allowed = time.toNanos();
    spent = 0;
    return this;
  }

  synchronized boolean isLate() {
    return spent > allowed;
  }

  synchronized ShadowRun run(Contract contract, Case input, Experiment experiment) {
    if (spent / 2 > allowed) {
      throw new ShadowLimit(
          "its runs under the shadow took too long; a larger --timeout gives them more time");
    }
    ShadowProgram built = program();
    long start = System.nanoTime();
    try {
      return built.run(text(contract, input), experiment).answeringIn(contract.field());
    } finally {
      spent += System.nanoTime() - start;
    }
  }

  /**
   * What it prints with another value for one of its tolerances.
   *
   * @throws ShadowLimit if the run meets one
   */
  public Outcome retuned(Contract contract, Case input, double own, double eps) {
    return run(contract, input, Experiment.retuning(own, eps)).printed();
  }

  List<String> unfollowedLibraries() {
    return program().unfollowedLibraries();
  }

  /** As {@link ShadowProgram#unfused}. */
  Optional<Outcome> unfused(Contract contract, Case input) {
    return program().unfused(text(contract, input));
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
  public static String text(Contract contract, Case input) {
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
