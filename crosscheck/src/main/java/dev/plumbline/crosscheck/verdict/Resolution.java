package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How finely a solver holds coordinates, and so how much of an error its rounding excuses.
 *
 * @param snap how far it may move a vertex; if empty, two ulps of the largest coordinate
 * @param floats whether it works in float32 rather than in doubles
 */
public record Resolution(Optional<BigFraction> snap, boolean floats) {
  /** That of a solver in doubles. */
  public static final Resolution DOUBLES = new Resolution(Optional.empty(), false);

  /** Above pi. */
  private static final BigFraction PI = BigFraction.of(355, 113);

  /** Above the rounding error of a sum of a billion positive doubles. */
  private static final double UPWARDS = 1 + 0x1p-22;

  /**
   * An upper bound on the area within {@link #distance} of the case's edges. Around a ring of
   * length L that is at most 2 d L + pi d^2. If no vertex moves further than d, neither does any
   * point of an edge, and so nothing outside this band can change sides.
   */
  BigFraction band(Case input) {
    Bounds box = Bounds.of(input.points());
    BigFraction unit = box.width().add(box.height());
    double length = 0;
    int rings = 0;
    for (Shape shape : input.shapes()) {
      for (Polygon polygon : shape.polygons()) {
        for (List<Point> ring : polygon.rings()) {
          length += unit.signum() == 0 ? 0 : length(ring, unit);
          rings++;
        }
      }
    }
    BigFraction d = distance(box);
    BigFraction sides = unit.multiply(BigFraction.from(2 * length * UPWARDS));
    return sides.add(d.multiply(PI).multiply(rings)).multiply(d);
  }

  /** In a unit that keeps doubles in range. Differences are exact, so nothing cancels. */
  private static double length(List<Point> ring, BigFraction unit) {
    List<BigFraction> xs = ring.stream().map(Point::x).toList();
    List<BigFraction> ys = ring.stream().map(Point::y).toList();
    double length = 0;
    for (int i = 0; i < ring.size(); i++) {
      int next = (i + 1) % ring.size();
      length +=
          StrictMath.hypot(
              xs.get(next).subtract(xs.get(i)).divide(unit).doubleValue(),
              ys.get(next).subtract(ys.get(i)).divide(unit).doubleValue());
    }
    return length;
  }

  /** How far the solver may move a vertex of a case with this box. */
  public BigFraction distance(Bounds box) {
    if (snap.isPresent()) {
      return snap.get();
    }
    BigFraction largest = box.largest();
    double ulp = floats ? Math.ulp(largest.floatValue()) : Math.ulp(largest.doubleValue());
    return Double.isFinite(ulp) ? BigFraction.from(2 * ulp) : largest.divide(1L << 51);
  }
}
