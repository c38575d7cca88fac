package dev.plumbline.crosscheck.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** What a search gets from {@link Generator#mutate}, generation after generation. */
class MutantTest {
  private static final Case GRID = CaseReader.parse("2  0 0 4 0 0 4  1 1 5 1 1 5");

  private static List<Case> descendants(Generator generator, Case first, int generations) {
    List<Case> line = new ArrayList<>(List.of(first));
    for (int seed = 0; seed < generations; seed++) {
      line.add(generator.mutate(line.get(seed), seed).orElseThrow());
    }
    return line;
  }

  private static Stream<BigFraction> numbers(List<Case> cases) {
    return cases.stream()
        .flatMap(each -> each.points().stream())
        .flatMap(point -> Stream.of(point.x(), point.y()));
  }

  @Test
  void casesGrowTo25ShapesWhileTheirGridStaysSmall() {
    Generator generator = new Generator(Limits.NONE.with(Rule.INTEGER), Operation.XOR);
    // A mutant often starts from a few shapes, so the largest case is kept, as a corpus may keep
    // it.
    List<Case> line = new ArrayList<>();
    Case largest = GRID;
    for (int seed = 0; seed < 300; seed++) {
      line.add(generator.mutate(largest, seed).orElseThrow());
      largest =
          line.get(seed).shapes().size() >= largest.shapes().size() ? line.get(seed) : largest;
    }
    assertThat(line.stream().mapToInt(each -> each.shapes().size()).max()).hasValue(25);
    assertThat(numbers(line)).allMatch(x -> x.signum() >= 0 && x.doubleValue() <= 8);
    assertThat(line.stream().flatMap(each -> each.shapes().stream()))
        .allMatch(Kind.TRIANGLE::includes);
  }

  @Test
  void anIntersectionGrowsPartsInsteadOfOperands() {
    Limits limits = Limits.NONE.withKind(Kind.POLYGON).with(Rule.INTEGER);
    List<Case> line = descendants(new Generator(limits, Operation.INTERSECTION), GRID, 300);
    assertThat(line).allMatch(each -> each.shapes().size() <= 3);
    assertThat(line.stream().flatMap(each -> each.shapes().stream()))
        .anyMatch(shape -> shape.polygons().size() > 1);
  }

  @Test
  void coordinatesStayShortDecimalsOrDoublesAndSomeAreNudged() {
    Generator generator = new Generator(Limits.NONE.withShapes(2, 4), Operation.UNION);
    Case tenths = CaseReader.parse("2  0.1 0 40 0.3 0 40  1 1 50 1.7 1 50");
    List<Case> line = descendants(generator, tenths, 500);
    assertThat(numbers(line))
        .allMatch(x -> x.doubleValue() <= 64)
        .allMatch(
            x ->
                Numbers.decimal(x).orElseThrow().precision() <= 15
                    || BigFraction.from(x.doubleValue()).equals(x))
        .anyMatch(x -> Numbers.decimal(x).orElseThrow().scale() >= 9);
  }

  @Test
  void whatAMoveLeavesAloneStaysExact() {
    Generator generator = new Generator(Limits.NONE.withShapes(1, 1), Operation.UNION);
    Case thirds = Case.of(List.of(Shape.triangle("1/3", "1/7", "22/3", "2/7", "2/3", "50/7")));
    assertThat(
            LongStream.range(0, 40).mapToObj(seed -> generator.mutate(thirds, seed).orElseThrow()))
        .anyMatch(made -> made.points().stream().filter(thirds.points()::contains).count() == 2);
  }

  @Test
  void aMutantDependsOnItsSeedAlone() {
    Generator generator = new Generator(Limits.NONE.withKind(Kind.POLYGON), Operation.UNION);
    List<Optional<Case>> first =
        LongStream.range(0, 60).mapToObj(seed -> generator.mutate(GRID, seed)).toList();
    assertThat(LongStream.range(0, 60).parallel().mapToObj(seed -> generator.mutate(GRID, seed)))
        .containsExactlyElementsOf(first)
        .doesNotContain(Optional.of(GRID));
  }

  @Test
  void aLayerIsCutDownToLegalNeighbours() {
    List<Shape> layer = new ArrayList<>();
    for (long i = 0; i < 1000; i++) {
      long x = i * 617 % 1000 * 10;
      layer.add(Shape.triangle(x, 0, x + 8, 0, x, i % 3 == 0 ? 0 : 8));
    }
    Case parent = Case.of(layer);
    Limits limits = Limits.NONE.with(Rule.NO_FLAT).withShapes(2, 5);
    Generator generator = new Generator(limits, Operation.UNION);
    for (int seed = 0; seed < 20; seed++) {
      Case made = generator.mutate(parent, seed).orElseThrow();
      assertThat(limits.violation(made)).isEmpty();
      assertThat(Bounds.of(made.points()).size().doubleValue()).isLessThan(400);
    }
  }

  @Test
  void aParentWithNothingToChangeHasNoMutant() {
    Generator generator = new Generator(Limits.NONE.with(Rule.NO_FLAT), Operation.UNION);
    Shape beyondDoubles = Shape.triangle("0", "0", "1e400", "0", "0", "1");
    Shape flat = Shape.polygon(Point.of(0, 0), Point.of(1, 1), Point.of(2, 2));
    for (Shape shape : List.of(flat, Shape.of(), beyondDoubles)) {
      assertThat(generator.mutate(Case.of(List.of(shape)), 1)).isEmpty();
    }
    assertThat(generator.mutate(Case.of(List.of()), 1)).isEmpty();
  }

  @Test
  void boxesStayBoxes() {
    Limits limits = Limits.NONE.withBoxes(Convention.values()[0]).withShapes(2, 2);
    Generator generator = new Generator(limits, Operation.IOU);
    List<Case> line = descendants(generator, generator.generate(Family.ANY_BOXES, 1), 30);
    assertThat(line).allMatch(limits::allows);
    for (int i = 1; i < line.size(); i++) {
      assertThat(BoxCase.boxesOf(line.get(i)))
          .containsAnyElementsOf(BoxCase.boxesOf(line.get(i - 1)));
    }
  }
}
