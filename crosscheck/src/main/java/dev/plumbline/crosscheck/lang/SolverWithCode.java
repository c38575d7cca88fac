package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.solver.Solver;
import java.time.Duration;

/** A solver whose code is at hand. */
public interface SolverWithCode extends Solver {
  Code code();

  /** The same for experiments, in which a run gets no more than this time. It is closed apart. */
  default Solver within(Duration patience) {
    return this;
  }
}
