package dev.plumbline.crosscheck.verdict;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** One answer beside the truth. Each form of answer has its own way to be off. */
public sealed interface AnswerJudge permits NumberJudge, ShapeJudge {
  Verdict verdict();

  /** True only if the verdict is no failure, which may be far quicker to tell than the verdict. */
  default boolean plainlyPasses() {
    return false;
  }

  /** The number that was answered, or to so many digits the area of the shape. */
  BigFraction value(int digits);

  /** That minus the exact value, good to six digits. */
  BigFraction error();

  /** The size of the error. For a shape, what was lost and what was invented add up. */
  BigFraction size();

  /** As {@link SolverTrial} has it, for a failure, or an answer that agrees or plainly passes. */
  double severity(boolean failed);

  /** For a shape, how it differs from the true one. */
  Optional<Mismatch> shapes();
}
