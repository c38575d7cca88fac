package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.parallel.Workers;
import java.util.Arrays;

/** The distinct ones among some points, numbered from left to right, and then bottom to top. */
final class Nodes {
  private final Position[] positions;
  private final int[] nodeOfPoint;

  Nodes(Position[] points, Workers workers) {
    int[] order = new int[points.length];
    long[] keys = roughOrder(points, order, workers);
    boolean[] repeated = new boolean[points.length];
    workers.forRanges(
        points.length,
        (from, to) -> {
          // Each run of equal keys is finished by the range in which it starts.
          for (int start = from; start < to; start++) {
            if (start == 0 || keys[start - 1] != keys[start]) {
              int end = start + 1;
              while (end < keys.length && keys[end] == keys[start]) {
                end++;
              }
              sortExactly(points, order, start, end, repeated);
            }
          }
        });
    nodeOfPoint = new int[points.length];
    Position[] distinct = new Position[points.length];
    int count = 0;
    for (int i = 0; i < order.length; i++) {
      if (!repeated[i]) {
        distinct[count++] = points[order[i]];
      }
      nodeOfPoint[order[i]] = count - 1;
    }
    positions = Arrays.copyOf(distinct, count);
  }

  /**
   * Orders the points by the leading bits of the double nearest to x, and returns those keys in
   * order. Rounding and truncating are monotone, so a smaller key proves a smaller x.
   */
  private static long[] roughOrder(Position[] points, int[] order, Workers workers) {
    int numberBits = Integer.SIZE - Integer.numberOfLeadingZeros(points.length);
    long[] keys = new long[points.length];
    workers.forRanges(
        points.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            long bits = Double.doubleToRawLongBits(points[i].doubleX());
            long ordered = bits < 0 ? -(bits & Long.MAX_VALUE) : bits;
            keys[i] = ordered >> numberBits << numberBits | i;
          }
        });
    Arrays.sort(keys);
    for (int i = 0; i < keys.length; i++) {
      order[i] = (int) (keys[i] & ((1L << numberBits) - 1));
      keys[i] >>= numberBits;
    }
    return keys;
  }

  /** Sorts a range of the order, and marks each point that equals the one before it. */
  private static void sortExactly(
      Position[] points, int[] order, int start, int end, boolean[] repeated) {
    // Most runs are one point, or one point as the end of a piece and the start of the next.
    if (end - start == 2 && points[order[start]].equals(points[order[start + 1]])) {
      repeated[start + 1] = true;
    } else if (end - start > 1) {
      Integer[] run = new Integer[end - start];
      Arrays.setAll(run, i -> order[start + i]);
      Arrays.sort(run, (a, b) -> points[a].compare(points[b]));
      for (int i = 0; i < run.length; i++) {
        order[start + i] = run[i];
        repeated[start + i] = i > 0 && points[run[i]].equals(points[run[i - 1]]);
      }
    }
  }

  int count() {
    return positions.length;
  }

  int nodeOf(int point) {
    return nodeOfPoint[point];
  }

  Position[] positions() {
    return positions;
  }
}
