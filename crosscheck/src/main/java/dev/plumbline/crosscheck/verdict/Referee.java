package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.exact.ExactValue;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Runs one solver against the exact core.
 *
 * @param solver the program under test
 * @param operation what it is asked for
 * @param tolerance how close it has to come
 */
public record Referee(Solver solver, Operation operation, Tolerance tolerance) {
  /**
   * Checks one case.
   *
   * @throws ArithmeticException if the operation is undefined for it; the solver is then not run
   */
  public Comparison check(Case input) {
    ExactValue exact = operation.measure(input.overlay());
    Solver chosen = solver.chooseFor(input, operation);
    Outcome outcome = chosen.solve(input, operation);
    return new Comparison(chosen.name(), exact, outcome, verdict(input, exact, outcome));
  }

  private Verdict verdict(Case input, ExactValue exact, Outcome outcome) {
    if (outcome instanceof Outcome.Answer answer) {
      BigFraction value = answer.value();
      if (tolerance.accepts(value, exact, input, operation)) {
        return Verdict.AGREE;
      }
      return isRightForDoubles(input, value) ? Verdict.INPUT_ROUNDING : Verdict.WRONG;
    }
    if (outcome instanceof Outcome.Crash) {
      return Verdict.CRASH;
    }
    return outcome instanceof Outcome.Timeout ? Verdict.TIMEOUT : Verdict.BAD_OUTPUT;
  }

  private boolean isRightForDoubles(Case input, BigFraction answer) {
    try {
      Case rounded = input.asDoubles();
      return !rounded.equals(input)
          && tolerance.accepts(answer, operation.measure(rounded.overlay()), input, operation);
    } catch (IllegalArgumentException | ArithmeticException e) {
      return false; // The rounded case has no value, so no answer is right for it.
    }
  }
}
