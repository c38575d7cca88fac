package dev.plumbline.crosscheck.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.prose.Story;
import dev.plumbline.crosscheck.explain.trace.Culprit;
import dev.plumbline.crosscheck.explain.trace.Misstep;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.floating.Method;
import dev.plumbline.floating.Point;
import dev.plumbline.floating.internal.Observer;
import dev.plumbline.floating.internal.Question;
import dev.plumbline.floating.internal.Watch;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/**
 * Explains fuzz findings, and checks each cause with none of the code that found it: the solver is
 * run under an observer of this test's own, and exact values come from another method.
 *
 * <p>{@code -Dplumbline.findings=1000} makes it the full-size check.
 */
class CausesHoldTest {
  private static final int FINDINGS = Integer.getInteger("plumbline.findings", 40);
  private static final Limits LIMITS = Limits.NONE.withShapes(1, 3);

  /** Half of the cases are unions for the sweep, as in a default campaign. */
  private static Referee referee(int number) {
    boolean usual = number % 2 == 0;
    Method method = usual ? Method.SWEEP : Method.values()[number / 2 % 3];
    Operation operation = usual ? Operation.UNION : Operation.values()[number / 2 % 5];
    return new Referee(DoubleSolver.of(method, 1e-9), operation, Tolerance.DEFAULT);
  }

  /** How a finding came out. */
  private enum Result {
    DECISION_CONFIRMED,
    ARITHMETIC_CONFIRMED,
    /** It blames decisions and lost digits both, and forcing removes just the decisions' share. */
    BOTH_CONFIRMED,
    /** It says that it is unexplained, or that there is no number to take shares of. */
    WITHOUT_SHARES
  }

  @Test
  void nineteenInTwentyAreConfirmedAndTheRestSayWhatTheyLack() {
    Map<Operation, Generator> generators = new EnumMap<>(Operation.class);
    List<Supplier<Result>> findings = new ArrayList<>();
    Random random = new Random(1);
    for (int number = 0; findings.size() < FINDINGS; number++) {
      Referee referee = referee(number);
      Generator generator =
          generators.computeIfAbsent(referee.operation(), op -> new Generator(LIMITS, op));
      List<Family> families = generator.families(List.of());
      SolverTrial trial =
          referee.trial(generator.generate(families.get(random.nextInt(families.size())), number));
      if (trial.verdict().isFailure()) {
        Shrinker shrinker = new Shrinker(referee, LIMITS::allows);
        findings.add(
            () ->
                result(new Explainer(referee).explain(shrinker.shrink(trial).smallest().input())));
      }
    }
    Map<Result, Integer> tally = new EnumMap<>(Result.class);
    findings.parallelStream()
        .map(Supplier::get)
        .toList()
        .forEach(r -> tally.merge(r, 1, Integer::sum));
    System.out.println("causes of " + FINDINGS + " findings: " + tally);
    int confirmed = FINDINGS - tally.getOrDefault(Result.WITHOUT_SHARES, 0);
    assertThat(confirmed * 20).as("%s", tally).isGreaterThanOrEqualTo(FINDINGS * 19);
  }

  private static Result result(Explanation explanation) {
    Story story = new Story(explanation);
    assertThat(story.charges()).allMatch(charge -> charge.text().contains(charge.test()));
    Cause cause = explanation.diagnosis().cause();
    Shares shares = explanation.diagnosis().shares();
    if (cause == Cause.DECISION) {
      BigFraction forced = forceNamedDecisions(explanation);
      if (isRight(forced, explanation)) {
        return Result.DECISION_CONFIRMED;
      }
      assertThat(story.headline()).as(story::caseText).contains("lost digits add a smaller error");
      assertThat(shares.repaired()).contains(Shares.digits(forced));
    }
    if (shares.decisions().isEmpty()) {
      assertThat(story.headline())
          .as(story::caseText)
          .containsAnyOf(
              "unexplained",
              "overflowed",
              "rounding the coordinates",
              "beyond the range",
              "smaller error");
      return Result.WITHOUT_SHARES;
    }
    assertSharesAddUp(explanation);
    return cause == Cause.DECISION ? Result.BOTH_CONFIRMED : Result.ARITHMETIC_CONFIRMED;
  }

  private static BigFraction forceNamedDecisions(Explanation explanation) {
    Referee referee = explanation.referee();
    Case input = explanation.figure().input();
    List<Misstep> named =
        explanation.diagnosis().culprits().stream().map(Culprit::misstep).toList();
    var shapes = DoubleSolver.shapes(input).orElseThrow();
    Forcing forcing = new Forcing(named, new IdentityHashMap<>());
    var corners = explanation.figure().written().iterator();
    shapes.stream()
        .flatMap(shape -> shape.polygons().stream())
        .flatMap(polygon -> polygon.rings().stream())
        .flatMap(List::stream)
        .forEach(point -> forcing.origins.put(point, List.of(corners.next())));
    DoubleSolver solver = (DoubleSolver) referee.solver();
    Outcome outcome = Watch.during(forcing, () -> solver.solve(shapes, referee.operation()));
    return ((Outcome.Answer) outcome).value();
  }

  private static boolean isRight(BigFraction answer, Explanation explanation) {
    Referee referee = explanation.referee();
    Case input = explanation.figure().input();
    boolean survives = explanation.diagnosis().shares().rounded().isPresent();
    ExactValue exact = exact(survives ? input.asDoubles() : input, referee);
    return referee.tolerance().accepts(answer, exact, input, referee.operation());
  }

  /** The cause must also have the greater part of what the solver added. */
  private static void assertSharesAddUp(Explanation explanation) {
    Shares shares = explanation.diagnosis().shares();
    Referee referee = explanation.referee();
    Case input = explanation.figure().input();
    Outcome.Answer answer = (Outcome.Answer) referee.solver().solve(input, referee.operation());
    BigFraction written = Numbers.fraction(exact(input, referee).toDigits(Shares.DIGITS));
    BigFraction rounded =
        Numbers.fraction(exact(input.asDoubles(), referee).toDigits(Shares.DIGITS));
    BigFraction rounding = shares.inputRounding().orElseThrow();
    BigFraction arithmetic = shares.arithmetic().get();
    BigFraction decisions = shares.decisions().get();
    assertThat(written.add(rounding)).isEqualTo(rounded);
    assertThat(rounded.add(arithmetic).add(decisions)).isEqualTo(Shares.digits(answer.value()));
    assertThat(arithmetic.abs().compareTo(decisions.abs()) > 0)
        .isEqualTo(explanation.diagnosis().cause() == Cause.ARITHMETIC);
  }

  private static ExactValue exact(Case input, Referee referee) {
    return referee
        .operation()
        .measure(input.overlay().withMethod(dev.plumbline.exact.Method.SWEEP));
  }

  /** Knows a decision by its question, and by where its points are and what they came from. */
  private record Forcing(List<Misstep> named, Map<Point, List<Corner>> origins)
      implements Observer {
    @Override
    public int decide(Question question, double value, double eps, int sign, Point... points) {
      return named.stream()
          .filter(m -> m.topic().question() == question && m.points().equals(List.of(points)))
          .filter(
              m ->
                  m.topic().sites().stream()
                      .flatMap(s -> s.corners().stream())
                      .toList()
                      .equals(origins(points)))
          .findFirst()
          .map(misstep -> misstep.exact().signum())
          .orElse(sign);
    }

    @Override
    public void built(Point point, Recipe recipe, Point... from) {
      origins.put(point, origins(from));
    }

    @Override
    public void counted(Point a, Point b, double from, double to) {}

    private List<Corner> origins(Point[] points) {
      return Stream.of(points).flatMap(point -> origins.get(point).stream()).toList();
    }
  }
}
