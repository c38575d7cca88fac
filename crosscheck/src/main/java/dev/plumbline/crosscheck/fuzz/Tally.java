package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.verdict.SolverTrial;

/**
 * How a solver did on one family.
 *
 * @param known how many more failed, and the baseline with them
 * @param skipped how many of them the solver declined
 * @param worstError the greatest severity among the answers, right or wrong, but for those
 */
public record Tally(
    String family, long cases, long failures, long known, long skipped, double worstError) {
  static Tally of(String family) {
    return new Tally(family, 0, 0, 0, 0, 0);
  }

  Tally plus(SolverTrial trial, boolean isKnown) {
    boolean answered = trial.comparison().isAnswered() && !isKnown;
    return new Tally(
        family,
        cases + 1,
        failures + (trial.isFailure() && !isKnown ? 1 : 0),
        known + (isKnown ? 1 : 0),
        skipped + (trial.isSkipped() ? 1 : 0),
        answered ? Math.max(worstError, trial.severity()) : worstError);
  }
}
