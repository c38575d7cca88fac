package dev.plumbline.crosscheck.generate;

import static dev.plumbline.crosscheck.generate.GeneratorTest.CONTEST;
import static dev.plumbline.crosscheck.generate.GeneratorTest.cases;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.OgcValidity;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import dev.plumbline.floating.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Each family shows its trait, under the strictest limits too, and uniform input does not. */
class FamilyTest {
  /** A side in doubles, which are exact for the products of contest coordinates. */
  private record Edge(int shape, double x, double y, double dx, double dy) {
    double cross(double px, double py) {
      return dx * (py - y) - dy * (px - x);
    }

    double length() {
      return Math.hypot(dx, dy);
    }

    /** The distance to the other's start, if that lies beside this side and not beyond its ends. */
    double gap(Edge other) {
      double along = dx * (other.x - x) + dy * (other.y - y);
      boolean beside = along > 0 && along < dx * dx + dy * dy;
      return beside ? Math.abs(cross(other.x, other.y)) / length() : Double.POSITIVE_INFINITY;
    }

    double sine(Edge other) {
      return Math.abs(dx * other.dy - dy * other.dx) / length() / other.length();
    }

    double distance(Edge other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  private static final Map<Family, BiPredicate<Edge, Edge>> TRAITS =
      Map.of(
          Family.ON_EDGE, (a, b) -> a.gap(b) == 0,
          Family.OFF_EDGE, (a, b) -> b.gap(a) > 0 && b.gap(a) < 1e-3,
          Family.SHARED_EDGES, (a, b) -> a.sine(b) == 0 && a.cross(b.x, b.y) == 0,
          Family.NEAR_PARALLEL, (a, b) -> a.sine(b) > 0 && a.sine(b) < 1e-4 && a.distance(b) < 4,
          Family.NEAR_VERTICAL, (a, b) -> a.dx != 0 && Math.abs(a.dy) > 2000 * Math.abs(a.dx),
          Family.NUDGED_GRID, (a, b) -> a.distance(b) > 0 && a.distance(b) < 3,
          Family.DUPLICATES, (a, b) -> a.distance(b) < 3 && Math.abs(a.length() - b.length()) < 6,
          Family.FAN, (a, b) -> a.distance(b) == 0,
          Family.MESH, (a, b) -> a.distance(b) < 3,
          Family.TOUCHING, (a, b) -> a.distance(b) < 3 || a.gap(b) < 2);

  private static List<Edge> edges(Case input) {
    List<Edge> edges = new ArrayList<>();
    for (int shape = 0; shape < input.shapes().size(); shape++) {
      List<Point> ring = input.shapes().get(shape).polygons().get(0).rings().get(0);
      for (int i = 0; i < ring.size(); i++) {
        Point a = ring.get(i);
        Point b = ring.get((i + 1) % ring.size());
        double x = a.doubleX();
        double y = a.doubleY();
        edges.add(new Edge(shape, x, y, b.doubleX() - x, b.doubleY() - y));
      }
    }
    return edges;
  }

  /** The share of shapes that show a trait beside some other shape, over several cases. */
  private static double share(Family family, int shapes, BiPredicate<Edge, Edge> trait) {
    Generator generator = new Generator(CONTEST.withShapes(shapes, shapes), Operation.UNION);
    return cases(generator, family, 1 + 200 / shapes)
            .map(FamilyTest::edges)
            .mapToDouble(
                edges ->
                    edges.stream()
                        .filter(
                            a ->
                                edges.stream()
                                    .anyMatch(b -> a.shape != b.shape && trait.test(a, b)))
                        .map(Edge::shape)
                        .distinct()
                        .count())
            .average()
            .orElseThrow()
        / shapes;
  }

  @Test
  void traitsSurviveContestLimitsInSmallAndLargeCases() {
    TRAITS.forEach(
        (family, trait) -> {
          for (int shapes : List.of(6, 100)) {
            assertThat(share(family, shapes, trait)).as("%s %d", family, shapes).isGreaterThan(0.3);
            assertThat(share(Family.UNIFORM, shapes, trait)).as("%s", family).isLessThan(0.1);
          }
        });
  }

  @Test
  void concurrentEdgesPassWithinAStepOfOnePoint() {
    Generator generator = new Generator(CONTEST.withShapes(20, 20), Operation.UNION);
    assertThat(cases(generator, Family.CONCURRENT, 3)).allMatch(made -> busiest(edges(made)) >= 18);
    assertThat(cases(generator, Family.UNIFORM, 3)).allMatch(made -> busiest(edges(made)) < 5);
  }

  /** The most lines that pass within two units of a point where two of them meet. */
  private static long busiest(List<Edge> edges) {
    long most = 0;
    for (Edge a : edges) {
      for (Edge b : edges) {
        double share = b.cross(a.x, a.y) / (a.dx * b.dy - a.dy * b.dx);
        double x = a.x + share * a.dx;
        double y = a.y + share * a.dy;
        most =
            Math.max(
                most, edges.stream().filter(c -> Math.abs(c.cross(x, y)) < 2 * c.length()).count());
      }
    }
    return most;
  }

  @Test
  void needlesAreThinAndNestedShapesAddNothing() {
    Generator generator = new Generator(CONTEST.withShapes(2, 2), Operation.UNION);
    assertThat(cases(generator, Family.NEEDLES, 20))
        .allMatch(
            made -> made.overlay().union().toDouble() < 3 * made.overlay().perimeter().toDouble());
    assertThat(
            cases(generator, Family.NESTED, 20)
                .filter(
                    made ->
                        made.shapes().stream()
                            .anyMatch(s -> area(List.of(s)) > 0.999 * area(made.shapes()))))
        .hasSizeGreaterThan(12);
  }

  private static double area(List<Shape> shapes) {
    return Case.of(shapes).overlay().union().toDouble();
  }

  @Test
  void familiesOfScaleHaveTheirScale() {
    Generator generator = new Generator(Limits.NONE.withShapes(4, 4), Operation.UNION);
    assertThat(cases(generator, Family.TINY, 20)).allMatch(made -> width(made) <= 1e-3);
    assertThat(cases(generator, Family.HUGE, 20)).allMatch(made -> width(made) > 1e8);
    assertThat(cases(generator, Family.SMALL_GRID, 20)).allMatch(made -> width(made) <= 8);
    assertThat(cases(generator, Family.FAR, 20))
        .allMatch(made -> made.points().get(0).doubleX() > 900 * width(made));
    assertThat(cases(generator, Family.ULPS, 20)).allMatch(made -> made.asDoubles().equals(made));
    assertThat(cases(generator, Family.ZERO_AREA, 20).flatMap(made -> made.shapes().stream()))
        .filteredOn(shape -> area(List.of(shape)) == 0)
        .hasSizeBetween(20, 60);
  }

  private static double width(Case input) {
    return Bounds.of(input.points()).width().doubleValue();
  }

  @Test
  void polygonsHaveDentsAndHoles() {
    Generator generator = new Generator(CONTEST.withKind(Kind.POLYGON), Operation.UNION);
    assertThat(cases(generator, Family.UNIFORM, 10).flatMap(made -> made.shapes().stream()))
        .anyMatch(shape -> shape.polygons().get(0).rings().size() > 1)
        .anyMatch(
            shape -> shape.polygons().get(0).rings().size() == 1 && !Kind.CONVEX.includes(shape));
  }

  @Test
  void starsAreOftenAsLargeAsAllowedAndHaveEveryCrossing() {
    Generator generator = new Generator(CONTEST.withShapes(1, 100), Operation.UNION);
    assertThat(cases(generator, Family.STARS, 20).map(made -> crossings(edges(made))))
        .contains(29_700L)
        .filteredOn(crossings -> crossings > 25_000)
        .hasSizeGreaterThan(5);
  }

  private static long crossings(List<Edge> edges) {
    BiPredicate<Edge, Edge> parts =
        (a, b) -> a.cross(b.x, b.y) * a.cross(b.x + b.dx, b.y + b.dy) < 0;
    return edges.stream()
            .mapToLong(
                a -> edges.stream().filter(b -> parts.test(a, b) && parts.test(b, a)).count())
            .sum()
        / 2;
  }

  @Test
  void cellsHavePartsHolesIslandsAndManyBars() {
    Limits limits = Limits.NONE.withKind(Kind.POLYGON).with(Rule.INTEGER);
    List<Case> made = cases(new Generator(limits, Operation.XOR), Family.CELLS, 100).toList();
    assertThat(made.stream().flatMap(each -> each.shapes().stream()))
        .allMatch(OgcValidity::isValid)
        .anyMatch(shape -> shape.polygons().size() > 2)
        .anyMatch(shape -> shape.polygons().get(0).rings().size() > 2)
        .anyMatch(FamilyTest::hasIsland);
    assertThat(made)
        .allMatch(each -> width(each) <= 36)
        .filteredOn(each -> each.shapes().size() > 16)
        .anyMatch(each -> hasIsland(each.overlay().unionShape()));
  }

  private static boolean hasIsland(Shape shape) {
    List<Shape> shells =
        shape.polygons().stream().map(part -> Shape.of(Polygon.of(part.rings().get(0)))).toList();
    return Case.of(shells).overlay().depth().toDouble() > 1;
  }

  @Test
  void contestLimitsStillBreakTheTextbookSweep() {
    Referee referee =
        new Referee(
            DoubleSolver.of(Method.SWEEP, DoubleSolver.DEFAULT_EPS),
            Operation.UNION,
            Tolerance.of(BigFraction.of(1, 1_000_000)));
    assertThat(cases(new Generator(CONTEST, Operation.UNION), Family.ON_EDGE, 300))
        .filteredOn(made -> referee.check(made).verdict().isFailure())
        .hasSizeGreaterThan(10);
  }
}
