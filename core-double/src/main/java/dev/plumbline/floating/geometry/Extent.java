package dev.plumbline.floating.geometry;

/** The bounding box of some rings, for an index, or to supply a scale and an origin. */
public record Extent(double left, double bottom, double right, double top) {
  public static Extent of(Position[]... rings) {
    double left = Double.POSITIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    for (Position[] ring : rings) {
      for (Position point : ring) {
        left = Math.min(left, point.x());
        bottom = Math.min(bottom, point.y());
        right = Math.max(right, point.x());
        top = Math.max(top, point.y());
      }
    }
    return left <= right ? new Extent(left, bottom, right, top) : new Extent(0, 0, 0, 0);
  }

  public double size() {
    return Math.max(right - left, top - bottom);
  }

  /** The spacing of doubles at this size. */
  public double grain() {
    return Math.ulp(size());
  }

  /** A nearby point that can be subtracted from any point in the box without rounding. */
  public Position origin() {
    return new Position(origin(left, right), origin(bottom, top));
  }

  /** Doubles within a factor of two subtract exactly. A wider range is near enough to 0 already. */
  private static double origin(double least, double most) {
    return least > 0 && most <= 2 * least ? least : most < 0 && least >= 2 * most ? most : 0;
  }
}
