package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import java.time.Duration;
import java.util.Optional;

/** A solver whose code is at hand. */
public interface SolverWithCode extends Solver {
  Code code();

  /**
   * What it answers if some outcomes of one test have the opposite effect, or a sum the other sign.
   * Another compiler may have built it for that. Empty if it cannot be run so.
   *
   * @param first the test's first edge
   * @param outcomes a bit for each of its edges that is reversed
   */
  default Optional<Outcome> reversing(int first, int outcomes, Case input, Operation operation) {
    return Optional.empty();
  }

  /** The same for experiments, in which a run gets no more than this time. It is closed apart. */
  default SolverWithCode within(Duration patience) {
    return this;
  }
}
