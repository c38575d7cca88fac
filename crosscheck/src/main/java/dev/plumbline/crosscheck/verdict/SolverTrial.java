package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.Coverage;
import dev.plumbline.crosscheck.solver.Outcome;

/**
 * A case, and how a solver did on it.
 *
 * @param comparison the solver's outcome beside the exact value
 * @param severity ranks trials, and decides no verdict. It is the error that rounding does not
 *     excuse, over the exact value. One so small that the absolute tolerance applies is raised to
 *     the point where it starts to; contests do the same with max(1, exact). It is 1 for a failure
 *     without an answer, and 0 for a shape that is no failure.
 */
public record SolverTrial(Case input, Comparison comparison, double severity, Coverage coverage) {
  /** Whether the solver is at fault. This is quicker to tell than the verdict. */
  public boolean isFailure() {
    return comparison.isFailure();
  }

  /** Whether the solver declined the case. */
  public boolean isSkipped() {
    return comparison.outcome() instanceof Outcome.Skipped;
  }

  /** The comparison's verdict, which may be {@linkplain Comparison#verdict slow to find}. */
  public Verdict verdict() {
    return comparison.verdict();
  }

  /** What tells this crash from others; empty for any other outcome. */
  public String crashSignature() {
    return comparison.outcome() instanceof Outcome.Crash crash
        ? crash.exitCode() + " " + crash.signature()
        : "";
  }
}
