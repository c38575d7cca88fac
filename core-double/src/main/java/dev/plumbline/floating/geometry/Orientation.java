package dev.plumbline.floating.geometry;

import dev.plumbline.floating.number.Total;

/**
 * The determinant (b - a) x (c - a), twice the signed area of the triangle abc, in doubles.
 *
 * <p>Where its two products cancel, their rounding errors are added back, so the result keeps its
 * leading digits however small it is. That matters beyond the sign: two nearly parallel edges agree
 * on where they cross only if their determinants are that good.
 */
public final class Orientation {
  /** A difference that keeps this share of its operands has lost at most three bits. */
  private static final double SAFE = 0x1p-3;

  private Orientation() {}

  /** The side of the line from a to b on which c lies, without a tolerance. */
  public static Side side(Position a, Position b, Position c) {
    return turn(a, b, a, c);
  }

  /** The side of the direction ab to which the direction cd points, without a tolerance. */
  public static Side turn(Position a, Position b, Position c, Position d) {
    double cross = cross(a, b, c, d);
    return cross == 0 ? Side.ON : cross < 0 ? Side.RIGHT : Side.LEFT;
  }

  public static double determinant(Position a, Position b, Position c) {
    return cross(a, b, a, c);
  }

  /**
   * Where the line through a and b meets the segment from p to q, as a share of the way. The ends
   * must be on opposite sides.
   */
  public static double crossing(Position a, Position b, Position p, Position q) {
    double before = Math.abs(determinant(a, b, p));
    double after = Math.abs(determinant(a, b, q));
    return before == 0 ? 0 : before / (before + after);
  }

  /** The cross product (b - a) x (d - c). */
  private static double cross(Position a, Position b, Position c, Position d) {
    double left = (b.x() - a.x()) * (d.y() - c.y());
    double right = (b.y() - a.y()) * (d.x() - c.x());
    if (Math.abs(left - right) >= SAFE * (Math.abs(left) + Math.abs(right))) {
      return left - right;
    }
    Total total = new Total();
    addProduct(a.x(), b.x(), c.y(), d.y(), total);
    addProduct(b.y(), a.y(), c.x(), d.x(), total);
    return total.value();
  }

  /** Adds (b - a)(d - c), with all that rounding takes from the two differences. */
  private static void addProduct(double a, double b, double c, double d, Total total) {
    double lostFirst = Total.lost(b, -a);
    double lostSecond = Total.lost(d, -c);
    total.addProduct(b - a, d - c);
    total.addProduct(b - a, lostSecond);
    total.addProduct(lostFirst, d - c);
    total.addProduct(lostFirst, lostSecond);
  }
}
