package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Compares a geometry with the true result, as sets of points.
 *
 * @param referee what was asked for, and how close it has to come
 * @param input the case
 * @param exact the area of the true result
 */
record ShapeJudge(Referee referee, Case input, ExactValue exact) {
  private static final int DIGITS = 17;

  Mismatch compare(Outcome.Geometry geometry) {
    Shape truth = referee.operation().shape(input.overlay());
    return new Mismatch(truth, AnswerRegion.of(geometry), () -> referee.resolution().band(input));
  }

  Verdict verdict(Mismatch mismatch) {
    if (!mismatch.answer().defects().isEmpty()
        && defectiveArea(mismatch).compareTo(mismatch.band()) > 0) {
      return Verdict.INVALID;
    }
    if (mismatch.isPlainlyBelow(referee.tolerance().allowsAtLeast(exact, input))
        || tolerates(mismatch.area(), exact)) {
      return Verdict.AGREE;
    }
    if (Referee.isRightForDoubles(input, rounded -> isRight(mismatch.answer().shape(), rounded))) {
      return Verdict.INPUT_ROUNDING;
    }
    return mismatch.area().compareTo(mismatch.band()) <= 0
        ? Verdict.OUTPUT_ROUNDING
        : Verdict.WRONG;
  }

  /** The area that is wrong or defective, less what rounding excuses, to some digits. */
  BigFraction excess(Mismatch mismatch) {
    BigDecimal area = mismatch.area().toDigits(DIGITS);
    if (!mismatch.answer().defects().isEmpty()) {
      area = area.max(defectiveArea(mismatch).toDigits(DIGITS));
    }
    return Numbers.fraction(area).subtract(mismatch.band());
  }

  private static ExactValue defectiveArea(Mismatch mismatch) {
    return Overlay.of(mismatch.answer().defective()).union();
  }

  private boolean tolerates(ExactValue error, ExactValue value) {
    return referee.tolerance().acceptsError(error, value, input, referee.operation());
  }

  private boolean isRight(Shape answer, Case other) {
    Shape truth = referee.operation().shape(other.overlay());
    return tolerates(Overlay.of(truth, answer).xor(), Overlay.of(truth).union());
  }
}
