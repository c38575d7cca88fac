package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.util.function.Supplier;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An answer's region beside the true one. Nothing is measured until it is asked for. */
public final class Mismatch {
  private static final int DIGITS = 40;
  private static final BigFraction CANCELLED = BigFraction.of(10).pow(10 - DIGITS);

  private final Shape truth;
  private final AnswerRegion answer;
  private final Supplier<BigFraction> measureBand;
  private @Nullable ExactValue area;
  private @Nullable ExactValue lostArea;
  private @Nullable ExactValue inventedArea;
  private @Nullable BigFraction band;

  Mismatch(Shape truth, AnswerRegion answer, Supplier<BigFraction> measureBand) {
    this.truth = truth;
    this.answer = answer;
    this.measureBand = measureBand;
  }

  public AnswerRegion answer() {
    return answer;
  }

  /** The area of the points that are in just one of the two. */
  synchronized ExactValue area() {
    if (area == null) {
      area = Overlay.of(truth, answer.shape()).xor();
    }
    return area;
  }

  /** True only if that {@link #area} is below the limit. False says nothing. */
  boolean isPlainlyBelow(double limit) {
    return answer.defects().isEmpty() && RingMatch.provesBelow(limit, truth, answer.shape());
  }

  /** How much of the area rounding excuses. */
  public synchronized BigFraction band() {
    if (band == null) {
      band = measureBand.get();
    }
    return band;
  }

  /** Its difference is what the answer lacks. */
  public Overlay lost() {
    return Overlay.of(truth, answer.shape());
  }

  /** Its difference is what the answer has too much. */
  public Overlay invented() {
    return Overlay.of(answer.shape(), truth);
  }

  public synchronized ExactValue lostArea() {
    if (lostArea == null) {
      lostArea = lost().difference();
    }
    return lostArea;
  }

  public synchronized ExactValue inventedArea() {
    if (inventedArea == null) {
      inventedArea = invented().difference();
    }
    return inventedArea;
  }

  /** The area of the answer. */
  public ExactValue answerArea() {
    return Overlay.of(answer.shape()).union();
  }

  /** The answer's area minus the true one, good to nine digits. */
  BigFraction netError() {
    ExactValue more = inventedArea();
    ExactValue less = lostArea();
    BigFraction nearMore = Numbers.fraction(more.toDigits(DIGITS));
    BigFraction near = nearMore.subtract(Numbers.fraction(less.toDigits(DIGITS)));
    return near.abs().compareTo(nearMore.multiply(CANCELLED)) >= 0
        ? near
        : more.toFraction().subtract(less.toFraction());
  }
}
