package dev.plumbline.crosscheck.explain.trace;

import java.time.Duration;

/** The time by which one stage of an explanation has to end, with whatever it has by then. */
public record Deadline(long nanos) {
  public static Deadline after(Duration time) {
    return new Deadline(System.nanoTime() + time.toNanos());
  }

  public boolean hasPassed() {
    return System.nanoTime() - nanos > 0;
  }
}
