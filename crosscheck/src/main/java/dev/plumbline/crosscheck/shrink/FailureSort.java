package dev.plumbline.crosscheck.shrink;

import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;

/**
 * What tells one failure from another without a look at the code.
 *
 * @param crash the signature of a crash, and else empty
 * @param gross whether it is off by far more than lost digits are
 * @param misplaced whether it is a shape of about the right area, and yet grossly wrong
 */
public record FailureSort(Verdict verdict, String crash, boolean gross, boolean misplaced) {
  private static final double GROSS = 0.01;

  /** What was lost and what was invented cancel, but for this fraction of them. */
  private static final int CANCELLED = 100;

  /** The sort of a trial whose verdict is a failure. */
  public static FailureSort of(SolverTrial trial) {
    boolean gross = trial.severity() >= GROSS;
    boolean misplaced =
        gross
            && trial.verdict() == Verdict.WRONG
            && trial.comparison().judge().stream()
                .anyMatch(j -> j.error().abs().multiply(CANCELLED).compareTo(j.size()) < 0);
    return new FailureSort(trial.verdict(), trial.crashSignature(), gross, misplaced);
  }

  /** Whether a smaller case may stand for one of this sort. Its error is checked apart. */
  boolean isKeptBy(SolverTrial smaller) {
    return smaller.isFailure()
        && smaller.verdict() == verdict
        && smaller.crashSignature().equals(crash)
        && (!misplaced || of(smaller).misplaced);
  }
}
