/**
 * Decides exactly whether a solver was right. Start at {@code Referee}, which runs the solver and
 * returns a {@code Comparison}: its outcome, the exact value, and the {@code Verdict} under a
 * {@code Tolerance}. A {@code SolverTrial} adds the case and the size of the error, by which
 * failures are ranked.
 *
 * <p>{@code NumberJudge} and {@code ShapeJudge} each give the verdict on one form of answer. A
 * shape's rings become an {@code AnswerRegion}, whose {@code Mismatch} with the true result is held
 * to what the solver's {@code Resolution} excuses. {@code RingMatch} spares most right answers that
 * work.
 */
package dev.plumbline.crosscheck.verdict;
