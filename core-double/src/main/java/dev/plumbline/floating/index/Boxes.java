package dev.plumbline.floating.index;

import dev.plumbline.floating.geometry.Extent;

/** Numbered boxes in one flat array, each with a rank that says how early it should be tried. */
public final class Boxes {
  /** Doubles for each box: least x, least y, greatest x, greatest y, rank. */
  static final int STRIDE = 5;

  static final int RANK = 4;

  final double[] values;

  public Boxes(int count) {
    values = new double[Math.multiplyExact(STRIDE, count)];
  }

  int count() {
    return values.length / STRIDE;
  }

  public void set(int box, Extent extent, double rank) {
    int at = STRIDE * box;
    values[at] = extent.left();
    values[at + 1] = extent.bottom();
    values[at + 2] = extent.right();
    values[at + 3] = extent.top();
    values[at + RANK] = rank;
  }
}
