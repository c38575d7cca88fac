package dev.plumbline.exact.jts;

import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.RoundedShape;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/** Makes a valid geometry of an exact shape, in a factory's precision model. */
record GeometryBuilder(GeometryFactory factory) {
  Geometry of(Shape exact) {
    List<Polygon> polygons = rounded(exact).polygons();
    org.locationtech.jts.geom.Polygon[] parts =
        new org.locationtech.jts.geom.Polygon[polygons.size()];
    for (int i = 0; i < parts.length; i++) {
      List<List<Point>> rings = polygons.get(i).rings();
      LinearRing[] holes = new LinearRing[rings.size() - 1];
      Arrays.setAll(holes, hole -> ring(rings.get(hole + 1)));
      parts[i] = factory.createPolygon(ring(rings.get(0)), holes);
    }
    return switch (parts.length) {
      case 0 -> factory.createPolygon();
      case 1 -> parts[0];
      default -> factory.createMultiPolygon(parts);
    };
  }

  private Shape rounded(Shape exact) {
    PrecisionModel model = factory.getPrecisionModel();
    boolean storesFloats =
        factory.getCoordinateSequenceFactory() instanceof PackedCoordinateSequenceFactory packed
            && packed.getType() == PackedCoordinateSequenceFactory.FLOAT;
    if (model.isFloating()) {
      boolean floats = storesFloats || model.getType().equals(PrecisionModel.FLOATING_SINGLE);
      return floats ? inFloats(exact) : exact.roundToDoubles().shape();
    }
    RoundedShape onGrid = onGrid(exact, model);
    if (storesFloats) {
      return inFloats(onGrid.shape());
    }
    return onGrid.isValidAsDoubles() ? onGrid.shape() : onGrid.shape().roundToDoubles().shape();
  }

  private static Shape inFloats(Shape shape) {
    try {
      return shape.roundToFloats().shape();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * JTS puts its k-th grid line at the double nearest to k over its scale, or to k times its grid
   * size, and does not tell which. So the model itself is asked whether a step has hit its lines.
   * The short decimal that was meant comes first, since only that has exact ties. A quotient
   * without an end is taken to so many digits that each multiple has the right nearest double.
   */
  private static RoundedShape onGrid(Shape exact, PrecisionModel model) {
    BigDecimal byScale =
        BigDecimal.ONE.divide(new BigDecimal(model.getScale()), new MathContext(60));
    BigDecimal meant = byScale.round(new MathContext(15));
    boolean isShort = meant.stripTrailingZeros().precision() < 13;
    return Stream.of(isShort ? meant : byScale, byScale, new BigDecimal(model.gridSize()))
        .map(BigDecimal::stripTrailingZeros)
        .distinct()
        .map(exact::roundTo)
        .filter(rounded -> isPrecise(rounded.shape(), model))
        .findFirst()
        .orElseGet(() -> exact.roundTo(byScale));
  }

  private static boolean isPrecise(Shape shape, PrecisionModel model) {
    return shape.polygons().stream()
        .flatMap(polygon -> polygon.rings().stream())
        .flatMap(List::stream)
        .flatMapToDouble(point -> DoubleStream.of(point.doubleX(), point.doubleY()))
        .allMatch(ordinate -> model.makePrecise(ordinate) == ordinate);
  }

  private LinearRing ring(List<Point> points) {
    Coordinate[] closed = new Coordinate[points.size() + 1];
    for (int i = 0; i < closed.length; i++) {
      Point point = points.get(i == points.size() ? 0 : i);
      closed[i] = new Coordinate(point.doubleX(), point.doubleY());
    }
    return factory.createLinearRing(closed);
  }
}
