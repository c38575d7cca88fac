package dev.plumbline.exact;

import dev.plumbline.exact.Point.Homogeneous;
import java.math.BigInteger;

/**
 * A directed line in integers of any size: the points (x, y) with a x + b y + c = 0. The expression
 * is positive on its left.
 *
 * @param a the weight of x
 * @param b the weight of y
 * @param c the constant
 */
record Line(BigInteger a, BigInteger b, BigInteger c) {
  /** The cross product of the two points' homogeneous coordinates. */
  static Line through(Point from, Point to) {
    Homogeneous p = from.homogeneous();
    Homogeneous q = to.homogeneous();
    return new Line(
        p.y().multiply(q.w()).subtract(p.w().multiply(q.y())),
        p.w().multiply(q.x()).subtract(p.x().multiply(q.w())),
        p.x().multiply(q.y()).subtract(p.y().multiply(q.x())));
  }

  Side side(Point point) {
    return Side.of(at(point.homogeneous()).signum());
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
