package dev.plumbline.crosscheck.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.GeometryWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Axes;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Scripted;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeJudgeTest {
  /** Two squares of side 4 that share one of side 2. Their edges are 32 long, in two rings. */
  private static final Case SQUARES =
      CaseReader.parse("POLYGON ((0 0, 4 0, 4 4, 0 4)) POLYGON ((2 2, 6 2, 6 6, 2 6))");

  private static final List<Operation> AREAS =
      Stream.of(Operation.values()).filter(Operation::hasShape).toList();

  private static SolverTrial trial(
      Case input, Operation op, Outcome answer, Resolution resolution) {
    return new Referee(
            new Scripted(any -> answer), op, Tolerance.DEFAULT, resolution, ShapeRules.DEFAULT)
        .trial(input);
  }

  private static Resolution snap(String distance) {
    return new Resolution(
        Optional.ofNullable(distance).map(NumberParser::parse), NumberType.DOUBLE);
  }

  private static Outcome geometry(Shape shape) {
    return Outcome.Geometry.of(Case.of(List.of(shape)));
  }

  /** The two parts overlap in a unit square, and are written opposite ways round. */
  @ParameterizedTest
  @ValueSource(strings = {"1/3", "1e60"})
  void findsAnOverlapWhetherOrNotRoundedSumsTellTheDirections(String offset) {
    BigFraction base = NumberParser.parse(offset);
    Object[] y =
        IntStream.rangeClosed(0, 3)
            .mapToObj(base::add)
            .map(value -> value.getNumerator() + "/" + value.getDenominator())
            .toArray();
    String parts =
        "MULTIPOLYGON (((0 %1$s, 2 %1$s, 2 %3$s, 0 %3$s)), ((1 %2$s, 1 %4$s, 3 %4$s, 3 %2$s)))";
    AnswerRegion region =
        AnswerRegion.of((Outcome.Geometry) AnswerParser.parse(parts.formatted(y)));
    assertThat(region.defects()).map(defect -> defect.area().toDouble()).containsExactly(1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "POLYGON ((2 2, 2 4, 4 4, 4 2, 3 2)) | | AGREE | 0 | 0",
        "{\"type\":\"Polygon\",\"coordinates\":[[[2,2],[4,2],[4,4],[2,4]]]} | | AGREE | 0 | 0",
        "GEOMETRYCOLLECTION (POINT (9 9), LINESTRING (0 0, 1 1), POLYGON ((2 2, 4 2, 4 4, 2 4))) | | AGREE | 0 | 0",
        "MULTIPOLYGON (((2 2, 4 2, 4 4)), ((2 2, 4 4, 2 4))) | | AGREE | 0 | 0",
        "POLYGON ((2 2, 4 2, 4 4, 2 4.000000003)) | | AGREE | 0 | 3E-9",
        "POLYGON ((2 2, 4 2, 4 4, 2 4.000000004)) | | AGREE | 0 | 4E-9",
        "POLYGON ((2 2, 4 2, 4 4, 2 4.0000000040000000000000000000000000000000001)) | | OUTPUT_ROUNDING | 0 | 4.0000000000000000000E-9",
        "POLYGON ((2 2, 4 2, 4 4, 2 4.00000000401)) | | WRONG | 0 | 4.01E-9",
        "POLYGON ((3 2, 5 2, 5 4, 3 4)) | | WRONG | 2 | 2",
        "010300000000000000 | | WRONG | 4 | 0",
        "LINESTRING (2 2, 4 4) | | WRONG | 4 | 0",
        "POLYGON ((2 2, 4 2, 4 4, 2 4.001)) | 0.001 | OUTPUT_ROUNDING | 0 | 0.001",
        "POLYGON ((2 2, 4 2, 4 4, 2 4.002)) | 0.001 | WRONG | 0 | 0.002",
        "POLYGON ((2 2, 4 4, 4 2, 2 4)) | | INVALID | 2 | 0",
        "POLYGON ((2 2, 4 2, 4 4, 2 4, 2 2, 4 2, 4 4, 2 4)) | | INVALID | 4 | 0",
        "MULTIPOLYGON (((2 2, 4 2, 4 4, 2 4)), ((2 2, 3 2, 3 3))) | | INVALID | 0 | 0",
        "MULTIPOLYGON (((2 2, 3.01 2, 3.01 4, 2 4)), ((3 2, 4 2, 4 4, 3 4))) | | INVALID | 0 | 0",
        "MULTIPOLYGON (((2 2, 3.01 2, 3.01 4, 2 4)), ((3 2, 4 2, 4 4, 3 4))) | 0.001 | INVALID | 0 | 0",
        "MULTIPOLYGON (((2 2, 3.01 2, 3.01 4, 2 4)), ((3 2, 4 2, 4 4, 3 4))) | 0.005 | AGREE | 0 | 0",
        "MULTIPOLYGON (((2 2, 4 2, 4 4, 2 4), (3 3, 3.5 3, 3 3.5)), ((3 3, 3.5 3, 3 3.5))) | | AGREE | 0 | 0",
        "MULTIPOLYGON (((2 2, 3 2, 3 4, 2 4), (3 3, 3.5 3, 3 3.5)), ((3 2, 4 2, 4 4, 3 4))) | | INVALID | 0 | 0"
      })
  void judgesAnIntersectionAsASet(
      String answer, String snap, Verdict verdict, String lost, String invented) {
    SolverTrial trial =
        trial(SQUARES, Operation.INTERSECTION, AnswerParser.parse(answer), snap(snap));
    assertThat(trial.verdict()).isEqualTo(verdict);
    assertThat(trial.comparison().facts())
        .contains(Map.entry("lost", lost), Map.entry("invented", invented));
    assertThat(trial.severity() > 0).isEqualTo(verdict.isFailure());
  }

  @Test
  void theErrorIsWhatWasLostAndInventedAndRoundingExcusesSomeOfIt() {
    Outcome moved = AnswerParser.parse("POLYGON ((3 2, 5 2, 5 4, 3 4))");
    SolverTrial trial = trial(SQUARES, Operation.INTERSECTION, moved, snap("0.01"));
    assertThat(trial.comparison().facts())
        .containsAllEntriesOf(
            Map.of("answer", "4", "difference", "0", "relative_error", "1", "band", "0.641"));
    assertThat(trial.severity()).isBetween(0.97, 0.99);
  }

  @Test
  void aShapeThatIsRightForTheDoublesIsNoFailure() {
    Case far = CaseReader.parse("1 1e16 0 10000000000000003 0 1e16 1");
    Outcome answer = geometry(far.asDoubles().shapes().get(0));
    assertThat(trial(far, Operation.UNION, answer, snap(null)).verdict())
        .isEqualTo(Verdict.INPUT_ROUNDING);
  }

  @Test
  void aNumberIsExcusedOnlyUnderASnapAndARatioHasNoShape() {
    Outcome near = Outcome.of(4.05);
    assertThat(trial(SQUARES, Operation.INTERSECTION, near, snap("0.001")).verdict())
        .isEqualTo(Verdict.OUTPUT_ROUNDING);
    assertThat(trial(SQUARES, Operation.INTERSECTION, near, snap(null)).verdict())
        .isEqualTo(Verdict.WRONG);
    assertThat(trial(SQUARES, Operation.IOU, geometry(Shape.of()), snap(null)).verdict())
        .isEqualTo(Verdict.BAD_OUTPUT);
  }

  /** Cases of every family, kind and operation that has a shape. */
  private static Stream<SolverTrial> trials(
      int count, BiFunction<Case, Operation, SolverTrial> judge) {
    List<Generator> generators = new ArrayList<>();
    for (Kind kind : List.of(Kind.TRIANGLE, Kind.POLYGON)) {
      Limits limits = Limits.NONE.withKind(kind).withShapes(2, 3);
      AREAS.forEach(operation -> generators.add(new Generator(limits, operation)));
    }
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(
            i -> {
              Generator generator = generators.get(i % generators.size());
              List<Family> families = generator.families(FamilyChoice.ANY);
              Family family = families.get(i / generators.size() % families.size());
              return judge.apply(generator.generate(family, i), AREAS.get(i % AREAS.size()));
            });
  }

  /** -Dplumbline.cases=100000 runs more. The answer goes through its text, as a command's does. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theExactResultRoundedRaisesNoAlarm(boolean onGrid) {
    BiFunction<Case, Operation, SolverTrial> judge =
        (input, operation) -> {
          Shape exact = operation.shape(input.overlay());
          BigFraction size = Bounds.of(input.points()).width().add(BigFraction.from(1e-40));
          int fineness = 1 + Math.floorMod(input.points().hashCode(), 9);
          BigDecimal step = Numbers.toDigits(size, 1).ulp().movePointLeft(fineness);
          String text =
              onGrid
                  ? CaseWriter.wkt(Case.of(List.of(exact.roundTo(step).shape())))
                  : GeometryWriter.write(
                      exact.roundToDoubles().shape(), Notation.WKT, Axes.DOUBLES);
          return trial(
              input, operation, AnswerParser.parse(text), snap(onGrid ? step.toString() : null));
        };
    Map<Verdict, Long> verdicts =
        trials(Integer.getInteger("plumbline.cases", 300), judge)
            .collect(Collectors.groupingBy(SolverTrial::verdict, Collectors.counting()));
    assertThat(verdicts).containsKeys(Verdict.AGREE, Verdict.OUTPUT_ROUNDING);
    assertThat(verdicts.keySet()).as("%s", verdicts).noneMatch(Verdict::isFailure);
  }

  /** The towns lie apart, touch along a side, or share a strip that is only noise. */
  @ParameterizedTest
  @CsvSource({"1e6, 1010000", "10000, 20000", "9999.999999999999, 20000"})
  void aPieceIsNeverInventedBesideAResultOfNoArea(String left, String right) {
    Case towns =
        CaseReader.parse(
            "POLYGON ((0 0, 1e4 0, 1e4 1e4, 0 1e4)) POLYGON ((%1$s 9999, %2$s 9999, %2$s 1e6, %1$s 1e6))"
                .formatted(left, right));
    Outcome square =
        AnswerParser.parse("POLYGON ((5e3 5e3, 5000.1 5e3, 5000.1 5000.1, 5e3 5000.1))");
    Outcome hair = AnswerParser.parse("POLYGON ((1e4 0, 1e4 1, 9999.99999999 1))");
    assertThat(trial(towns, Operation.INTERSECTION, square, snap(null)).verdict())
        .isEqualTo(Verdict.WRONG);
    assertThat(trial(towns, Operation.INTERSECTION, hair, snap(null)).verdict())
        .isEqualTo(Verdict.AGREE);
  }
}
