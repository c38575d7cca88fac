package dev.plumbline.crosscheck.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.page.Picture;
import dev.plumbline.crosscheck.explain.prose.ExplanationText;
import dev.plumbline.crosscheck.explain.prose.TextReport;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.Trace;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Grid;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import dev.plumbline.floating.Method;
import dev.plumbline.floating.internal.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The diagnosis for each method, and the experiments around it. */
class ExplainerTest {
  private static Explanation explain(Method method, double eps, Operation operation, Case input) {
    return new Explainer(
            new Referee(DoubleSolver.of(method, eps), operation, Tolerance.DEFAULT),
            Contract.DEFAULT_TIMEOUT)
        .explain(input);
  }

  private static Explanation sweep(Case input) {
    return explain(Method.SWEEP, 1e-9, Operation.UNION, input);
  }

  private static Case sevenfold() {
    return Run.read(Run.example("sevenfold-area.txt"));
  }

  private static List<Question> questions(Explanation explanation) {
    return explanation.diagnosis().harmfulDecisions().stream()
        .map(c -> c.decision().key().question())
        .toList();
  }

  @Test
  void harmlessWrongDecisionsBeforeTheHarmfulOneAreNotNamed() {
    List<Shape> shapes = new ArrayList<>(CaseReader.parse("1  5 9 6 9 5.0000000001 10").shapes());
    shapes.addAll(sevenfold().shapes());
    Explanation explanation = sweep(Case.of(shapes));
    Trace original = explanation.diagnosis().original().orElseThrow();
    assertThat(original.wrongDecisions().get(0).key().question()).isEqualTo(Question.VERTICAL);
    assertThat(questions(explanation)).containsExactly(Question.OFF_SEGMENT);
  }

  @Test
  void seesIntoTheStripes() {
    Case thin = CaseReader.parse("1  0 0 1 0 0.5 1e-10");
    assertThat(questions(explain(Method.STRIPES, 1e-9, Operation.UNION, thin)))
        .containsExactly(Question.COINCIDENT, Question.COINCIDENT);
  }

  /** With an eps of 0, clip trusts every plain determinant. */
  @Test
  void seesIntoClip() {
    Referee referee =
        new Referee(DoubleSolver.of(Method.CLIP, 0), Operation.UNION, Tolerance.DEFAULT);
    Random random = new Random(1);
    Case failure =
        Stream.generate(() -> new Grid(0.1, 0, 0).triangles(random, 3))
            .limit(5000)
            .filter(input -> referee.check(input).verdict() == Verdict.WRONG)
            .findFirst()
            .orElseThrow();
    assertThat(questions(new Explainer(referee, Contract.DEFAULT_TIMEOUT).explain(failure)))
        .containsOnly(Question.SIDE);
  }

  @Test
  void seesIntoConvexIntersection() {
    Case input = CaseReader.parse("2  100 100 108 101 103 107  101 103 107 99 106 108");
    Explanation explanation = explain(Method.CLIP, 1e15, Operation.INTERSECTION, input);
    assertThat(explanation.comparison().solver()).isEqualTo("double-convex");
    assertThat(questions(explanation)).isNotEmpty().isSubsetOf(Question.SIDE, Question.RISE);
    assertThat(new ExplanationText(explanation).decisions().get(0).text())
        .contains("within the tolerance");
  }

  @Test
  void theWindowEndsWhereTheVerdictChanges() {
    assertThat(sweep(sevenfold()).window().orElseThrow().right())
        .containsExactly(new EpsWindow.Range(1e-6, 0.5));
  }

  @Test
  void eachCellOfTheMapIsTheVerdictForItsOwnDoubles() {
    Explanation explanation = sweep(sevenfold());
    Corner vertex = ZoomTarget.of(explanation).orElseThrow().vertex();
    VerdictMap map = VerdictMap.of(explanation, vertex, 2).orElseThrow();
    assertThat(vertex.name()).isEqualTo("1b");
    assertThat(map.count(VerdictMap.Cell.RIGHT)).isBetween(1, 64 * 64 - 1);
    double ulp = Math.ulp(48002.0);
    for (int column = 0; column < 64; column++) {
      Point moved = Point.of(48002 + (column - 32) * ulp, 48002 + 5 * ulp);
      Case input = sevenfold().corners().map(p -> p.equals(Point.of(48002, 48002)) ? moved : p);
      assertThat(map.cells().get(37 * 64 + column) == VerdictMap.Cell.RIGHT)
          .isEqualTo(explanation.referee().check(input).verdict() == Verdict.AGREE);
    }
  }

  @Test
  void aLargeFailureIsShrunkFirstAndSaysSo() {
    List<Shape> shapes = new ArrayList<>(sevenfold().shapes());
    for (int i = 0; i < 60; i++) {
      shapes.add(Shape.triangle(-10 * i, 0, -10 * i - 5, 1, -10 * i - 2, 7));
    }
    Explanation explanation = sweep(Case.of(shapes));
    assertThat(explanation.figure().input().shapes()).hasSize(2);
    assertThat(new ExplanationText(explanation).notices())
        .singleElement()
        .asString()
        .contains("62 shapes", "shrunk first");
  }

  @ParameterizedTest
  @CsvSource({
    "0, UNION, NONE",
    "1  1 1 1 1 1 1, UNION, NONE",
    "1  0 0 4e200 0 0 4e200, UNION, ARITHMETIC",
    "1  0 0 4e-170 0 0 4e-170, UNION, ARITHMETIC",
    "1  0 0 1e400 0 0 1, UNION, INPUT_ROUNDING",
    "1  1 1 2 1 1 1.00000000000000000001, DEPTH, INPUT_ROUNDING",
    "1  0 0 4e-10 0 0 4e-10, DEPTH, TOLERANCE",
    "1  0 0 1e-10 1 1 0.5, PERIMETER, NONE"
  })
  void anOddCaseStillGetsACauseAndAPage(String text, Operation operation, Cause cause) {
    Explanation explanation = explain(Method.SWEEP, 1e-9, operation, CaseReader.parse(text));
    assertThat(explanation.diagnosis().cause()).isEqualTo(cause);
    assertThat(Picture.svg(explanation)).doesNotContain("NaN\"", "922337203685477");
    assertThat(TextReport.of("odd", explanation)).contains("cause    " + cause);
  }
}
