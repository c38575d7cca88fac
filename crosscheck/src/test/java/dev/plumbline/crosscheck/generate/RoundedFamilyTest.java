package dev.plumbline.crosscheck.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.figure.Segment;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Vec;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.jts.JtsSolver;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The families whose points are computed and rounded show their traits, in doubles and integers.
 */
class RoundedFamilyTest {
  private static final int CASES = 40;

  private static Stream<Case> cases(Family family, boolean integer) {
    Limits limits = GeneratorTest.range("0", "10000").withKind(Kind.POLYGON).withShapes(2, 2);
    return GeneratorTest.cases(
        new Generator(integer ? limits.with(Rule.INTEGER) : limits, Operation.UNION),
        family,
        CASES);
  }

  /** Whether a vertex misses an edge or a vertex by no more than this, but does miss it. */
  static boolean hasNearMiss(Case input, double most) {
    Figure figure = new Figure(input);
    for (Corner corner : figure.corners()) {
      for (Segment edge : figure.edges()) {
        Vec at = corner.written();
        BigFraction gap =
            at.squaredDistanceTo(at.nearestOn(edge.from().written(), edge.to().written()));
        if (gap.signum() > 0 && gap.doubleValue() <= most * most) {
          return true;
        }
      }
    }
    return false;
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "INTERPOLATED",
        "WALLS",
        "FED_BACK",
        "REPROJECTED",
        "SLIVERS",
        "HAIRLINE_HOLES",
        "SPIKES"
      })
  void aVertexMissesAnEdgeByARoundingError(Family family) {
    assertThat(cases(family, false).filter(c -> hasNearMiss(c, 1e-11)))
        .hasSizeGreaterThan(CASES / 3);
    assertThat(cases(family, true).filter(c -> hasNearMiss(c, 2))).hasSizeGreaterThan(CASES / 3);
  }

  @Test
  void uniformCasesHaveNoSuchMiss() {
    assertThat(cases(Family.UNIFORM, false)).noneMatch(input -> hasNearMiss(input, 1e-11));
  }

  @Test
  void floatsAreFloatsAndShortEdgesAreShort() {
    assertThat(cases(Family.FLOAT32, false).flatMap(input -> input.points().stream()))
        .allMatch(
            point -> point.equals(Point.of((float) point.doubleX(), (float) point.doubleY())));
    assertThat(
            cases(Family.SHORT_EDGES, false)
                .flatMap(input -> new Figure(input).edges().stream())
                .filter(
                    e ->
                        e.from().written().squaredDistanceTo(e.to().written()).doubleValue()
                            < 1e-16))
        .hasSizeGreaterThan(CASES / 2);
  }

  @Test
  void ringsTouchInHolesAndInParts() {
    List<Shape> touching =
        cases(Family.TOUCHING_RINGS, false)
            .flatMap(input -> input.shapes().stream())
            .filter(
                shape -> {
                  List<Point> points = Case.of(List.of(shape)).points();
                  return new HashSet<>(points).size() < points.size();
                })
            .toList();
    assertThat(touching)
        .anyMatch(shape -> shape.polygons().size() > 1)
        .anyMatch(shape -> shape.polygons().size() == 1);
  }

  @Test
  void rectilinearEdgesAreUpright() {
    assertThat(
            cases(Family.RECTILINEAR, false).flatMap(input -> new Figure(input).edges().stream()))
        .map(edge -> edge.to().written().minus(edge.from().written()))
        .allMatch(way -> way.x().signum() == 0 || way.y().signum() == 0);
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERSECTION", "DIFFERENCE"})
  void hairlineHolesBreakJtsGrossly(Operation operation) {
    Limits limits = GeneratorTest.range("0", "10000").withKind(Kind.POLYGON).withShapes(2, 2);
    Referee referee = new Referee(new JtsSolver(AnswerForm.SHAPE), operation, Tolerance.DEFAULT);
    assertThat(GeneratorTest.cases(new Generator(limits, operation), Family.HAIRLINE_HOLES, 300))
        .filteredOn(input -> referee.trial(input).severity() > 0.1)
        .hasSizeGreaterThan(12);
  }
}
