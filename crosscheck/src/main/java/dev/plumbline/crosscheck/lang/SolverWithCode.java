package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.solver.Solver;

/** A solver whose code is at hand. */
public interface SolverWithCode extends Solver {
  Code code();
}
