package dev.plumbline.crosscheck.fuzz;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Keeps shrinking to half of a plan's time. The clock runs while any thread shrinks. Some of that
 * half is held back until the search has ended, because the worst failure is known only then.
 */
final class ShrinkClock {
  private static final double SHARE = 0.5;
  private static final double SHARE_DURING_SEARCH = 0.375;

  /** A shrinking stops only between two runs of the solver, and its result is then confirmed. */
  private static final double MARGIN = 0.02;

  private static final double SHARE_OF_A_TURN = 0.125;

  private final double planned;
  private final long start = System.nanoTime();
  private double share = SHARE_DURING_SEARCH;
  private int busy;
  private long busySince;
  private long spent;
  private boolean cutShort;

  ShrinkClock(Optional<Duration> time) {
    planned = time.map(limit -> (double) limit.toNanos()).orElse(Double.POSITIVE_INFINITY);
  }

  /** Does some shrinking on the calling thread. */
  <T> T time(Supplier<T> work) {
    count(1);
    try {
      return work.get();
    } finally {
      count(-1);
    }
  }

  private synchronized void count(int change) {
    spent = spent();
    busySince = System.nanoTime();
    busy += change;
  }

  private long spent() {
    return spent + (busy > 0 ? System.nanoTime() - busySince : 0);
  }

  /** Asked only by one who has more to shrink. */
  synchronized boolean isUsedUp() {
    boolean usedUp = spent() >= (share - MARGIN) * planned;
    cutShort |= usedUp;
    return usedUp;
  }

  /** Starts a turn for one slow shrinking. What is returned tells whether that is over. */
  BooleanSupplier turn() {
    long begun = System.nanoTime();
    return () -> System.nanoTime() - begun > SHARE_OF_A_TURN * planned && cutShort();
  }

  private synchronized boolean cutShort() {
    cutShort = true;
    return true;
  }

  synchronized void endSearch() {
    share = SHARE;
  }

  synchronized Summary.TimeSplit split() {
    return new Summary.TimeSplit(
        Duration.ofNanos(System.nanoTime() - start), Duration.ofNanos(spent()), cutShort);
  }
}
