package dev.plumbline.crosscheck.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.RingTurns;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Scripted;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import dev.plumbline.floating.Method;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
  private static final Shape UNTIDY =
      Shape.triangle("1234.5678", "-77.001", "9876.54321", "1/3", "4321.125", "8888.8");

  private static ShrinkResult shrink(Solver solver, Limits limits, List<Shape> shapes) {
    Referee referee = new Referee(solver, Operation.UNION, Tolerance.DEFAULT);
    return new Shrinker(referee, limits::allows).shrink(referee.trial(Case.of(shapes)));
  }

  private static ShrinkResult shrink(Function<Case, Outcome> script, Shape... shapes) {
    return shrink(new Scripted(script), Limits.NONE, List.of(shapes));
  }

  private static double area(Case input) {
    return input.overlay().union().toDouble();
  }

  @Test
  void addsNoRepeatedVertexOrFlatCornerAndReversesNoRing() {
    Shape quad = CaseReader.parse("POLYGON ((13 21, 47 25, 41 63, 15 58))").shapes().get(0);
    Function<Case, Outcome> failsOnFour =
        input -> Outcome.of(input.points().size() == 4 ? -1e9 : area(input));
    List<Point> ring = shrink(failsOnFour, quad).smallest().input().points();
    assertThat(ring).hasSize(4).doesNotHaveDuplicates().allMatch(p -> p.doubleX() < 10);
    assertThat(RingTurns.flatCorners(ring)).isEmpty();
    assertThat(RingTurns.direction(ring)).isOne();
  }

  @Test
  void findsTwoCulpritsAmongTwoThousand() {
    List<Shape> shapes = new ArrayList<>();
    for (int i = 0; i < 1998; i++) {
      long x = 100_000 + 10L * i;
      shapes.add(Shape.triangle(x, i, x + 7, i + 1, x + 2, i + 9));
    }
    shapes.add(377, Shape.triangle(48003, 96002, 24003, 72001, 72003, 24002));
    shapes.add(1610, Shape.triangle(3, 96002, 24002, 96001, 96002, 96002));
    ShrinkResult shrunk = shrink(DoubleSolver.of(Method.SWEEP, 1e-9), Limits.NONE, shapes);
    assertThat(shrunk.smallest().input().shapes()).hasSize(2);
    assertThat(shrunk.smallest().severity()).isGreaterThan(0.25);
  }

  @Test
  void shrinksADifferenceToTwoShapesThatStillFail() {
    List<Shape> shapes = new ArrayList<>(List.of(Shape.triangle(0, 0, 900, 0, 0, 900)));
    for (int i = 0; i < 30; i++) {
      long x = i == 17 ? 100 : 1000 + 10L * i;
      shapes.add(Shape.triangle(x, 1, x + 7, 2, x + 2, 9));
    }
    Solver takesNothingAway =
        new Scripted(input -> Outcome.of(area(Case.of(input.shapes().subList(0, 1)))));
    Referee referee = new Referee(takesNothingAway, Operation.DIFFERENCE, Tolerance.DEFAULT);
    Case smallest =
        new Shrinker(referee, input -> true)
            .shrink(referee.trial(Case.of(shapes)))
            .smallest()
            .input();
    assertThat(smallest.shapes()).hasSize(2);
    assertThat(referee.check(smallest).verdict().isFailure()).isTrue();
  }

  @Test
  void dropsPolygonsHolesAndVerticesAndShortensNumbers() {
    List<Point> shell =
        List.of(Point.of(100, 100), Point.of(957, 103), Point.of(990, 871), Point.of(111, 903));
    List<Point> hole = List.of(Point.of(300, 300), Point.of(400, 301), Point.of(333, 450));
    Shape shape = Shape.of(Polygon.of(shell, List.of(hole)), UNTIDY.polygons().get(0));
    Case smallest = shrink(c -> Outcome.of(2 * area(c)), shape, UNTIDY).smallest().input();
    assertThat(smallest.points()).hasSize(3).allMatch(p -> p.toString().matches("\\(\\d, \\d\\)"));
  }

  @Test
  void keepsTheErrorGross() {
    // The relative error is the area over 1e8, so any smaller triangle still fails, but barely.
    ShrinkResult shrunk = shrink(c -> Outcome.of(area(c) * (1 + area(c) / 1e8)), UNTIDY);
    double before = area(Case.of(List.of(UNTIDY))) / 1e8;
    assertThat(shrunk.smallest().severity()).isGreaterThan(before / 4);
    assertThat(shrunk.worst().severity()).isGreaterThan(0.999 * before);
    assertThat(CaseSize.of(shrunk.smallest().input()))
        .isLessThan(CaseSize.of(Case.of(List.of(UNTIDY))));
  }

  @Test
  void keepsTheVerdict() {
    ShrinkResult shrunk =
        shrink(
            c -> c.shapes().size() > 1 ? Outcome.Crash.stating("two") : Outcome.of(-1),
            UNTIDY,
            UNTIDY,
            UNTIDY);
    assertThat(shrunk.smallest().verdict()).isEqualTo(Verdict.CRASH);
    assertThat(shrunk.smallest().input().shapes()).hasSize(2);
  }

  @Test
  void showsTheSolverOnlyLegalCases() {
    Limits limits =
        Limits.NONE
            .withShapes(2, 3)
            .withRange(BigDecimal.ONE, BigDecimal.valueOf(99_999))
            .with(Rule.INTEGER, Rule.NO_FLAT, Rule.NO_SHARED_SIDES);
    List<Case> shown = new ArrayList<>();
    Solver wrong = new Scripted(c -> Outcome.of(shown.add(c) ? -area(c) : 0));
    List<Shape> shapes =
        List.of(
            Shape.triangle(48003, 96002, 24003, 72001, 72003, 24002),
            Shape.triangle(3, 96002, 24002, 96001, 96002, 96002),
            Shape.triangle(17, 19, 2300, 29, 31, 3700));
    assertThat(shrink(wrong, limits, shapes).smallest().input().shapes()).hasSize(2);
    assertThat(shown).hasSizeGreaterThan(3).allMatch(limits::allows);
  }
}
