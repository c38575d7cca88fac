package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import dev.plumbline.crosscheck.solver.Solver;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The code behind a solver, where it is at hand. */
public interface Code {
  static Optional<Code> of(Solver solver) {
    return solver instanceof SolverWithCode own ? Optional.of(own.code()) : Optional.empty();
  }

  /** The user's own source files, as they were typed. */
  List<Path> sources();

  /** The file that has this name in the compiled code, or for the user. */
  SourceText source(String compiledName);

  /** A sentence on what to install, if it cannot be instrumented on this machine. */
  default Optional<String> missingTool() {
    return Optional.empty();
  }

  /** Whether {@link #inspect} can tell anything of a run that ends with an answer. */
  default boolean hasSanitizers() {
    return false;
  }

  /**
   * Runs it once, in a way that tells where it goes wrong, and returns those places in order.
   *
   * @param patience after which it is asked where it is, and ended
   * @throws ShadowLimit if it cannot be built so
   */
  List<Incident> inspect(String input, Operation operation, Duration patience);

  /**
   * Rewrites it to run under the shadow, unless that has been done.
   *
   * @param timeout for each run
   * @throws ShadowLimit if it cannot be
   */
  ShadowProgram shadowed(Operation operation, Duration timeout);
}
