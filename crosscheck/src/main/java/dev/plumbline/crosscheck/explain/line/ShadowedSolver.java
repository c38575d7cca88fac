package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Experiment;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.shadow.jvm.JvmShadow;
import dev.plumbline.crosscheck.shadow.llvm.NativeShadow;
import dev.plumbline.crosscheck.solver.Code;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.exact.Point;
import java.time.Duration;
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

  /** Empty if the code needs clang, and there is none. */
  public static Optional<ShadowedSolver> of(Code code, Operation operation, Duration timeout) {
    if (code instanceof Code.Native source) {
      return Optional.of(NativeShadow.clangs())
          .filter(found -> !found.isEmpty())
          .map(
              clang ->
                  new ShadowedSolver(
                      code, () -> NativeShadow.of(clang, source, operation, timeout)));
    }
    return Optional.of(
        new ShadowedSolver(code, () -> new JvmShadow((Code.Bytecode) code, operation, timeout)));
  }

  Code code() {
    return code;
  }

  /** A solver that takes shapes in memory gets them as their doubles in WKT. */
  synchronized ShadowRun run(Contract contract, Case input, Experiment experiment) {
    if (unbuilt != null) {
      throw unbuilt;
    }
    try {
      program = program != null ? program : build.get();
    } catch (ShadowLimit e) {
      unbuilt = e;
      throw e;
    }
    return program.run(
        contract
            .text(input)
            .orElseGet(
                () ->
                    InputLayout.WKT.write(
                        input, number -> Numbers.shortest(Point.of(number, number).doubleX()))),
        experiment);
  }

  /**
   * The same solver for many more cases. A JVM takes far longer to start than a run in one that
   * stays.
   */
  public Solver quickest(Solver plain) {
    Contract contract = plain.contract();
    return !contract.isSlow() || code instanceof Code.Native
        ? plain
        : new Solver() {
          @Override
          public Contract contract() {
            return contract;
          }

          @Override
          public Optional<Code> code() {
            return plain.code();
          }

          @Override
          public Outcome solve(Case input, Operation operation) {
            try {
              return ShadowedSolver.this.run(contract, input, Experiment.PLAIN).printed();
            } catch (ShadowLimit e) {
              return plain.solve(input, operation);
            }
          }
        };
  }

  @Override
  public synchronized void close() {
    if (program != null) {
      program.close();
    }
  }
}
