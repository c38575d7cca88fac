package dev.plumbline.exact;

/**
 * Numbered boxes in one flat array, each sure to hold its item's true points, and each with a rank
 * that says how early the item should be tried.
 */
final class Boxes {
  /** Doubles for each box: least x, least y, greatest x, greatest y, rank. */
  static final int STRIDE = 5;

  static final int RANK = 4;

  final double[] values;

  Boxes(int count) {
    values = new double[Math.multiplyExact(STRIDE, count)];
  }

  int count() {
    return values.length / STRIDE;
  }

  /** Makes a box hold just the true point for which these doubles stand. */
  void start(int box, double x, double y) {
    int at = STRIDE * box;
    values[at] = Filter.below(x);
    values[at + 1] = Filter.below(y);
    values[at + 2] = Filter.above(x);
    values[at + 3] = Filter.above(y);
  }

  /** Grows a box to hold one more point. */
  void include(int box, double x, double y) {
    int at = STRIDE * box;
    values[at] = Math.min(values[at], Filter.below(x));
    values[at + 1] = Math.min(values[at + 1], Filter.below(y));
    values[at + 2] = Math.max(values[at + 2], Filter.above(x));
    values[at + 3] = Math.max(values[at + 3], Filter.above(y));
  }

  void setRank(int box, double rank) {
    values[STRIDE * box + RANK] = rank;
  }
}
