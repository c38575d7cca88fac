package dev.plumbline.crosscheck.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.prose.Story;
import dev.plumbline.crosscheck.explain.trace.Culprit;
import dev.plumbline.crosscheck.explain.trace.Misstep;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.floating.Method;
import dev.plumbline.floating.Point;
import dev.plumbline.floating.internal.Observer;
import dev.plumbline.floating.internal.Question;
import dev.plumbline.floating.internal.Watch;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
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

  /** Half of the cases are unions for the sweep, as in a default campaign. */
  private static Referee referee(int number) {
    boolean usual = number % 2 == 0;
    Method method = usual ? Method.SWEEP : Method.values()[number / 2 % 3];
    Operation operation = usual ? Operation.UNION : Operation.values()[number / 2 % 5];
    return new Referee(DoubleSolver.of(method, 1e-9), operation, Tolerance.DEFAULT);
  }

  @Test
  void nineteenInTwentyAreConfirmedAndTheRestSayThatTheyAreUnexplained() {
    Map<Operation, Generator> generators = new EnumMap<>(Operation.class);
    Map<String, Integer> tally = new TreeMap<>();
    Random random = new Random(1);
    int confirmed = 0;
    for (int number = 0, found = 0; found < FINDINGS; number++) {
      Referee referee = referee(number);
      Generator generator =
          generators.computeIfAbsent(referee.operation(), op -> new Generator(Limits.NONE, op));
      List<Family> families = generator.families(List.of());
      Case input = generator.generate(families.get(random.nextInt(families.size())), number);
      if (referee.check(input).verdict().isFailure()) {
        found++;
        Explanation explanation = new Explainer(referee).explain(input);
        boolean holds = holds(explanation);
        confirmed += holds ? 1 : 0;
        tally.merge(
            explanation.diagnosis().cause() + (holds ? "" : ", unconfirmed"), 1, Integer::sum);
        if (!holds) {
          assertThat(new Story(explanation).headline())
              .containsAnyOf(
                  "unexplained",
                  "smaller error",
                  "overflowed",
                  "rounding the coordinates",
                  "beyond the range");
        }
        assertThat(new Story(explanation).charges()).allMatch(c -> c.text().contains(c.test()));
      }
    }
    System.out.println("causes of " + FINDINGS + " findings: " + tally);
    assertThat(confirmed * 20).as("%s", tally).isGreaterThanOrEqualTo(FINDINGS * 19);
  }

  private static boolean holds(Explanation explanation) {
    Diagnosis diagnosis = explanation.diagnosis();
    return switch (diagnosis.cause()) {
      case DECISION -> isMendedByForcing(explanation);
      case ARITHMETIC, INPUT_ROUNDING -> sharesAddUp(explanation);
      case NONE, UNEXPLAINED -> false;
    };
  }

  private static boolean isMendedByForcing(Explanation explanation) {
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
    ExactValue exact =
        exact(
            explanation.diagnosis().shares().rounded().isPresent() ? input.asDoubles() : input,
            referee);
    return outcome instanceof Outcome.Answer answer
        && referee.tolerance().accepts(answer.value(), exact, input, referee.operation());
  }

  /** The shares must also make the cause the greater part of what the solver added. */
  private static boolean sharesAddUp(Explanation explanation) {
    Shares shares = explanation.diagnosis().shares();
    if (shares.arithmetic().isEmpty() || shares.decisions().isEmpty()) {
      return false;
    }
    Referee referee = explanation.referee();
    Case input = explanation.figure().input();
    Outcome.Answer answer = (Outcome.Answer) referee.solver().solve(input, referee.operation());
    BigFraction written = Numbers.fraction(exact(input, referee).toDigits(Shares.DIGITS));
    BigFraction rounded =
        Numbers.fraction(exact(input.asDoubles(), referee).toDigits(Shares.DIGITS));
    BigFraction rounding = shares.inputRounding().orElseThrow();
    BigFraction arithmetic = shares.arithmetic().get();
    BigFraction decisions = shares.decisions().get();
    return written.add(rounding).equals(rounded)
        && rounded.add(arithmetic).add(decisions).equals(answer.value())
        && arithmetic.abs().compareTo(decisions.abs()) >= 0;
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
