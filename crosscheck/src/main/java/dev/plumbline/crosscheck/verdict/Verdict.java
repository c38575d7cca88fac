package dev.plumbline.crosscheck.verdict;

import java.util.Locale;

/** How a solver did on one case. */
public enum Verdict {
  /** Within tolerance of the exact value. */
  AGREE,
  /** Right for the coordinates as doubles, which is all that the solver saw. */
  INPUT_ROUNDING,
  WRONG,
  CRASH,
  TIMEOUT,
  BAD_OUTPUT;

  /** Whether the solver is at fault. */
  public boolean isFailure() {
    return this != AGREE && this != INPUT_ROUNDING;
  }

  /** The name in reports and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
