package dev.plumbline.floating.number;

import java.util.Arrays;

/**
 * A sum that keeps the rounding error of each addition as one more part, and is rounded only when
 * it is read. The parts do not overlap, and the smallest comes first.
 */
public final class Total {
  private double[] parts = new double[4];
  private int count;

  /** What rounding takes from a + b, exactly (Knuth's two-sum). */
  public static double lost(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  public void add(double term) {
    if (term == 0) {
      return;
    }
    double sum = term;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double lost = lost(sum, parts[i]);
      sum += parts[i];
      if (Math.abs(lost) > 0) { // Not the NaN that an overflow leaves.
        parts[kept++] = lost;
      }
    }
    if (kept == parts.length) {
      parts = Arrays.copyOf(parts, 2 * kept);
    }
    parts[kept] = sum;
    count = kept + 1;
  }

  public void addProduct(double a, double b) {
    if (a != 0 && b != 0) {
      add(Math.fma(a, b, -(a * b)));
      add(a * b);
    }
  }

  public double value() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += parts[i];
    }
    return sum;
  }
}
