package dev.plumbline.floating.internal;

/**
 * A comparison with the tolerance. Each asks for the sign of a value, which is a formula in some
 * points a, b, c, ... and counts as zero when it is small.
 */
public enum Question {
  /** Has a polygon no area? Twice the area within its edges ab, cd, and so on. */
  FLAT,
  /** Is the edge ab vertical? b.x - a.x. */
  VERTICAL,
  /** Is the edge ab horizontal? b.y - a.y. */
  HORIZONTAL,
  /** Do the edges ab and cd share a range of x? The width of that range. */
  OVERLAPPING,
  /** Are the edges ab and cd parallel? (b - a) x (d - c). */
  PARALLEL,
  /** Are the parallel edges ab and cd on one line? (b - a) x (c - a). */
  COLLINEAR,
  /** Does the line cd meet the line ab before a? The share u of the way from a to b. */
  BEFORE_START,
  /** Does the line cd meet the line ab beyond b? u - 1. */
  BEYOND_END,
  /** Is e, where the lines ab and cd meet, off the edge cd? (c - e) . (d - e). */
  OFF_SEGMENT,
  /** Is the edge cd below the edge ab at the x of e? The height of cd less that of ab. */
  BELOW,
  /** Do the edges ab and cd coincide midway between e and f? The height of cd less that of ab. */
  COINCIDENT,
  /** Is b further right than a? b.x - a.x. */
  FURTHER_RIGHT,
  /** Is b above a, level with it, or below? b.y - a.y. */
  RISE,
  /** Is c left of the line ab, on it, or right of it? (b - a) x (c - a). */
  SIDE;

  /** What the solver makes of a sign. Two signs with one reading lead it the same way. */
  public int reading(int sign) {
    return switch (this) {
      case FLAT, VERTICAL, HORIZONTAL, PARALLEL, COLLINEAR, COINCIDENT -> Math.abs(sign);
      case OVERLAPPING, BEYOND_END, OFF_SEGMENT, FURTHER_RIGHT -> Math.max(sign, 0);
      case BEFORE_START, BELOW -> Math.min(sign, 0);
      case RISE, SIDE -> sign;
    };
  }
}
