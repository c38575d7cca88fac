package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Case;

/**
 * A case, and how a solver did on it.
 *
 * @param input the case
 * @param comparison the solver's outcome beside the exact value
 * @param severity ranks trials, and decides no verdict. It is the relative error, where an exact
 *     value so small that the absolute tolerance applies is raised to the point where it starts to;
 *     contests do the same with max(1, exact). It is 0 for {@link Verdict#INPUT_ROUNDING}, and 1
 *     where there was no answer.
 */
public record SolverTrial(Case input, Comparison comparison, double severity) {
  /** The comparison's verdict. */
  public Verdict verdict() {
    return comparison.verdict();
  }
}
