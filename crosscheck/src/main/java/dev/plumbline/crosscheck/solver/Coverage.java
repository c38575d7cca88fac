package dev.plumbline.crosscheck.solver;

import java.util.Arrays;

/**
 * The edges of a program's code that one run took, and roughly how often. An edge has the same
 * number in every run, which is its index in the {@link CodeMap}.
 */
public final class Coverage {
  /** That of a run which was not watched, or which died before it could tell. */
  public static final Coverage NONE = new Coverage(new int[0]);

  /** How many powers of two of a count are told apart. The last has all greater counts. */
  public static final int POWERS = 16;

  private final int[] features;

  private Coverage(int[] features) {
    this.features = features;
  }

  /** From the count of each edge, which is unsigned. */
  public static Coverage of(int[] counts) {
    int[] features = new int[Math.min(counts.length, 256)];
    int size = 0;
    for (int edge = 0; edge < counts.length; edge++) {
      int times = counts[edge];
      if (times != 0) {
        features = size < features.length ? features : Arrays.copyOf(features, 2 * size);
        features[size++] =
            edge * POWERS + Math.min(POWERS - 1, 31 - Integer.numberOfLeadingZeros(times));
      }
    }
    return new Coverage(Arrays.copyOf(features, size));
  }

  /** How many different edges were taken. */
  public int size() {
    return features.length;
  }

  /** One of them. They are in rising order. */
  public int edge(int index) {
    return features[index] / POWERS;
  }

  /** That edge and the power of two of its count, as one number. */
  public int feature(int index) {
    return features[index];
  }
}
