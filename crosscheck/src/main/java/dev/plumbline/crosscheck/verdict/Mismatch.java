package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An answer's region beside the true one. Nothing is measured until it is asked for. */
public final class Mismatch {
  private static final int DIGITS = 40;

  /** In units of the distance. Two sides that each move by it in x and in y overlap by under 3. */
  private static final int WIDEST_DEFECT = 4;

  private static final BigFraction CANCELLED = BigFraction.of(10).pow(10 - DIGITS);

  private final ResultScale scale;
  private final Shape truth;
  private final AnswerRegion answer;
  private final Resolution resolution;
  private final Map<String, ExactValue> areas = new ConcurrentHashMap<>();
  private @Nullable RoundingBand band;
  private @Nullable Shape unexcused;

  Mismatch(ResultScale scale, AnswerRegion answer, Resolution resolution) {
    this.scale = scale;
    this.answer = answer;
    this.resolution = resolution;
    truth = scale.result();
  }

  public AnswerRegion answer() {
    return answer;
  }

  ResultScale scale() {
    return scale;
  }

  /** The area of the points that are in just one of the two. */
  public ExactValue area() {
    return areas.computeIfAbsent("xor", key -> lost().xor());
  }

  /** Those of these points that are too far from every edge for rounding to excuse. */
  synchronized Shape unexcused() {
    if (unexcused == null) {
      unexcused = band().outside(lost().xorShape());
    }
    return unexcused;
  }

  synchronized RoundingBand band() {
    if (band == null) {
      band = resolution.band(scale);
    }
    return band;
  }

  /** How far the solver may move a vertex. */
  public BigFraction distance() {
    return band().distance();
  }

  /** The same, or 0 if it is two ulps of a double, which is too fine for doubles to decide by. */
  double coarseDistance() {
    return resolution.equals(Resolution.DOUBLES) ? 0 : distance().doubleValue();
  }

  /** The first of the OGC's rules that the answer breaks. */
  Optional<String> ogcFault() {
    return answer.ogcFault(resolution.type());
  }

  /** The defects of the answer that rounding cannot have made: too large, or too wide. */
  public List<AnswerRegion.Defect> grossDefects() {
    if (answer.defects().isEmpty()) {
      return List.of();
    }
    BigFraction widest = distance().multiply(WIDEST_DEFECT);
    return answer.defects().stream()
        .filter(
            defect ->
                defect.area().compareTo(band().area()) > 0
                    || RingLength.hasPieceWiderThan(widest, defect.region()))
        .toList();
  }

  /** Its difference is what the answer lacks. */
  public Overlay lost() {
    return Overlay.of(truth, answer.shape());
  }

  /** Its difference is what the answer has too much. */
  public Overlay invented() {
    return Overlay.of(answer.shape(), truth);
  }

  public ExactValue lostArea() {
    return areas.computeIfAbsent("lost", key -> lost().difference());
  }

  public ExactValue inventedArea() {
    return areas.computeIfAbsent("invented", key -> invented().difference());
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
