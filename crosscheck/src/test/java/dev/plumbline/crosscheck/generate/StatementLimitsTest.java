package dev.plumbline.crosscheck.generate;

import static dev.plumbline.crosscheck.generate.GeneratorTest.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.limits.SharedSideFinder;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.Vec;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The limits that a contest's statement sets: winding, vertices, a step, and no flat corners. */
class StatementLimitsTest {
  private static final Limits TENTHS =
      range("-100", "100").withStep(Optional.of(new BigDecimal("0.1")));

  private static Stream<Case> cases(Generator generator, Family family, int count) {
    return LongStream.range(0, count).mapToObj(seed -> generator.generate(family, seed));
  }

  private static Stream<Integer> vertexCounts(Case input) {
    return input.shapes().stream().map(shape -> Case.of(List.of(shape)).points().size());
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyCaseAndEveryMutantIsLegal(Kind kind) {
    List<Limits> all =
        new ArrayList<>(
            List.of(
                TENTHS.withWinding(Optional.of(Winding.CCW)).with(Rule.NO_FLAT_CORNERS),
                Limits.NONE.withWinding(Optional.of(Winding.CW)).withVertices(new Count(3, 5)),
                range("1", "70").withStep(Optional.of(new BigDecimal("2.5"))).with(Rule.INTEGER),
                TENTHS.withMinSize(BigFraction.of(3)).with(Rule.NO_SHARED_SIDES)));
    if (kind.corners().isEmpty()) {
      all.add(TENTHS.withVertices(new Count(4, 4)).with(Rule.NO_FLAT_CORNERS, Rule.NO_HOLES));
      all.add(TENTHS.withVertices(new Count(12, 30)).withShapes(1, 3));
    }
    long seed = 0;
    for (Limits some : all) {
      Limits limits = some.withKind(kind);
      Generator generator = new Generator(limits, Operation.XOR);
      assertThat(generator.families(FamilyChoice.ANY)).hasSizeGreaterThan(14);
      for (Family family : generator.families(FamilyChoice.ANY)) {
        Case made = generator.generate(family, seed++);
        assertThat(limits.violation(made)).as("%s %s %s", family, limits, made).isEmpty();
        assertThat(generator.mutate(made, seed).flatMap(limits::violation)).isEmpty();
      }
    }
  }

  @Test
  void tiesAndNearMissesAreReachedAtAStep() {
    Limits limits = TENTHS.withKind(Kind.CONVEX).withVertices(new Count(3, 8)).withShapes(2, 2);
    Generator generator = new Generator(limits, Operation.UNION);
    // Twice the area of the thinnest triangle that the step allows.
    BigFraction least = BigFraction.of(1, 100);
    assertThat(cases(generator, Family.ON_EDGE, 40).filter(c -> hasOffset(c, BigFraction.ZERO)))
        .hasSizeGreaterThan(20);
    assertThat(cases(generator, Family.OFF_EDGE, 40).filter(c -> hasOffset(c, least)))
        .hasSizeGreaterThan(4);
    assertThat(cases(generator, Family.SHARED_EDGES, 40))
        .filteredOn(c -> SharedSideFinder.first(c).isPresent())
        .hasSizeGreaterThan(15);
  }

  /** Whether a vertex of one shape makes such a cross product with a side of the other. */
  private static boolean hasOffset(Case pair, BigFraction cross) {
    for (int shape = 0; shape < 2; shape++) {
      List<Vec> ring = pair.select(List.of(shape)).points().stream().map(Vec::of).toList();
      for (int i = 0; i < ring.size(); i++) {
        Vec from = ring.get(i);
        Vec side = ring.get((i + 1) % ring.size()).minus(from);
        if (pair.select(List.of(1 - shape)).points().stream()
            .map(Vec::of)
            .filter(vertex -> !ring.contains(vertex))
            .anyMatch(vertex -> side.cross(vertex.minus(from)).abs().equals(cross))) {
          return true;
        }
      }
    }
    return false;
  }

  @ParameterizedTest
  @CsvSource({"CONVEX, 1000000, 500", "CONVEX, 1000, 340", "POLYGON, 100, 600"})
  void theMostVerticesAreReachedWhereverTheyFit(Kind kind, String high, int most) {
    Limits limits =
        range("0", high)
            .with(Rule.INTEGER, Rule.NO_FLAT_CORNERS, Rule.NO_HOLES)
            .withKind(kind)
            .withShapes(1, 1)
            .withVertices(new Count(3, most));
    List<Case> cases = cases(new Generator(limits, Operation.UNION), Family.UNIFORM, 150).toList();
    assertThat(cases).allMatch(limits::allows);
    assertThat(cases.stream().flatMap(StatementLimitsTest::vertexCounts)).contains(most, 4);
  }

  @Test
  void uprightStarsCrossAsOftenAsRectanglesCan() {
    Limits limits = range("0", "1000").with(Rule.INTEGER).withKind(Kind.UPRIGHT).withShapes(30, 30);
    Case star = new Generator(limits, Operation.UNION).generate(Family.STARS, 1);
    List<Bounds> boxes =
        star.shapes().stream().map(Bounds::of).sorted(Comparator.comparing(Bounds::left)).toList();
    assertThat(boxes.stream().map(Bounds::left)).doesNotHaveDuplicates();
    assertThat(boxes.stream().map(Bounds::top).toList()).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POLYGON ((0 0, 0 4, 4 0))                        | shape 1 does not run counter-clockwise
          POLYGON ((0 0, 2 2, 4 4))                        | shape 1 does not run counter-clockwise
          POLYGON ((0 0, 9 0, 0 9), (1 1, 3 1, 1 3))       | shape 1 does not run counter-clockwise, with its holes the other way
          POLYGON ((0 0, 2 0, 4 0, 0 4))                   | shape 1 has a flat corner at (2, 0)
          1  4  0 0 4 0 0 4 0 0                            | shape 1 repeats the vertex (0, 0)
          POLYGON ((0 0, 4.05 0, 0 4))                     | shape 1 has the vertex (4.05, 0), which is not in steps of 0.1
          POLYGON ((0 0, 4 0, 6 1, 7 4, 6 7, 3 8, 0 4))    | shape 1 has 7 vertices, outside 3..6
          """)
  void aViolationIsNamed(String text, String violation) {
    Limits limits =
        TENTHS
            .withWinding(Optional.of(Winding.CCW))
            .withVertices(new Count(3, 6))
            .with(Rule.NO_FLAT_CORNERS);
    assertThat(limits.violation(CaseReader.parse(text))).contains(violation);
  }

  @Test
  void limitsThatCannotBeMetAreRefused() {
    Map.of(
            "has 4", TENTHS.withKind(Kind.UPRIGHT).withVertices(new Count(5, 9)),
            "no multiple of 0.1 lies in",
                TENTHS.withRange(new BigDecimal("0.01"), new BigDecimal("0.09")),
            "--as-float would round", TENTHS.withPrecision(NumberType.FLOAT),
            "lower --vertices", TENTHS.withKind(Kind.CONVEX).withVertices(new Count(5000, 5000)))
        .forEach(
            (words, limits) ->
                assertThatThrownBy(
                        () -> new Generator(limits, Operation.UNION).families(FamilyChoice.ANY))
                    .isInstanceOf(Refusal.class)
                    .hasMessageContaining(words));
  }
}
