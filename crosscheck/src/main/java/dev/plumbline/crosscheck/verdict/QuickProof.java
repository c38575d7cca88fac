package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.verdict.match.RingMatch;
import dev.plumbline.crosscheck.verdict.match.RoundedRings;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Optional;

/** What doubles can prove of a shape that was answered, without any overlay. */
enum QuickProof {
  /** It is within the tolerance, and has lost or invented no piece. */
  AGREES,
  /** All that it lost or invented is in the band, so it agrees or is excused. */
  IN_BAND,
  /** It may be right or wrong. */
  NOTHING;

  private static final double SPECK = ResultScale.SPECK.doubleValue();

  static QuickProof of(Mismatch mismatch, Tolerance tolerance) {
    if (!mismatch.answer().isEvenOdd()) {
      return NOTHING;
    }
    Shape result = mismatch.scale().result();
    RoundedRings truth = new RoundedRings(List.of(result));
    RoundedRings answer = new RoundedRings(List.of(mismatch.answer().shape()));
    if (!truth.suitDoubles() || !answer.suitDoubles()) {
      return NOTHING;
    }
    if (truth.isEmpty() && answer.isEmpty()) {
      return AGREES;
    }
    double limit = tolerance.allowsAtLeast(truth.areaAtLeast());
    // The second is below the result's mean width, by which a piece far from every edge is judged.
    double size = Math.min(truth.largest(), truth.areaAtLeast() / truth.length());
    double width = tolerance.isDefault() ? SPECK * size : Double.POSITIVE_INFINITY;
    double distance = mismatch.coarseDistance();
    double reach = distance > 0 ? distance : limit / (truth.length() + answer.length());
    Optional<RingMatch> match = RingMatch.of(truth, answer, reach);
    if (match.isEmpty()) {
      return NOTHING;
    }
    if (match.get().isBelow(limit, width)) {
      return AGREES;
    }
    return distance > 0
            && match.get().isInBand(new RoundedRings(mismatch.scale().input().shapes()), distance)
        ? IN_BAND
        : NOTHING;
  }
}
