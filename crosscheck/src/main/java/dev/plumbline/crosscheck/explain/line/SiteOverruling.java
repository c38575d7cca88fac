package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.explain.trace.Watchable;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Vec;
import dev.plumbline.crosscheck.shadow.Experiment;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.shadow.Site;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** One case under the shadow, with the sites as its decisions. */
final class SiteOverruling implements Watchable<Site, ShadowTrial> {
  /** A run that meets a limit costs seconds. */
  private static final int MOST_LIMITS = 3;

  /** The floating-point operations of all runs, after which no smaller repair is sought. */
  private static final long MOST_STEPS = 1_200_000;

  private final ShadowedSolver solver;
  private final Referee referee;
  private final Case input;
  private final Function<Predicate<Site>, Experiment> experiment;
  private final double tolerance;
  private final Map<Case, ExactValue> readings;
  private int limits;
  private long steps;

  private SiteOverruling(
      SiteOverruling other, Function<Predicate<Site>, Experiment> experiment, double tolerance) {
    solver = other.solver;
    referee = other.referee;
    input = other.input;
    readings = other.readings;
    this.experiment = experiment;
    this.tolerance = tolerance;
  }

  /** One in which the chosen sites decide exactly. */
  SiteOverruling(ShadowedSolver solver, Referee referee, Case input, ExactValue exact) {
    this.solver = solver;
    this.referee = referee;
    this.input = input;
    experiment = Experiment::overruling;
    tolerance = 0;
    readings = new LinkedHashMap<>(Map.of(input, exact));
  }

  /**
   * Runs the program as it is. A number that it reads stands for itself, so if those are floats or
   * long doubles, this and later runs are judged on the case in that type too.
   *
   * @throws ShadowLimit if the run meets one
   */
  ShadowTrial begin() {
    ShadowRun run = solver.run(referee.solver().contract(), input, experiment.apply(site -> false));
    try {
      run.inputType()
          .ifPresent(
              type ->
                  add(
                      input instanceof BoxCase boxes
                          ? Case.ofBoxes(boxes.boxes().stream().map(box -> box.map(type)).toList())
                          : input
                              .corners()
                              .map(p -> Point.of(type.apply(p.x()), type.apply(p.y())))));
    } catch (IllegalArgumentException | ArithmeticException e) {
      // In that type the case has no value.
    }
    return new ShadowTrial(Optional.of(run), "", isRightOnShadows(run));
  }

  private void add(Case read) {
    readings.put(read, referee.operation().measure(read.overlay()));
  }

  /** One in which all sites decide exactly, and the chosen ones without these tolerances. */
  SiteOverruling vanishing(DoublePredicate sizes) {
    return new SiteOverruling(this, chosen -> Experiment.vanishing(sizes, chosen), tolerance);
  }

  /** One on the same case, with every length multiplied. */
  SiteOverruling scaled(BigFraction factor) {
    Case larger = input.scaled(factor);
    return new SiteOverruling(
        solver, referee, larger, referee.operation().measure(larger.overlay()));
  }

  /**
   * The sizes of the tolerances that a run on another case uses. That case is stretched, and its
   * shapes are moved against each other, so no length, angle or ratio is likely to stay.
   */
  Set<Double> tolerancesElsewhere() {
    Case other =
        input instanceof BoxCase
            ? input.scaled(BigFraction.of(2))
            : input.corners().map(p -> Point.of(p.x().multiply(2), p.y().multiply(3)));
    List<Point> points = input.points();
    for (int shape = 1; shape < input.shapes().size() && points.size() > 2; shape++) {
      Vec side = Vec.of(points.get(1 + shape % 2)).minus(Vec.of(points.get(0)));
      other = other.shifted(shape, new Vec(side.x().multiply(shape), side.y().multiply(shape)));
    }
    try {
      Experiment plain = Experiment.overruling(site -> false);
      return solver.run(referee.solver().contract(), other, plain).tolerances().keySet();
    } catch (ShadowLimit e) {
      return Set.of();
    }
  }

  Case input() {
    return input;
  }

  Operation operation() {
    return referee.operation();
  }

  /** A clause on the compiled libraries in the program, if it has any. */
  Optional<String> unfollowed() {
    return Optional.of(solver.unfollowedLibraries())
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                "the code in "
                    + String.join(" and ", names)
                    + " has no shadows; give its sources with --source");
  }

  /** One whose eps is the tolerance of this size. */
  SiteOverruling tuning(double size) {
    return new SiteOverruling(this, experiment, size);
  }

  @Override
  public ShadowTrial run(Predicate<Site> chosen) {
    try {
      ShadowRun run = solver.run(referee.solver().contract(), input, experiment.apply(chosen));
      steps += run.steps();

      return new ShadowTrial(Optional.of(run), "", isRightOnShadows(run));
    } catch (ShadowLimit e) {
      count(e);
      return new ShadowTrial(Optional.empty(), String.valueOf(e.getMessage()), false);
    }
  }

  @Override
  public Outcome runWithEps(double eps) {
    try {
      return solver.retuned(referee.solver().contract(), input, tolerance, eps);
    } catch (ShadowLimit e) {
      count(e);
      return new Outcome.Timeout(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public boolean isSpent() {
    return steps >= MOST_STEPS || solver.isLate();
  }

  private void count(ShadowLimit limit) {
    steps += MOST_STEPS / MOST_LIMITS;
    if (++limits > MOST_LIMITS) {
      throw limit;
    }
  }

  /**
   * A program may have to print few decimals. If those can hold a right answer, they are not at
   * fault, and so the shadow has to be right in as few.
   */
  private boolean isRightOnShadows(ShadowRun run) {
    Outcome shadow = run.onShadows();
    if (!isRight(shadow)) {
      return false;
    }
    if (shadow instanceof Outcome.Value value
        && run.printed() instanceof Outcome.Printed printed
        && printed.text().matches("-?\\d+\\.\\d{1,9}")) {
      int places = new BigDecimal(printed.text()).scale();
      BigFraction exact = Numbers.fraction(judge(printed).exact().toDigits(2 * LineChoice.DIGITS));
      return isRightIn(places, value.value()) || !isRightIn(places, exact);
    }
    return true;
  }

  /** A value that is right only because it falls just one side of a tie is right by luck. */
  private boolean isRightIn(int places, BigFraction value) {
    BigFraction hair = BigFraction.of(10).pow(-places - 3);
    return Stream.of(value.subtract(hair), value.add(hair))
        .map(near -> near.bigDecimalValue(places, RoundingMode.HALF_EVEN))
        .allMatch(
            digits ->
                isRight(new Outcome.Printed(Numbers.fraction(digits), digits.toPlainString())));
  }

  /** Whether an outcome is right for the case as it was sent, or as the program reads it. */
  boolean isRight(Outcome outcome) {
    return outcome instanceof Outcome.Answer
        && readings.entrySet().stream()
            .anyMatch(
                read ->
                    !referee.judge(read.getKey(), read.getValue(), outcome).verdict().isFailure());
  }

  /** The verdict on an outcome, for the case as it was sent. */
  Comparison judge(Outcome outcome) {
    return referee.judge(input, Objects.requireNonNull(readings.get(input)), outcome);
  }
}
