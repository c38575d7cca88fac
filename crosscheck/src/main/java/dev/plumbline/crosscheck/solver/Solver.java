package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import java.util.Optional;

/** A program under test. Implementations may be called from several threads at once. */
public interface Solver extends AutoCloseable {
  /** The name that reports show. */
  String name();

  /** Runs the program. Whatever goes wrong inside it comes back as an outcome. */
  Outcome solve(Case input, Operation operation);

  /**
   * Called when this thread's last outcome has been found to fail. If that was no answer to this
   * case at all, but a stray line of a program that stays running, returns the true outcome.
   */
  default Optional<Outcome> correction(Case input, Operation operation) {
    return Optional.empty();
  }

  /**
   * Sees that this thread's next case meets a new process. Returns false where every case does, or
   * there is no process.
   */
  default boolean restart() {
    return false;
  }

  /** The solver that will really run on this input, where this one only chooses among others. */
  default Solver chooseFor(Case input, Operation operation) {
    return this;
  }

  /** Whether the case can be put to the program at all, in the form that it reads. */
  default boolean accepts(Case input) {
    return true;
  }

  /** Whether there is a program to experiment with, rather than one answer to one case. */
  default boolean takesOtherCases() {
    return true;
  }

  /** Whether a run costs milliseconds rather than microseconds, however small the case. */
  default boolean isSlow() {
    return false;
  }

  /** Ends whatever is still running. */
  @Override
  default void close() {}
}
