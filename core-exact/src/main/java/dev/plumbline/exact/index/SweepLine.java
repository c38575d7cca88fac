package dev.plumbline.exact.index;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * The edges that a sweep is passing, bottom to top, in a skip list. A search takes O(log n) steps,
 * and a change beside a known entry O(1), both on average.
 */
public final class SweepLine {
  /** The edge of the entry that closes the list into a circle, below and above all others. */
  public static final int NO_EDGE = -1;

  private static final int MOST_LEVELS = 14;

  private final Entry outside = new Entry(NO_EDGE, MOST_LEVELS);
  private final SplittableRandom heights = new SplittableRandom(1);
  private int levels = 1;

  /** A place in the line. An edge may hand it on to the one that continues it. */
  public static final class Entry {
    public int edge;
    private final Entry[] below;
    private final Entry[] above;

    private Entry(int edge, int height) {
      this.edge = edge;
      below = new Entry[height];
      above = new Entry[height];
    }

    public Entry below() {
      return below[0];
    }

    public Entry above() {
      return above[0];
    }
  }

  public SweepLine() {
    Arrays.fill(outside.below, outside);
    Arrays.fill(outside.above, outside);
  }

  /** The highest entry that passes a test which holds for all below it; else the outside one. */
  public Entry highest(IntPredicate isBelow) {
    Entry at = outside;
    for (int level = levels - 1; level >= 0; level--) {
      while (at.above[level] != outside && isBelow.test(at.above[level].edge)) {
        at = at.above[level];
      }
    }
    return at;
  }

  /** Puts an edge just above an entry. */
  public Entry insertAbove(Entry lower, int edge) {
    int height = Math.min(MOST_LEVELS, 1 + Integer.numberOfTrailingZeros(heights.nextInt()) / 2);
    levels = Math.max(levels, height);
    Entry entry = new Entry(edge, height);
    Entry at = lower;
    for (int level = 0; level < height; level++) {
      while (at.above.length <= level) {
        at = at.below[level - 1];
      }
      entry.below[level] = at;
      entry.above[level] = at.above[level];
      at.above[level].below[level] = entry;
      at.above[level] = entry;
    }
    return entry;
  }

  public void remove(Entry entry) {
    for (int level = 0; level < entry.above.length; level++) {
      entry.below[level].above[level] = entry.above[level];
      entry.above[level].below[level] = entry.below[level];
    }
  }
}
