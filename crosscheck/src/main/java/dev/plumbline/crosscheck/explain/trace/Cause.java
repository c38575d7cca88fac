package dev.plumbline.crosscheck.explain.trace;

import java.util.Locale;

/** Why an answer differs from the exact value. */
public enum Cause {
  /** It does not, beyond the tolerance. */
  NONE,
  /** The coordinates changed when they became doubles. */
  INPUT_ROUNDING,
  /** The vertices of the result were rounded. */
  OUTPUT_ROUNDING,
  /** A comparison went the other way than it does exactly. */
  DECISION,
  /** Every comparison that matters was right, and digits were lost. */
  ARITHMETIC,
  /** The code is wrong in exact arithmetic, and right once its tolerances vanish too. */
  TOLERANCE,
  /** A sanitizer reports on this input, and not on those that pass. */
  UNDEFINED,
  /** The code is wrong even so, in a run whose every number is known to be exact. */
  LOGIC,
  /** The solver's inside is unknown, but it fails only while the input has some degeneracy. */
  DEGENERACY,
  /** No experiment settled it, or none could be made. */
  UNEXPLAINED;

  /** The name in reports and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
