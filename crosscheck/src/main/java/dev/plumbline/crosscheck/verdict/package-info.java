/**
 * Decides exactly whether a solver was right. Start at {@code Referee}, which runs the solver and
 * returns a {@code Comparison}: its outcome, the {@code ExactResult}, and the {@code Verdict} under
 * a {@code Tolerance}. A {@code SolverTrial} adds the case and the size of the error, by which
 * failures are ranked.
 *
 * <p>{@code NumberJudge} and {@code ShapeJudge} are each the {@code AnswerJudge} for one form of
 * answer. A shape's rings, read by the {@code ShapeRules}, become an {@code AnswerRegion}. Its
 * {@code Mismatch} with the true result is excused within the {@code RoundingBand} that the
 * solver's {@code Resolution} gives. A {@code QuickProof} spares most right answers that work.
 *
 * <p>The defaults of both follow the {@code ResultScale}, which {@code RingLength} helps to
 * measure. {@code SnapHint} tells when a failure may be only the solver's rounding.
 */
package dev.plumbline.crosscheck.verdict;
