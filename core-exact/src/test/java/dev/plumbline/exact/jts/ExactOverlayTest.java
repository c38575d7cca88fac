package dev.plumbline.exact.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ExactOverlayTest {
  private static final String A = "POLYGON ((0 0, 4 0, 0 4, 0 0))";
  private static final String B = "POLYGON ((1 1, 5 1, 1 5, 1 1))";

  private static Geometry read(String wkt) throws ParseException {
    return new WKTReader().read(wkt);
  }

  @Test
  void givesEachOperationInCanonicalForm() throws ParseException {
    assertThat(ExactOverlay.intersection(read(A), read(B)))
        .hasToString("POLYGON ((1 1, 3 1, 1 3, 1 1))");
    assertThat(ExactOverlay.union(read(A), read(B)))
        .hasToString("POLYGON ((0 0, 4 0, 3 1, 5 1, 1 5, 1 3, 0 4, 0 0))");
    assertThat(ExactOverlay.difference(read(A), read(B)))
        .hasToString("POLYGON ((0 0, 4 0, 3 1, 1 1, 1 3, 0 4, 0 0))");
    assertThat(ExactOverlay.symDifference(read(A), read(B)))
        .hasToString(
            "MULTIPOLYGON (((0 0, 4 0, 3 1, 1 1, 1 3, 0 4, 0 0)), ((1 3, 3 1, 5 1, 1 5, 1 3)))");
  }

  @Test
  void takesCollectionsAndEmptyParts() throws ParseException {
    Geometry nested =
        read("GEOMETRYCOLLECTION (POINT EMPTY, GEOMETRYCOLLECTION (" + A + ", " + B + "))");
    assertThat(ExactOverlay.union(List.of(nested, read("POLYGON EMPTY"))).getArea()).isEqualTo(14);
    assertThat(ExactOverlay.union(List.of())).hasToString("POLYGON EMPTY");
  }

  @Test
  void leavesOutLinesOfContactAndKeepsTheSrid() throws ParseException {
    Geometry first = read(A);
    first.setSRID(25832);
    Geometry contact = ExactOverlay.intersection(first, read("POLYGON ((4 0, 4 4, 0 4, 4 0))"));
    assertThat(contact).hasToString("POLYGON EMPTY");
    assertThat(contact.getSRID()).isEqualTo(25832);
    assertThat(contact.getFactory()).isSameAs(first.getFactory());
    assertThat(ExactOverlay.symDifference(first, read(B)).getGeometryN(1).getSRID())
        .isEqualTo(25832);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "LINESTRING (0 0, 1 1) | geometry 2, part 1: a LineString is no polygon",
        "MULTIPOLYGON (EMPTY, ((0 0, 1 1, 1 0, 0 2, 0 0))) | geometry 2, part 2: the ring crosses or overlaps itself at (0.6666666666666666, 0.6666666666666666)",
        "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 NaN, 1 2, 1 1)) | geometry 2, part 1, ring 2, vertex 2: coordinates must be finite, not 2.0 and NaN"
      })
  void namesThePlaceOfAFault(String wkt, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ExactOverlay.union(read(A), read(wkt)))
        .withMessage(message);
  }

  /** A scale of 0 stands for doubles, 1e-99 for floats, and a negative one for a grid's size. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-99, 1, 3, 1000, 0.1, 0.4, -7, -0.25, -0.1, -0.3, 0.3})
  void isValidAndInThePrecisionModelOfTheFirst(double scale) {
    PrecisionModel model =
        scale == 0
            ? new PrecisionModel()
            : scale == 1e-99
                ? new PrecisionModel(PrecisionModel.FLOATING_SINGLE)
                : new PrecisionModel(scale);
    GeometryFactory factory = new GeometryFactory(model);
    // Floats are half a unit apart there, so they must often be snapped too.
    double offset = scale == 1e-99 ? 5e6 : 0;
    Random random = new Random(1);
    List<BinaryOperator<Geometry>> operations =
        List.of(
            ExactOverlay::union,
            ExactOverlay::intersection,
            ExactOverlay::difference,
            ExactOverlay::symDifference);
    for (int i = 0; i < 120; i++) {
      Geometry result =
          operations
              .get(i % 4)
              .apply(
                  triangles(factory, offset, random),
                  triangles(new GeometryFactory(), offset, random));
      assertThat(result.isValid()).as("%s", result).isTrue();
      for (Coordinate vertex : result.getCoordinates()) {
        assertThat(
                new double[] {model.makePrecise(vertex.x) + 0.0, model.makePrecise(vertex.y) + 0.0})
            .containsExactly(vertex.x, vertex.y);
      }
    }
  }

  private static Geometry triangles(GeometryFactory factory, double offset, Random random) {
    Geometry[] parts = new Geometry[3];
    for (int i = 0; i < parts.length; i++) {
      Coordinate[] ring = new Coordinate[4];
      for (int v = 0; v < 3; v++) {
        ring[v] =
            new Coordinate(offset + 60 * random.nextDouble() - 30, 60 * random.nextDouble() - 30);
      }
      ring[3] = ring[0];
      parts[i] = factory.createPolygon(ring);
    }
    return factory.createGeometryCollection(parts);
  }

  @Test
  void theCoreWorksWithoutJts() throws Exception {
    URL[] path =
        Stream.of(
                Overlay.class,
                BigFraction.class,
                org.apache.commons.numbers.core.Sum.class,
                ch.obermuhlner.math.big.BigDecimalMath.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> shape = loader.loadClass(Shape.class.getName());
      Class<?> text = String.class;
      Object triangle =
          shape
              .getMethod("triangle", text, text, text, text, text, text)
              .invoke(null, "0", "0", "1/2", "0", "0", "4");
      assertThat(shape.getMethod("roundToDoubles").invoke(triangle))
          .hasToString("[[[(0, 0), (0.5, 0), (0, 4)]]]");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, -0.001, -0.7, -1e5, 1e-5, 1e-9, 0.07, 10, 1e7})
  void leavesAPolygonOnTheGridOfJtsAsItIs(double scale) {
    PrecisionModel model = new PrecisionModel(scale);
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      Coordinate[] ring = new Coordinate[4];
      for (int v = 0; v < 3; v++) {
        double reach = model.gridSize() * 1e4;
        ring[v] = new Coordinate(reach * random.nextDouble(), reach * random.nextDouble());
        model.makePrecise(ring[v]);
      }
      ring[3] = ring[0];
      Geometry a = new GeometryFactory(model).createPolygon(ring);
      assertThat(ExactOverlay.union(a, a).equalsNorm(a)).as("%s", a).isTrue();
    }
  }

  @Test
  void keepsToAGridWhoseStepHasNoDecimal() throws ParseException {
    Geometry a =
        new GeometryFactory(new PrecisionModel(0.3))
            .createGeometry(read("POLYGON ((0 0, 1000 0, 0 900, 0 0))"));
    assertThat(ExactOverlay.union(a, a)).hasToString(a.toString());
    assertThat(ExactOverlay.union(a, a).getArea()).isEqualTo(450_000);
  }

  @Test
  void isValidInAFactoryThatStoresFloats() throws ParseException {
    Geometry a =
        new GeometryFactory(PackedCoordinateSequenceFactory.FLOAT_FACTORY).createGeometry(read(A));
    Geometry both = ExactOverlay.union(a, read("POLYGON ((2000 0, 2000.00001 0, 2000 9, 2000 0))"));
    assertThat(both.isValid()).isTrue();
    assertThat(both.getArea()).isEqualTo(8);
  }
}
