package dev.plumbline.crosscheck.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.jts.JtsSolver;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JtsSolverTest {
  private static Verdict verdict(Case input, Operation operation) {
    return new Referee(new JtsSolver(AnswerForm.NUMBER), operation, Tolerance.DEFAULT)
        .check(input)
        .verdict();
  }

  @ParameterizedTest
  @EnumSource
  void agreesOnPolygonsInGeneralPosition(Operation operation) {
    Generator generator = new Generator(Limits.NONE.withKind(Kind.POLYGON), operation);
    for (int seed = 0; seed < 10; seed++) {
      assertThat(verdict(generator.generate(Family.UNIFORM, seed), operation).isFailure())
          .isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource
  void isNotBlamedForWhatItCallsInvalid(Operation operation) {
    Shape spiked =
        Shape.polygon(
            Point.of(0, 0), Point.of(9, 0), Point.of(4, 0), Point.of(0, 4), Point.of(0, 4));
    Polygon part = Polygon.of(Point.of(1, 1), Point.of(5, 1), Point.of(1, 5));
    Shape flat = Shape.triangle(0, -1, 1, -1, 2, -1);
    Shape dot = Shape.triangle(7, 7, 7, 7, 7, 7);
    Case overlapping = Case.of(List.of(spiked, Shape.of(part, part)));
    assertThat(verdict(overlapping, operation)).isEqualTo(Verdict.AGREE);
    assertThat(verdict(Case.of(List.of(spiked, flat, dot)), operation)).isEqualTo(Verdict.AGREE);
  }

  @Test
  void aCoordinateBeyondTheDoublesIsACrash() {
    Case huge = Case.of(List.of(Shape.triangle("0", "0", "1e400", "0", "0", "1")));
    assertThat(verdict(huge, Operation.UNION)).isEqualTo(Verdict.CRASH);
  }

  @Test
  void aSpikeAlongASideIsNotHeldAgainstIt() {
    Case input = CaseReader.parse("POLYGON ((0 1, 1 0, 0 1, 0 3, 1 0, 0 1))");
    assertThat(new JtsSolver(AnswerForm.NUMBER).solve(input, Operation.UNION))
        .isEqualTo(Outcome.of(1));
  }

  @Test
  void aPolygonThatItsFixerChangesIsSkipped() {
    Case input =
        CaseReader.parse(
            "1  6 2925.6 8158.4 0 8832.8 4510.3 7793.1 2925.6 8158.4 3.2 8832.1 4510.3 7793.1");
    assertThat(new JtsSolver(AnswerForm.NUMBER).solve(input, Operation.UNION))
        .isInstanceOf(Outcome.Skipped.class);
  }
}
