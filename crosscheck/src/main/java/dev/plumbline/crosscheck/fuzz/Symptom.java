package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.shrink.CaseSize;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;

/**
 * What a shrunk failure looks like. Two with the same symptom are taken for duplicates: nothing can
 * be known of their causes from outside, and the second would teach little.
 *
 * @param complaint which way the answer was off, or what came in its place, without its numbers
 * @param lengthClass the length of the numbers, to within a factor of two
 */
record Symptom(Verdict verdict, String complaint, int shapes, int vertices, int lengthClass) {
  static Symptom of(SolverTrial trial) {
    CaseSize size = CaseSize.of(trial.input());
    return new Symptom(
        trial.verdict(),
        complaint(trial.comparison()),
        size.shapes(),
        size.vertices(),
        Long.numberOfLeadingZeros(size.textLength()));
  }

  private static String complaint(Comparison comparison) {
    if (!(comparison.outcome() instanceof Outcome.Answer answer)) {
      return comparison.outcome().text().replaceAll("[-+.\\d]+", "");
    }
    if (answer.value().signum() <= 0) {
      return answer.value().signum() == 0 ? "zero" : "negative";
    }
    return comparison.exact().compareTo(answer.value()) < 0 ? "too large" : "too small";
  }
}
