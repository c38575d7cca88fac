package dev.plumbline.crosscheck.explain.trace;

import java.util.Optional;

/**
 * What one failure does when the solver is made more exact. From that, {@link #cause} chooses the
 * cause, for the double core and for a user's code alike.
 */
public interface Experiments {
  /** Whether it is right with exact arithmetic and comparisons, and its tolerances as they are. */
  boolean isRightWhenExact();

  /** Whether, for that, some comparison has to go another way than it did. */
  boolean needsOverruling();

  /** Whether it is right once its tolerances vanish too. */
  boolean isRightWithoutTolerance();

  /** Where even that is wrong, a clause on why it proves no fault of logic; empty if it does. */
  Optional<String> gapInProof();

  /** Each experiment is asked for only if the cause depends on it. */
  default Cause cause() {
    if (isRightWhenExact()) {
      return needsOverruling() ? Cause.DECISION : Cause.ARITHMETIC;
    }
    if (isRightWithoutTolerance()) {
      return Cause.TOLERANCE;
    }
    return gapInProof().isEmpty() ? Cause.LOGIC : Cause.UNEXPLAINED;
  }
}
