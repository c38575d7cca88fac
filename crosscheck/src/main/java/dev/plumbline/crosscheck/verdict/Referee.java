package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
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
  private static final int DOUBLE_DIGITS = 17;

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

  /**
   * Checks one case, and measures how bad the answer was.
   *
   * @throws ArithmeticException as {@link #check} does
   */
  public SolverTrial trial(Case input) {
    Comparison comparison = check(input);
    return new SolverTrial(input, comparison, severity(input, comparison));
  }

  /** This referee, with the solver that will really run on the case. */
  public Referee chooseFor(Case input) {
    return new Referee(solver.chooseFor(input, operation), operation, tolerance);
  }

  private double severity(Case input, Comparison comparison) {
    if (!(comparison.outcome() instanceof Outcome.Answer answer)) {
      return 1;
    }
    if (comparison.verdict() == Verdict.INPUT_ROUNDING) {
      return 0;
    }
    double near = comparison.exact().toDouble();
    double rough = roughError(answer, near);
    if (rough > 0 && rough < Double.MAX_VALUE && tolerance.isRelativeAt(near, input, operation)) {
      return rough;
    }
    BigFraction exact =
        isNormal(near)
            ? BigFraction.from(near)
            : Numbers.fraction(comparison.exact().toDigits(DOUBLE_DIGITS));
    BigFraction error = rough == 0 ? BigFraction.ZERO : answer.value().subtract(exact).abs();
    if (error.signum() == 0) {
      return comparison.verdict() == Verdict.WRONG ? Math.ulp(0.5) : 0;
    }
    BigFraction floor = tolerance.crossover(input, operation);
    BigFraction unit = floor.compareTo(exact) > 0 ? floor : exact;
    return Math.min(
        Double.MAX_VALUE, (unit.signum() == 0 ? error : error.divide(unit)).doubleValue());
  }

  /**
   * The relative error, in doubles; NaN where they cannot tell. Three roundings went into it, so
   * the true error is below twice this plus 2^-52.
   */
  private static double roughError(Outcome.Answer answer, double nearestToExact) {
    return answer instanceof Outcome.Computed computed && isNormal(nearestToExact)
        ? Math.abs(computed.number() - nearestToExact) / nearestToExact
        : Double.NaN;
  }

  private static boolean isNormal(double value) {
    return value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE;
  }

  private Verdict verdict(Case input, ExactValue exact, Outcome outcome) {
    if (outcome instanceof Outcome.Answer answer) {
      // Most answers are so far inside the tolerance that doubles prove it; fractions are slow.
      double bound = 2 * roughError(answer, exact.toDouble()) + Math.ulp(1.0);
      if (2 * bound < tolerance.relative().doubleValue()) {
        return Verdict.AGREE;
      }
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
