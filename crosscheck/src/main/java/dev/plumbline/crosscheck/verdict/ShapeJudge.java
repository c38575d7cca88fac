package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Compares a geometry with the true result, as sets of points.
 *
 * @param proof only spares work: the verdict is the same with {@link QuickProof#NOTHING}
 */
record ShapeJudge(
    Referee referee, Case input, ExactResult truth, Mismatch mismatch, QuickProof proof)
    implements AnswerJudge {
  private static final int DIGITS = 20;

  /** How many times the band's reach from an edge is beyond all doubt of rounding. */
  private static final int FAR = 100;

  static ShapeJudge of(Referee referee, Case input, ExactResult truth, Outcome.Geometry geometry) {
    Outcome.Geometry read = referee.shapeRules().fill().map(geometry::filled).orElse(geometry);
    ResultScale scale = new ResultScale(input, referee.operation(), truth.shape());
    Mismatch mismatch = new Mismatch(scale, AnswerRegion.of(read), referee.resolution());
    boolean invalid = isInvalid(mismatch, referee.shapeRules());
    QuickProof proof = invalid ? QuickProof.NOTHING : QuickProof.of(mismatch, referee.tolerance());
    return new ShapeJudge(referee, input, truth, mismatch, proof);
  }

  private static boolean isInvalid(Mismatch mismatch, ShapeRules rules) {
    return !mismatch.grossDefects().isEmpty()
        || (rules.requireValid() && mismatch.ogcFault().isPresent());
  }

  @Override
  public boolean plainlyPasses() {
    return proof != QuickProof.NOTHING;
  }

  @Override
  public Verdict verdict() {
    if (!plainlyPasses() && isInvalid(mismatch, referee.shapeRules())) {
      return Verdict.INVALID;
    }
    if (proof == QuickProof.AGREES || mismatch.area().signum() == 0) {
      return Verdict.AGREE;
    }
    ExactValue exact = truth.value();
    if (!plainlyPasses() && missesAPart(mismatch, exact)) {
      // Rounding the input may turn noise into a result, which the solver then has to find.
      return isNoise(mismatch.scale(), exact) && isRightForDoubles(true)
          ? Verdict.INPUT_ROUNDING
          : Verdict.WRONG;
    }
    if (accepts(mismatch.area(), exact, mismatch)) {
      return Verdict.AGREE;
    }
    if (isRightForDoubles(false)) {
      return Verdict.INPUT_ROUNDING;
    }
    return plainlyPasses() || accepts(Overlay.of(mismatch.unexcused()).union(), exact, mismatch)
        ? Verdict.OUTPUT_ROUNDING
        : Verdict.WRONG;
  }

  private boolean accepts(ExactValue error, ExactValue exact, Mismatch shapes) {
    return referee.tolerance().acceptsError(error, exact, shapes.scale());
  }

  /**
   * Whether a well-resolved piece was lost or invented. An island may be a billionth of the area of
   * its continent, and so within the tolerance.
   */
  private boolean missesAPart(Mismatch shapes, ExactValue exact) {
    return referee.tolerance().isDefault() && (hasWidePiece(shapes, exact) || hasFarPiece(shapes));
  }

  /** Rounding errs along the edges. Away from them, large coordinates excuse nothing. */
  private static boolean hasFarPiece(Mismatch shapes) {
    if (shapes.unexcused().polygons().isEmpty()) {
      return false;
    }
    ResultScale scale = shapes.scale();
    BigFraction far =
        Numbers.max(
            Bounds.of(scale.input().points()).largest().multiply(ResultScale.SPECK),
            shapes.distance().multiply(FAR));
    return RingLength.hasPieceWiderThan(
        RingLength.meanWidth(scale.result()).multiply(ResultScale.SPECK),
        new RoundingBand(scale.input(), far).outside(shapes.unexcused()));
  }

  /**
   * A result that is empty, or only noise, does not show how coarse its numbers are. The edges
   * around it do, and so does the piece itself.
   */
  private boolean hasWidePiece(Mismatch shapes, ExactValue exact) {
    ResultScale scale = shapes.scale();
    BigFraction speck = Bounds.of(scale.result()).largest().multiply(ResultScale.SPECK);
    BigFraction width = Numbers.max(speck, shapes.distance());
    List<Shape> wide =
        shapes.unexcused().polygons().stream()
            .map(Shape::of)
            .filter(piece -> RingLength.hasPieceWiderThan(width, piece))
            .toList();
    if (wide.isEmpty() || !isNoise(scale, exact)) {
      return !wide.isEmpty();
    }
    BigFraction around = scale.largestAround();
    return wide.stream()
        .anyMatch(
            piece ->
                RingLength.hasPieceWiderThan(
                    Numbers.max(around, Bounds.of(piece).largest()).multiply(ResultScale.SPECK),
                    piece));
  }

  private boolean isNoise(ResultScale scale, ExactValue exact) {
    return exact.compareTo(referee.tolerance().absoluteFor(scale)) <= 0;
  }

  private boolean isRightForDoubles(boolean inEveryPart) {
    return Referee.isRightForDoubles(
        input,
        rounded -> {
          ResultScale scale = ResultScale.of(rounded, referee.operation());
          Mismatch shapes = new Mismatch(scale, mismatch.answer(), referee.resolution());
          ExactValue exact = Overlay.of(scale.result()).union();
          return accepts(shapes.area(), exact, shapes)
              && !(inEveryPart && missesAPart(shapes, exact));
        });
  }

  @Override
  public BigFraction value(int digits) {
    return Numbers.fraction(mismatch.answerArea().toDigits(digits));
  }

  @Override
  public BigFraction error() {
    return mismatch.netError();
  }

  @Override
  public BigFraction size() {
    return Numbers.fraction(mismatch.area().toDigits(DIGITS));
  }

  @Override
  public Optional<Mismatch> shapes() {
    return Optional.of(mismatch);
  }

  /** By the area that is wrong or defective beyond what rounding excuses. */
  @Override
  public double severity(boolean failed) {
    if (!failed) {
      return 0;
    }
    BigDecimal area = Overlay.of(mismatch.unexcused()).union().toDigits(DIGITS);
    for (AnswerRegion.Defect defect : mismatch.grossDefects()) {
      area = area.max(defect.area().toDigits(DIGITS));
    }
    return referee.share(Numbers.fraction(area), input, truth.value(), true);
  }
}
