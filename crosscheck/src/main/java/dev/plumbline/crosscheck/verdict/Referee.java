package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Coverage;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.SolverRun;
import dev.plumbline.exact.ExactValue;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Runs one solver against the exact core.
 *
 * @param objections may be slow, and so are asked only about a failure, which then counts as
 *     skipped
 */
public record Referee(
    Solver solver,
    Operation operation,
    Tolerance tolerance,
    Resolution resolution,
    ShapeRules shapeRules,
    Optional<Objections> objections)
    implements AutoCloseable {
  private static final int DOUBLE_DIGITS = 17;

  /** A rule of the problem's that no limit can state. */
  public interface Objections {
    /** Why it rules the case out; empty if it does not. */
    Optional<String> to(Case input);
  }

  /** For a solver in doubles. */
  public Referee(Solver solver, Operation operation, Tolerance tolerance) {
    this(solver, operation, tolerance, Resolution.DOUBLES, ShapeRules.DEFAULT);
  }

  /** For a problem that rules out no case. */
  public Referee(
      Solver solver,
      Operation operation,
      Tolerance tolerance,
      Resolution resolution,
      ShapeRules shapeRules) {
    this(solver, operation, tolerance, resolution, shapeRules, Optional.empty());
  }

  public Referee with(Optional<Objections> other) {
    return new Referee(solver, operation, tolerance, resolution, shapeRules, other);
  }

  /** The same rules for another solver. */
  public Referee with(Solver other) {
    return new Referee(other, operation, tolerance, resolution, shapeRules, objections);
  }

  /** The same solver, allowed to move its vertices by another distance. */
  public Referee with(Resolution other) {
    return new Referee(solver, operation, tolerance, other, shapeRules, objections);
  }

  public Referee with(Tolerance other) {
    return new Referee(solver, operation, other, resolution, shapeRules, objections);
  }

  public Referee with(ShapeRules other) {
    return new Referee(solver, operation, tolerance, resolution, other, objections);
  }

  /** This referee, with its solver where no earlier case can have affected it. */
  public Referee afresh() {
    return with(solver.afresh());
  }

  /** This referee, with the solver that will really run on the case. */
  public Referee chooseFor(Case input) {
    return with(solver.chooseFor(input, operation));
  }

  /**
   * The case that the solver gets, and that is measured: in floats, if it works in them.
   *
   * @throws IllegalArgumentException if the case is then no longer valid
   */
  public Case asSent(Case input) {
    return resolution.type().asSent(input);
  }

  /** Whether the case can be put to the solver. */
  public boolean accepts(Case input) {
    try {
      return solver.contract().accepts(asSent(input));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /**
   * Checks one case, which it {@link #accepts}.
   *
   * @throws ArithmeticException if the operation is undefined for it; the solver is then not run
   */
  public Comparison check(Case written) {
    return run(written).comparison;
  }

  private record JudgedRun(Comparison comparison, Coverage coverage) {}

  private JudgedRun run(Case written) {
    Case input = asSent(written);
    ExactResult exact = new ExactResult(input, operation, null);
    Solver chosen = solver.chooseFor(input, operation);
    IdentityHashMap<Outcome, Comparison> judged = new IdentityHashMap<>(2);
    Function<Outcome, Comparison> once =
        outcome -> judged.computeIfAbsent(outcome, key -> with(chosen).judge(input, exact, key));
    SolverRun run = chosen.run(input, operation, outcome -> once.apply(outcome).isFailure());
    Comparison comparison = once.apply(run.outcome());
    Optional<String> objection =
        objections.filter(any -> comparison.isFailure()).flatMap(rule -> rule.to(input));
    return new JudgedRun(
        objection.map(Outcome.Skipped::new).map(once).orElse(comparison), run.coverage());
  }

  /**
   * Checks one case, and measures how bad the answer was.
   *
   * @throws ArithmeticException as {@link #check} does
   */
  public SolverTrial trial(Case input) {
    JudgedRun run = run(input);
    Comparison comparison = run.comparison;
    boolean failed = comparison.isFailure();
    double severity =
        comparison
            .judge()
            .map(
                judge ->
                    failed || judge.plainlyPasses() || comparison.verdict() == Verdict.AGREE
                        ? judge.severity(failed)
                        : 0)
            .orElse(failed ? 1.0 : 0);
    return new SolverTrial(input, comparison, severity, run.coverage);
  }

  /**
   * The trial as it goes in a new process, which earlier cases cannot have affected; empty if the
   * verdict is then another. If there is no time for that, as after Ctrl-C, the trial stands.
   */
  public Optional<SolverTrial> confirm(SolverTrial failure) {
    try {
      return Optional.of(solver.afresh().equals(solver) ? failure : afresh().trial(failure.input()))
          .filter(again -> again.verdict() == failure.verdict());
    } catch (Interruption e) {
      return Optional.of(failure);
    }
  }

  /** What reports say of a checked case, by JSON key, in the order that they show it. */
  public Map<String, String> facts(Case input, Comparison comparison) {
    Map<String, String> facts = comparison.facts();
    SnapHint.of(this, input, comparison).ifPresent(snap -> facts.put(SnapHint.KEY, snap));
    return facts;
  }

  /** Ends the solver. */
  @Override
  public void close() {
    solver.close();
  }

  /** Judges an outcome that is at hand, for a case as it was sent and its exact value. */
  public Comparison judge(Case input, ExactValue exact, Outcome outcome) {
    return judge(input, new ExactResult(input, operation, exact), outcome);
  }

  private Comparison judge(Case input, ExactResult exact, Outcome outcome) {
    Optional<AnswerJudge> judge = Optional.empty();
    if (outcome instanceof Outcome.Value value) {
      judge = Optional.of(new NumberJudge(this, input, exact.value(), value));
    } else if (outcome instanceof Outcome.Geometry geometry) {
      if (!operation.hasShape()) {
        return judge(
            input,
            exact,
            new Outcome.BadOutput("a shape, where the " + operation + " is a number"));
      }
      judge = Optional.of(ShapeJudge.of(this, input, exact, geometry));
    }
    return new Comparison(solver.contract().name(), exact, outcome, judge);
  }

  /** Whether an answer is right once the case's vertices, or its boxes' numbers, are doubles. */
  static boolean isRightForDoubles(Case input, Predicate<Case> isRightFor) {
    try {
      return Stream.of(input.asDoubles(), input.roundedTo(NumberType.DOUBLE))
          .distinct()
          .anyMatch(
              rounded -> !rounded.shapes().equals(input.shapes()) && isRightFor.test(rounded));
    } catch (IllegalArgumentException | ArithmeticException e) {
      return false; // The rounded case has no value, so no answer is right for it.
    }
  }

  /** An error over the exact value, or over the least value that is judged by relative error. */
  double share(BigFraction error, Case input, ExactValue value, boolean failed) {
    if (error.signum() <= 0) {
      return failed ? Math.ulp(0.5) : 0;
    }
    BigFraction exact = near(value);
    BigFraction ceiling = tolerance.ceiling(input, operation);
    // An answer that agrees only steers the search, which is not worth finding a shape for.
    BigFraction floor =
        tolerance.crossover(
            failed && tolerance.crossover(ceiling).compareTo(exact) > 0
                ? tolerance.absoluteFor(input, operation)
                : ceiling);
    BigFraction unit = Numbers.max(floor, exact);
    return Math.min(
        Double.MAX_VALUE, (unit.signum() == 0 ? error : error.divide(unit)).doubleValue());
  }

  static BigFraction near(ExactValue value) {
    return NumberJudge.isNormal(value.toDouble())
        ? BigFraction.from(value.toDouble())
        : Numbers.fraction(value.toDigits(DOUBLE_DIGITS));
  }
}
