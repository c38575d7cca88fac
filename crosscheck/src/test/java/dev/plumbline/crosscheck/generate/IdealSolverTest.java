package dev.plumbline.crosscheck.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.GeometryWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Axes;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.Scripted;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Resolution;
import dev.plumbline.crosscheck.verdict.ShapeRules;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The exact result, rounded, passes on cells, stars and long lines of mutants. */
class IdealSolverTest {
  private static final List<Family> FAMILIES = List.of(Family.CELLS, Family.STARS, Family.DERIVED);

  /** -Dplumbline.cases=10000 runs more. */
  @ParameterizedTest
  @EnumSource(names = {"UNION", "INTERSECTION", "DIFFERENCE", "XOR"})
  void isNeverBlamed(Operation operation) {
    for (Kind kind : List.of(Kind.TRIANGLE, Kind.POLYGON)) {
      Generator generator = new Generator(Limits.NONE.withKind(kind), operation);
      Case input = Case.of(List.of());
      for (int seed = 0; seed < Integer.getInteger("plumbline.cases", 30); seed++) {
        input =
            seed % 5 == 0
                ? generator.generate(FAMILIES.get(seed % FAMILIES.size()), seed)
                : generator.mutate(input, seed).orElse(input);
        assertThat(verdict(input, operation, seed))
            .as("%d %s", seed, input)
            .isIn(Verdict.AGREE, Verdict.OUTPUT_ROUNDING);
      }
    }
  }

  /** The answer is in doubles for an even seed, and else on a grid. */
  private static Verdict verdict(Case input, Operation operation, int seed) {
    Shape exact = operation.shape(input.overlay());
    BigFraction size = Bounds.of(input.points()).size().add(BigFraction.from(1e-40));
    Optional<BigDecimal> grid =
        Optional.of(Numbers.toDigits(size, 1).ulp().movePointLeft(1 + seed % 9))
            .filter(step -> seed % 2 == 1);
    String answer =
        grid.map(step -> CaseWriter.wkt(Case.of(List.of(exact.roundTo(step).shape()))))
            .orElseGet(
                () ->
                    GeometryWriter.write(
                        exact.roundToDoubles().shape(), Notation.WKT, Axes.DOUBLES));
    return new Referee(
            new Scripted(any -> AnswerParser.parse(answer)),
            operation,
            Tolerance.DEFAULT,
            new Resolution(grid.map(Numbers::fraction), NumberType.DOUBLE),
            ShapeRules.DEFAULT)
        .trial(input)
        .verdict();
  }
}
