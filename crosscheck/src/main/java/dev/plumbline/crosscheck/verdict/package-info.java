/**
 * Decides exactly whether a solver was right. Start at {@code Referee}, which runs the solver and
 * returns a {@code Comparison}: its outcome, the exact value, and the {@code Verdict} under a
 * {@code Tolerance}. A {@code SolverTrial} adds the case and the size of the error, by which
 * failures are ranked.
 */
package dev.plumbline.crosscheck.verdict;
