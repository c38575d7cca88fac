package dev.plumbline.exact.geometry;

import dev.plumbline.exact.geometry.Position.Homogeneous;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.number.Ratio;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A directed line in integers of any size: the points (x, y) with a x + b y + c = 0. The expression
 * is positive on its left.
 */
final class Line {
  private final BigInteger a;
  private final BigInteger b;
  private final BigInteger c;
  private final Tuning tuning;
  private final @Nullable Line shortened;

  private Line(BigInteger a, BigInteger b, BigInteger c, Tuning tuning) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.tuning = tuning;
    int leading = tuning.get(Threshold.LEADING_BITS);
    int cut = Math.max(Math.max(a.bitLength(), b.bitLength()), c.bitLength()) - leading;
    shortened =
        cut > leading
            ? new Line(a.shiftRight(cut), b.shiftRight(cut), c.shiftRight(cut), tuning)
            : null;
  }

  static Line through(Position from, Position to) {
    return through(from, to, Tuning.DEFAULT);
  }

  /** The cross product of the two points' homogeneous coordinates. */
  static Line through(Position from, Position to, Tuning tuning) {
    Homogeneous p = from.homogeneous();
    Homogeneous q = to.homogeneous();
    return new Line(
        p.y().multiply(q.w()).subtract(p.w().multiply(q.y())),
        p.w().multiply(q.x()).subtract(p.x().multiply(q.w())),
        p.x().multiply(q.y()).subtract(p.y().multiply(q.x())),
        tuning);
  }

  /**
   * Shortening takes less than 1 off each scaled coefficient, and so changes the expression by less
   * than |x| + |y| + w. Beyond that its sign is the true one.
   */
  Side side(Position point) {
    Homogeneous p = point.homogeneous();
    if (shortened != null) {
      BigInteger value = shortened.at(p);
      if (value.abs().compareTo(p.x().abs().add(p.y().abs()).add(p.w())) >= 0) {
        tuning.took(Shortcut.SHORTENED_LINE);
        return Side.of(value.signum());
      }
    }
    return Side.of(at(p).signum());
  }

  /** Where this meets a line that is not parallel, as a share of the way from p to q. */
  Ratio crossing(Position p, Position q) {
    Homogeneous start = p.homogeneous();
    Homogeneous end = q.homogeneous();
    BigInteger atStart = at(start);
    BigInteger atEnd = at(end);
    if (!start.w().equals(end.w())) {
      atStart = atStart.multiply(end.w());
      atEnd = atEnd.multiply(start.w());
    }
    return new Ratio(atStart, atStart.subtract(atEnd));
  }

  /** The expression at a point, times the point's positive denominator. */
  private BigInteger at(Homogeneous p) {
    return a.multiply(p.x()).add(b.multiply(p.y())).add(c.multiply(p.w()));
  }
}
