package dev.plumbline.crosscheck.shrink;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How much there is to read in a case. Every step of shrinking lowers it, so shrinking ends.
 *
 * @param shapes counts first
 * @param vertices counts next
 * @param ink the characters of the coordinates, with significant digits counted twice, so that
 *     48000 is simpler than 48003
 */
public record Size(int shapes, int vertices, long ink) implements Comparable<Size> {
  private static final Comparator<Size> ORDER =
      Comparator.comparingInt(Size::shapes)
          .thenComparingInt(Size::vertices)
          .thenComparingLong(Size::ink);

  /** Measures a case. */
  public static Size of(Case input) {
    List<Point> points = input.points();
    long ink = 0;
    for (Point point : points) {
      ink += ink(point.x()) + ink(point.y());
    }
    return new Size(input.shapes().size(), points.size(), ink);
  }

  static int ink(BigFraction value) {
    return Numbers.decimal(value)
        .map(Size::ink)
        .orElseGet(() -> 3 * Numbers.quotient(value).length());
  }

  private static int ink(BigDecimal value) {
    int significant = value.signum() == 0 ? 0 : value.stripTrailingZeros().precision();
    return value.toPlainString().length() + significant;
  }

  @Override
  public int compareTo(Size other) {
    return ORDER.compare(this, other);
  }
}
