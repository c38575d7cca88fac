package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.verdict.SolverTrial;

/**
 * How a solver did on one family.
 *
 * @param skipped how many of them the solver declined
 * @param worstError the greatest severity among the answers, right or wrong
 */
public record Tally(String family, long cases, long failures, long skipped, double worstError) {
  Tally plus(SolverTrial trial) {
    boolean answered = trial.comparison().isAnswered();
    return new Tally(
        family,
        cases + 1,
        failures + (trial.isFailure() ? 1 : 0),
        skipped + (trial.isSkipped() ? 1 : 0),
        answered ? Math.max(worstError, trial.severity()) : worstError);
  }
}
