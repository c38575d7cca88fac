package dev.plumbline.exact.geometry;

import dev.plumbline.exact.number.Int128;
import dev.plumbline.exact.number.Ratio;
import java.math.BigInteger;

/** The determinant (b - a) x (c - a), twice the signed area of the triangle abc, in integers. */
public final class Orientation {
  /** What {@link #smallSize} returns when it cannot answer. */
  static final long NOT_SMALL = -1;

  private Orientation() {}

  /** The side of the line from a to b on which c lies. */
  public static Side side(Position a, Position b, Position c) {
    long w = commonDenominator(a, b, c);
    return w != 0 ? sideInt128(a, b, c, w) : Line.through(a, b).side(c);
  }

  /**
   * The side of the line from a to b to which a point of it is moved by (h, h^2), for a vanishing
   * h. ON if a is b.
   */
  public static Side ofShift(Position a, Position b) {
    int falls = a.compareY(b);
    return Side.of(falls != 0 ? falls : b.compareX(a));
  }

  /** A denominator over which all six numerators stay below 2^62 in size, or 0 if none is seen. */
  static long commonDenominator(Position a, Position b, Position c) {
    if (a.w == b.w && a.w == c.w) {
      return a.w;
    }
    // Powers of one base, as in decimals or doubles, all divide the largest of them.
    long w = Math.max(a.w, Math.max(b.w, c.w));
    return fits(a, w) && fits(b, w) && fits(c, w) ? w : 0;
  }

  private static boolean fits(Position p, long w) {
    if (p.w == w) {
      return p.isSmall();
    }
    return p.isSmall()
        && w % p.w == 0
        && Int128.productIsSmall(p.x, w / p.w)
        && Int128.productIsSmall(p.y, w / p.w);
  }

  /** The side, given the points' {@link #commonDenominator}. */
  static Side sideInt128(Position a, Position b, Position c, long w) {
    long forA = a.w == w ? 1 : w / a.w;
    long forB = b.w == w ? 1 : w / b.w;
    long forC = c.w == w ? 1 : w / c.w;
    long ax = a.x * forA;
    long ay = a.y * forA;
    return Side.of(
        Int128.compareProducts(b.x * forB - ax, c.y * forC - ay, b.y * forB - ay, c.x * forC - ax));
  }

  /** Where the line through a and b cuts the edge from p to q, as a share of that edge. */
  public static Ratio crossing(Position a, Position b, Position p, Position q) {
    long w = Math.max(Math.max(a.w, b.w), Math.max(p.w, q.w));
    if (!(fits(a, w) && fits(b, w) && fits(p, w) && fits(q, w))) {
      return Line.through(a, b).crossing(p, q);
    }
    long ax = a.x * (w / a.w);
    long ay = a.y * (w / a.w);
    long px = p.x * (w / p.w);
    long py = p.y * (w / p.w);
    long alongX = b.x * (w / b.w) - ax;
    long alongY = b.y * (w / b.w) - ay;
    BigInteger atStart = Int128.subtractProducts(alongX, py - ay, alongY, px - ax);
    BigInteger fall =
        Int128.subtractProducts(alongX, py - q.y * (w / q.w), alongY, px - q.x * (w / q.w));
    return new Ratio(atStart, fall);
  }

  /** The size of the numerators' determinant if they share a denominator and it is below 2^62. */
  static long smallSize(Position a, Position b, Position c) {
    if (!a.isSmall() || a.w != b.w || a.w != c.w) {
      return NOT_SMALL;
    }
    long bx = b.x - a.x;
    long by = b.y - a.y;
    long cx = c.x - a.x;
    long cy = c.y - a.y;
    if (!Int128.productIsSmall(bx, cy) || !Int128.productIsSmall(by, cx)) {
      return NOT_SMALL;
    }
    long size = Math.abs(bx * cy - by * cx);
    return size < 1L << 62 ? size : NOT_SMALL;
  }
}
