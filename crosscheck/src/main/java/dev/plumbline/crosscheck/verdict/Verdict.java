package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.solver.Outcome;
import java.util.Locale;

/** How a solver did on one case. */
public enum Verdict {
  /** Within tolerance of the exact value. */
  AGREE,
  /** Right for the coordinates as doubles, which is all that the solver saw. */
  INPUT_ROUNDING,
  /** Off by no more than moving each vertex a little can account for. */
  OUTPUT_ROUNDING,
  /** The solver declined the case, as against its own rules. */
  SKIPPED,
  WRONG,
  /** Rings cross, or parts overlap, by more than moving each vertex a little can account for. */
  INVALID,
  CRASH,
  TIMEOUT,
  BAD_OUTPUT;

  /** The verdict on an outcome that is no answer. */
  static Verdict without(Outcome outcome) {
    if (outcome instanceof Outcome.Crash) {
      return CRASH;
    }
    if (outcome instanceof Outcome.Skipped) {
      return SKIPPED;
    }
    return outcome instanceof Outcome.Timeout ? TIMEOUT : BAD_OUTPUT;
  }

  /** Whether the solver is at fault. */
  public boolean isFailure() {
    return switch (this) {
      case AGREE, INPUT_ROUNDING, OUTPUT_ROUNDING, SKIPPED -> false;
      case WRONG, INVALID, CRASH, TIMEOUT, BAD_OUTPUT -> true;
    };
  }

  /** The name in reports and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
