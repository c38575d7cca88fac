package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Refusal;

/** A solver was stopped from our side, as by Ctrl-C, and so has earned no verdict. */
public final class Interruption extends Refusal {
  private static final long serialVersionUID = 1;

  /** The stop came from outside the thread, as when the JVM exits. */
  public Interruption() {
    super("interrupted");
  }

  /** The thread was interrupted while it waited. It stays marked so. */
  public static Interruption of(InterruptedException cause) {
    Thread.currentThread().interrupt();
    Interruption interruption = new Interruption();
    interruption.initCause(cause);
    return interruption;
  }
}
