package dev.plumbline.crosscheck.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.io.CaseReader.Contents;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Region;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleSupplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
  @Property(seed = "1", tries = 300)
  void contestTextReadsBack(@ForAll("rings") Case input) {
    assertReadsAs(InputLayout.CONTEST.write(input), input);
    assertReadsAs(InputLayout.COUNTED.write(input), input);
  }

  @Property(seed = "2", tries = 200)
  void wktReadsBack(@ForAll("anyShapes") Case input) {
    assertReadsAs(CaseWriter.wkt(input), input);
  }

  @Property(seed = "6", tries = 500)
  void theQuickLineHasTheSameText(@ForAll long seed) {
    Random random = new Random(seed);
    DoubleSupplier any =
        () -> Math.scalb((double) (random.nextLong() >> random.nextInt(64)), -random.nextInt(70));
    Point nearlyWhole = Point.of("1.00000000000000000001", "2");
    Case input =
        Case.of(
            List.of(
                Shape.polygon(
                    Point.of(any.getAsDouble(), any.getAsDouble()),
                    Point.of(any.getAsDouble(), -0.0),
                    nearlyWhole)));
    assertThat(InputLayout.WKT.forProgram(input, true))
        .isEqualTo(
            "GEOMETRYCOLLECTION (" + InputLayout.WKT.forProgram(input, false).strip() + ")\n");
  }

  @Property(seed = "5", tries = 300)
  void anyLineBreaksGiveTheSameCaseOrNameTwoReadings(
      @ForAll("rings") Case input, @ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    for (String word : InputLayout.CONTEST.write(input).split("\\s")) {
      text.append(word).append(List.of(" ", "  ", "\t", "\n").get(random.nextInt(4)));
    }
    try {
      assertThat(CaseReader.parse(text.toString())).isEqualTo(input);
    } catch (Refusal e) {
      assertThat(e).hasMessageContaining("--corners");
    }
  }

  @Property(seed = "3", tries = 200)
  void aWrongCountIsRefused(@ForAll("rings") Case input) {
    String text = InputLayout.CONTEST.write(input);
    for (int count = 0; count < 10; count++) {
      String wrong = count + text.substring(text.indexOf('\n'));
      if (count != input.shapes().size()) {
        assertThatThrownBy(() -> CaseReader.parse(wrong), wrong).isInstanceOf(Refusal.class);
      }
    }
  }

  /** A lone quadrilateral cut after six numbers is a triangle, and nothing could tell. */
  @Property(seed = "4", tries = 100)
  void aFileThatLostNumbersIsRefused(@ForAll("rings") Case input) {
    String text = InputLayout.CONTEST.write(input);
    for (int end = 1; input.shapes().size() > 1 && end < text.length() - 1; end++) {
      String cut = text.substring(0, end);
      if (Character.isWhitespace(text.charAt(end))) {
        assertThatThrownBy(() -> CaseReader.parse(cut), cut).isInstanceOf(Refusal.class);
      }
    }
  }

  @Example
  void writesWhatAPlainProgramReads() {
    Case mixed = CaseReader.parse("2\n3 0 0 1e2 0 0 1/3\n4 0 0 1/4 0 1 1 0 1");
    assertThat(InputLayout.CONTEST.write(mixed))
        .isEqualTo("2\n3 0 0 100 0 0 1/3\n4 0 0 0.25 0 1 1 0 1\n");
    Case triangle = CaseReader.parse("POLYGON ((0 0, 1 0, 0 1, 0 0))");
    assertThat(InputLayout.CONTEST.write(triangle)).isEqualTo("1\n0 0 1 0 0 1\n");
    assertThat(InputLayout.CONTEST.holds(CaseReader.parse("POLYGON EMPTY"))).isFalse();
  }

  @Example
  void writesEveryKindOfRegion() {
    Point a = Point.of(0, 0);
    Point b = Point.of("1/3", "0");
    Region area = new Region.Area(List.of(a, b, Point.of(0, 1)));
    assertThat(wkt(new Region.Empty())).isEqualTo("POLYGON EMPTY");
    assertThat(wkt(new Region.Vertex(b))).isEqualTo("POINT (1/3 0)");
    assertThat(wkt(new Region.Segment(a, b))).isEqualTo("LINESTRING (0 0, 1/3 0)");
    assertThat(CaseReader.parse(wkt(area)).points()).isEqualTo(area.vertices());
    assertThat(
            GeometryWriter.write(
                area.vertices(),
                GeometryWriter.Notation.WKT,
                GeometryWriter.Axes.of(value -> Numbers.rounded(value, 2))))
        .isEqualTo("POLYGON ((0 0, 0.33 0, 0 1, 0 0))");
  }

  private static void assertReadsAs(String text, Case expected) {
    byte[] commented = ("# a note, with (1, 2); \"quoted\"\n" + text).getBytes(UTF_8);
    Contents contents = new CaseReader(ReadOptions.DEFAULT).read("unnamed", commented);
    assertThat(contents.single()).isEqualTo(expected);
    assertThat(contents.warnings()).isEmpty();
  }

  /** Small whole numbers are the commonest, since they can pass as counts. */
  private static Arbitrary<Point> points() {
    Arbitrary<String> numbers =
        Arbitraries.oneOf(
            Arbitraries.of("0", "1", "3", "4"),
            Arbitraries.of("3", "4", "5"),
            Arbitraries.of("-1/3", "0.1", "-2e30", "7e-25", "9223372036854775808"));
    return Combinators.combine(numbers, numbers).as(Point::of);
  }

  private static Arbitrary<Polygon> polygons(int least, int most) {
    return points()
        .list()
        .ofMinSize(least)
        .ofMaxSize(most)
        .map(RoundTripTest::valid)
        .filter(Objects::nonNull);
  }

  private static Polygon valid(List<Point> ring) {
    try {
      return Polygon.of(ring);
    } catch (InvalidPolygonException e) {
      return null;
    }
  }

  @Provide
  Arbitrary<Case> rings() {
    return Arbitraries.of(polygons(3, 3), polygons(4, 4), polygons(3, 5))
        .flatMap(polygons -> polygons.map(Shape::of).list().ofMaxSize(6))
        .map(Case::of);
  }

  @Provide
  Arbitrary<Case> anyShapes() {
    List<Point> frame = List.of(Point.of(-1e40, -1e40), Point.of(1e40, -1e40), Point.of(0, 1e40));
    Arbitrary<Polygon> holed = polygons(3, 4).map(hole -> Polygon.of(frame, hole.rings()));
    return Arbitraries.oneOf(polygons(0, 5), holed)
        .list()
        .ofMaxSize(3)
        .map(Shape::of)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(Case::of);
  }

  private static String wkt(Region region) {
    return GeometryWriter.write(
        region.vertices(), GeometryWriter.Notation.WKT, GeometryWriter.Axes.of(Numbers::exact));
  }
}
