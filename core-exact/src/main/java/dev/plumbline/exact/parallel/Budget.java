package dev.plumbline.exact.parallel;

import java.util.concurrent.atomic.AtomicLong;

/** An amount of work that threads draw on together. Whoever overdraws it is stopped. */
public final class Budget {
  private final AtomicLong left;

  /** Thrown at each attempt to spend what is not there. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exceeded() {
      super(null, null, false, false);
    }
  }

  public Budget(long amount) {
    left = new AtomicLong(amount);
  }

  /** Takes an amount, or adds one that is negative, and throws if that leaves a debt. */
  public void spend(long amount) {
    if (amount != 0 && left.addAndGet(-amount) < 0) {
      throw new Exceeded();
    }
  }
}
