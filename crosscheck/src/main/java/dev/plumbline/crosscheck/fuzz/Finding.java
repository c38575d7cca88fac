package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.verdict.SolverTrial;

/**
 * A failure, and where it came from.
 *
 * @param trial the case and its comparison
 * @param family the name of the source that drew it, or drew what it was shrunk from
 * @param number that case's number in the campaign, from 1
 */
public record Finding(SolverTrial trial, String family, long number) {
  /** Another trial, with the same origin. */
  public Finding with(SolverTrial shrunk) {
    return new Finding(shrunk, family, number);
  }
}
