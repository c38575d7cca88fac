package dev.plumbline.exact.geometry;

/**
 * Every floating-point error bound of this module, each with its proof. A double settles a question
 * only when it clears its bound; otherwise the integers are asked.
 *
 * <p><b>Given.</b> Let u = 2^-53. A true coordinate need not be a double. {@link Frame} supplies a
 * double c within 4u|c| + 2^-1074 of it, or an infinity where it is beyond {@link #LARGEST}. So no
 * product of two differences of finite coordinates overflows. An infinity makes a bound infinite or
 * NaN, and every test here is written to answer "unsure" for those.
 */
public final class Filter {
  /** The largest finite coordinate. */
  static final double LARGEST = 0x1p500;

  private static final double SIXTEEN_U = 0x1p-49;

  /** Far above any underflow error, with a square that is still a normal number. */
  private static final double FLOOR = 0x1p-500;

  /** What is known of a true determinant. */
  public enum Sign {
    POSITIVE,
    NEGATIVE,
    UNSURE
  }

  private Filter() {}

  /** The determinant (b - a) x (c - a), positive if c is left of the line from a to b. */
  public static double determinant(
      double ax, double ay, double bx, double by, double cx, double cy) {
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  }

  /**
   * A bound on the distance from {@link #determinant} to the determinant of the true points.
   *
   * <p>Let M be the sum of the six coordinates' sizes, and L the sum of the four computed
   * differences' sizes. A difference inherits 4uM + 2^-1073 from its operands and adds at most uM
   * by rounding, so it is off by at most e = 5uM + 2^-1073. Moving each of the four factors by e
   * moves the determinant by at most eL + 2e^2. No factor exceeds M(1 + u), so rounding the two
   * products and their difference adds less than 3uML + 2^-1074. The total is below 8uML + 2^-1073
   * (L + 1) + 2e^2. With s = 16uM + 2^-500, that is at most s(L + s) / 2. The spare factor of two
   * covers the dozen roundings in the bound itself.
   */
  static double error(double ax, double ay, double bx, double by, double cx, double cy) {
    double sizes = size(ax, ay) + size(bx, by) + size(cx, cy);
    return error(sizes, size(bx - ax, by - ay) + size(cx - ax, cy - ay));
  }

  private static double error(double sizes, double differences) {
    double s = SIXTEEN_U * sizes + FLOOR;
    return s * (differences + s);
  }

  private static double size(double x, double y) {
    return Math.abs(x) + Math.abs(y);
  }

  /**
   * A bound on the error of a / (a + b) as the place where an edge crosses a line, given the
   * computed sizes a and b of the determinants at its ends, and the sum of their bounds.
   *
   * <p>If the true sizes are A and B, then A / (A + B) - a / (a + b) is (A(b - B) + B(A - a)) / ((A
   * + B)(a + b)): a weighted mean of the two errors, over a + b. Each determinant's bound is twice
   * its error, which covers the rounding here. The quotient is at most 1 and rounds twice, and 16u
   * covers that and one later subtraction or addition.
   */
  static double shareError(double a, double b, double errors) {
    return errors / (a + b) + SIXTEEN_U;
  }

  /**
   * The double nearest to p + t(q - p), or NaN if that is too close to call. Here p and q are exact
   * multiples of 2^-62, and the share is within 12u|t| of t, which is 0 or at least 2^-127. So
   * nothing underflows.
   *
   * <p>The offset rounds twice more, and so is within 15u of its size from the true one. A margin
   * of 32u covers that, and its own addition. Rounding is monotone, so if both ends of that range
   * lead to one double, the true offset does too.
   */
  static double nearestBetween(double p, double q, double share) {
    double offset = (q - p) * share;
    double margin = 2 * SIXTEEN_U * Math.abs(offset);
    double least = p + (offset - margin);
    return least == p + (offset + margin) ? least : Double.NaN;
  }

  /**
   * A bound on the error of p + t(q - p) for one coordinate of an edge, with t in [0, 1].
   *
   * <p>With m = |p| + |q|, the inputs contribute at most 4um + 2^-1074, the three operations at
   * most um each, and adding or subtracting this margin one more.
   */
  public static double positionError(double p, double q) {
    return SIXTEEN_U * size(p, q) + FLOOR;
  }

  /**
   * A double that is not above the true coordinate, nor above that of any greater double.
   *
   * <p>It is also so low that a double under it stands for a lesser true coordinate than c does:
   * the margin is 15u|c| after rounding, and the two errors at its ends are under 5u|c| each. Under
   * {@link #LARGEST} that holds since {@link Frame} gives the nearest double there.
   */
  public static double below(double c) {
    return c == Double.POSITIVE_INFINITY ? LARGEST : c - (SIXTEEN_U * Math.abs(c) + FLOOR);
  }

  /** The mirror image of {@link #below}. */
  public static double above(double c) {
    return c == Double.NEGATIVE_INFINITY ? -LARGEST : c + (SIXTEEN_U * Math.abs(c) + FLOOR);
  }

  /**
   * The sign of the difference of two true coordinates. Their errors come to 4u(|a| + |b|) +
   * 2^-1073, and the subtraction adds u(|a| + |b|).
   */
  static Sign order(double a, double b) {
    return sign(a - b, SIXTEEN_U * (Math.abs(a) + Math.abs(b)) + FLOOR);
  }

  /**
   * The sign of the true (b - a) x (d - c). The proof of {@link #error} holds word for word, with
   * eight coordinates in M.
   */
  static Sign turn(
      double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
    double sizes = size(ax, ay) + size(bx, by) + size(cx, cy) + size(dx, dy);
    double bound = error(sizes, size(bx - ax, by - ay) + size(dx - cx, dy - cy));
    return sign((bx - ax) * (dy - cy) - (by - ay) * (dx - cx), bound);
  }

  /**
   * The sign of a ring's true area, which is the sum of a fan of determinants. Each has its {@link
   * #error}, and each addition adds at most u times its result. Both bounds are twice too large at
   * least, which covers the rounding of their own sum for any length of an array.
   */
  static Sign area(Position[] ring, Frame frame) {
    double sum = 0;
    double bound = 0;
    for (int i = 2; i < ring.length; i++) {
      double ax = frame.x(ring[0]);
      double ay = frame.y(ring[0]);
      double bx = frame.x(ring[i - 1]);
      double by = frame.y(ring[i - 1]);
      double cx = frame.x(ring[i]);
      double cy = frame.y(ring[i]);
      sum += determinant(ax, ay, bx, by, cx, cy);
      bound += error(ax, ay, bx, by, cx, cy) + SIXTEEN_U * Math.abs(sum);
    }
    return sign(sum, bound);
  }

  private static Sign sign(double value, double bound) {
    return value > bound ? Sign.POSITIVE : value < -bound ? Sign.NEGATIVE : Sign.UNSURE;
  }

  /**
   * The sign that the true determinant of p, q and z has for every z in a box.
   *
   * <p>For any z in the box, the computed determinant of p, q and z lies between {@code least} and
   * {@code most}, because each rounded operation is monotone. Its M and L are at most those used
   * here, so the bound of {@link #error} holds for all of the box at once.
   */
  public static Sign sideOfBox(
      double px,
      double py,
      double qx,
      double qy,
      double minX,
      double minY,
      double maxX,
      double maxY) {
    double dx = qx - px;
    double dy = qy - py;
    double left = minX - px;
    double bottom = minY - py;
    double right = maxX - px;
    double top = maxY - py;
    double most = dx * (dx > 0 ? top : bottom) - dy * (dy > 0 ? left : right);
    double least = dx * (dx > 0 ? bottom : top) - dy * (dy > 0 ? right : left);
    if (least <= 0 && most >= 0) {
      return Sign.UNSURE;
    }
    double reach = size(left, bottom) + size(right, top);
    double bound = error(2 * size(px, py) + size(qx, qy) + reach, size(dx, dy) + reach);
    return least > bound ? Sign.POSITIVE : most < -bound ? Sign.NEGATIVE : Sign.UNSURE;
  }
}
