package dev.plumbline.exact.internal;

import java.util.concurrent.atomic.LongAdder;

/**
 * The ways in which the tuned method can settle a question, each with a count for the process. A
 * self-test reads the counts to show that its inputs reached all of them.
 */
public enum Tier {
  /** A point's side of a line, by the floating-point filter. */
  SIDE_FILTER,
  /** A point's side of a line, in 128-bit integers. */
  SIDE_INT128,
  /** A point's side of a line, in integers of any size. */
  SIDE_BIG_INTEGER,
  /** The order of two cuts along an edge, by the floating-point filter. */
  ORDER_FILTER,
  /** The order of two cuts along an edge, in 128-bit integers. */
  ORDER_INT128,
  /** The order of two cuts along an edge, in integers of any size. */
  ORDER_BIG_INTEGER;

  @SuppressWarnings("ImmutableEnumChecker") // The counts never feed back into a result.
  private final LongAdder decisions = new LongAdder();

  /** Adds to this tier's count. */
  public void add(long count) {
    decisions.add(count);
  }

  /** Returns how many questions this tier has settled since the process began. */
  public long decisions() {
    return decisions.sum();
  }
}
