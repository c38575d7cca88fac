package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.shadow.wire.Step;

/**
 * One floating-point value of a run.
 *
 * @param first the index of an operand, or 0
 * @param high what the machine has; {@code low} is the rest of a long double
 * @param exact its shadow
 * @param ideal the same, once the experiment's tolerances have vanished
 * @param tolerance the size of a tolerance that went into it, or 0
 * @param fromInput whether a number of the input went into it
 */
record ShadowValue(
    Step step,
    Site site,
    int first,
    int second,
    double high,
    double low,
    Real exact,
    Real ideal,
    double tolerance,
    boolean fromInput) {
  /** Whether it stands for itself. */
  boolean isLeaf() {
    return step == Step.PLAIN || step == Step.WHOLE;
  }

  Real machine() {
    return Real.of(high, low);
  }

  /** The machine's value minus the exact one. */
  double error() {
    return machine().minus(exact).toDouble();
  }
}
