package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.shrink.CaseSize;
import dev.plumbline.crosscheck.shrink.FailureSort;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.util.List;

/**
 * What a shrunk failure looks like. Two with the same symptom are taken for duplicates: nothing can
 * be known of their causes from outside, and the second would teach little.
 *
 * @param complaint which way the answer was off, or what came in its place, without its numbers
 * @param size the shapes, the vertices, and to within a factor of two the length of the numbers;
 *     empty for a crash that states its error, which says more than they do
 */
record Symptom(FailureSort sort, String complaint, List<Integer> size) {
  static Symptom of(SolverTrial trial) {
    FailureSort sort = FailureSort.of(trial);
    if (trial.comparison().outcome() instanceof Outcome.Crash crash
        && !crash.signature().isEmpty()) {
      return new Symptom(sort, "", List.of());
    }
    CaseSize size = CaseSize.of(trial.input());
    return new Symptom(
        sort,
        trial.verdict() == Verdict.CRASH ? "" : complaint(trial.comparison()),
        List.of(size.shapes(), size.vertices(), Long.numberOfLeadingZeros(size.textLength())));
  }

  private static String complaint(Comparison comparison) {
    if (!comparison.isAnswered() || comparison.verdict() == Verdict.INVALID) {
      return comparison
          .complaint()
          .orElse(comparison.outcome().text())
          .replaceAll("[-+.\\dE]+", "");
    }
    int sign = comparison.answer(1).orElseThrow().signum();
    if (sign <= 0) {
      return sign == 0 ? "zero" : "negative";
    }
    return comparison.error().orElseThrow().signum() > 0 ? "too large" : "too small";
  }
}
