package dev.plumbline.exact.number;

/**
 * Two rationals with a number between them.
 *
 * @param low at most the number
 * @param high at least the number
 */
record Enclosure(Ratio low, Ratio high) {
  static Enclosure of(Ratio exact) {
    return new Enclosure(exact, exact);
  }

  /** The bits to which the bounds surely agree: all if they are equal, none if they span zero. */
  int bits() {
    Ratio width = high.subtract(low);
    if (width.signum() == 0) {
      return Integer.MAX_VALUE;
    }
    if (low.signum() != high.signum()) {
      return 0;
    }
    return Math.max(0, Math.min(low.magnitude(), high.magnitude()) - width.magnitude() - 2);
  }
}
