package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Refusal;

/** A solver was stopped from our side, as by Ctrl-C, and so has earned no verdict. */
public final class Interruption extends Refusal {
  private static final long serialVersionUID = 1;

  Interruption() {
    super("interrupted");
  }
}
