package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.SolverTrial;

/**
 * How a solver did on one family.
 *
 * @param family its name
 * @param cases how many were run
 * @param failures how many of those failed
 * @param worstError the greatest severity among the answers, right or wrong
 */
public record Tally(String family, long cases, long failures, double worstError) {
  Tally plus(SolverTrial trial) {
    boolean answered = trial.comparison().outcome() instanceof Outcome.Answer;
    return new Tally(
        family,
        cases + 1,
        failures + (trial.verdict().isFailure() ? 1 : 0),
        answered ? Math.max(worstError, trial.severity()) : worstError);
  }
}
