package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.solver.Outcome;
import java.util.List;
import java.util.Optional;

/**
 * A program that has been rewritten to report to a {@link ShadowEngine}. One thread runs it at a
 * time.
 */
public interface ShadowProgram extends AutoCloseable {
  /**
   * Runs it in a child process.
   *
   * @throws ShadowLimit if the run cannot be followed to its end
   */
  ShadowRun run(String input, Experiment experiment);

  /** The names of the compiled libraries in it, whose code has no shadows. */
  default List<String> unfollowedLibraries() {
    return List.of();
  }

  /** The outcome of a plain build that fuses no multiply-add, if the usual one may fuse some. */
  default Optional<Outcome> unfused(String input) {
    return Optional.empty();
  }

  /** The same program, as it runs where the machine fuses them in each of the usual ways. */
  default List<ShadowProgram> fused() {
    return List.of();
  }

  /** Ends whatever is still running. */
  @Override
  default void close() {}
}
