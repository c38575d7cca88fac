package dev.plumbline.exact;

import dev.plumbline.exact.Point.Homogeneous;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A directed line in integers of any size: the points (x, y) with a x + b y + c = 0. The expression
 * is positive on its left.
 */
final class Line {
  /** The leading bits of very long coefficients that are tried first. */
  private static final int LEADING_BITS = 256;

  private final BigInteger a;
  private final BigInteger b;
  private final BigInteger c;
  private final @Nullable Line shortened;

  private Line(BigInteger a, BigInteger b, BigInteger c) {
    this.a = a;
    this.b = b;
    this.c = c;
    int cut = Math.max(Math.max(a.bitLength(), b.bitLength()), c.bitLength()) - LEADING_BITS;
    shortened =
        cut > LEADING_BITS
            ? new Line(a.shiftRight(cut), b.shiftRight(cut), c.shiftRight(cut))
            : null;
  }

  /** The cross product of the two points' homogeneous coordinates. */
  static Line through(Point from, Point to) {
    Homogeneous p = from.homogeneous();
    Homogeneous q = to.homogeneous();
    return new Line(
        p.y().multiply(q.w()).subtract(p.w().multiply(q.y())),
        p.w().multiply(q.x()).subtract(p.x().multiply(q.w())),
        p.x().multiply(q.y()).subtract(p.y().multiply(q.x())));
  }

  /**
   * Shortening takes less than 1 off each scaled coefficient, and so changes the expression by less
   * than |x| + |y| + w. Beyond that its sign is the true one.
   */
  Side side(Point point) {
    Homogeneous p = point.homogeneous();
    if (shortened != null) {
      BigInteger value = shortened.at(p);
      if (value.abs().compareTo(p.x().abs().add(p.y().abs()).add(p.w())) >= 0) {
        return Side.of(value.signum());
      }
    }
    return Side.of(at(p).signum());
  }

  /** Where this meets a line that is not parallel, as a share of the way from p to q. */
  Ratio crossing(Point p, Point q) {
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
