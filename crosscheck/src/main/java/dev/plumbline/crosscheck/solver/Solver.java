package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;

/** A program under test. Implementations may be called from several threads at once. */
public interface Solver {
  /** The name that reports show. */
  String name();

  /** Runs the program. Whatever goes wrong inside it comes back as an outcome. */
  Outcome solve(Case input, Operation operation);

  /** The solver that will really run on this input, where this one only chooses among others. */
  default Solver chooseFor(Case input, Operation operation) {
    return this;
  }

  /** Whether the case can be put to the program at all, in the form that it reads. */
  default boolean accepts(Case input) {
    return true;
  }

  /** Whether a run costs milliseconds rather than microseconds, however small the case. */
  default boolean isSlow() {
    return false;
  }
}
