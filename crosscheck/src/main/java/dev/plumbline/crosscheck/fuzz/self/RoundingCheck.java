package dev.plumbline.crosscheck.fuzz.self;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.RoundedShape;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/**
 * Checks a rounded result: it is on its grid, valid for JTS, within a step of the exact one, and
 * unchanged by rounding again.
 *
 * @param step what coordinates are multiples of; empty for doubles
 */
record RoundingCheck(CoreUnderTest core, Optional<BigDecimal> step) {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** A step of so many spacings of doubles must leave a shape that is valid as doubles. */
  private static final int COARSE = 1024;

  /** Doubles, or a step from about the size of the shapes down to a millionth of it. */
  static RoundingCheck draw(CoreUnderTest core, Case input, UniformRandomProvider random) {
    if (random.nextInt(3) == 0) {
      return new RoundingCheck(core, Optional.empty());
    }
    Bounds box = Bounds.of(input.points());
    BigDecimal size = Numbers.toDigits(box.width().add(box.height()), 1);
    int finer = random.nextBoolean() ? random.nextInt(1, 3) : random.nextInt(7);
    int exponent = size.precision() - size.scale() - 1 - finer;
    return new RoundingCheck(
        core, Optional.of(BigDecimal.valueOf(random.nextInt(1, 6), -exponent)));
  }

  /** What is wrong with the rounding of a result, if anything. */
  Optional<String> complaint(Shape exact) {
    List<Point> points = points(exact);
    double largest = largest(points);
    if (Double.isInfinite(largest)) {
      return Optional.empty(); // Neither doubles nor JTS have anything to say of it.
    }
    RoundedShape rounded = core.round(exact, step);
    Shape shape = rounded.shape();
    BigFraction spacing = BigFraction.from(Math.ulp(largest));
    BigFraction bound = step.map(Numbers::fraction).orElse(spacing);
    boolean coarse = bound.compareTo(spacing.multiply(COARSE)) >= 0;
    String fault;
    if (!points(shape).stream().allMatch(this::isOnGrid)) {
      fault = "is off its grid";
    } else if (rounded.isValidAsDoubles() ? !isValidForJts(shape) : coarse) {
      fault = "is not valid as doubles";
    } else if (!isNear(shape, exact, bound)) {
      fault = "has boundary over a step from the true one";
    } else if (!rounded.lostThinParts() && !isNear(exact, shape, bound)) {
      fault = "has lost boundary without saying so";
    } else if (!core.round(Shape.of(shape.polygons()), step).shape().equals(shape)) {
      fault = "changes when it is rounded again";
    } else {
      return Optional.empty();
    }
    return Optional.of(
        exact + ", rounded to " + step.map(Object::toString).orElse("doubles") + ", " + fault);
  }

  private boolean isOnGrid(Point point) {
    if (step.isEmpty()) {
      return point.equals(Point.of(point.doubleX(), point.doubleY()));
    }
    return Stream.of(point.x(), point.y())
        .map(value -> value.divide(Numbers.fraction(step.get())))
        .allMatch(steps -> steps.getDenominator().abs().equals(BigInteger.ONE));
  }

  /**
   * Whether JTS takes the nearest doubles as valid. They are scaled, lest its products overflow.
   */
  static boolean isValidForJts(Shape shape) {
    int scale = -Math.getExponent(largest(points(shape)));
    List<org.locationtech.jts.geom.Polygon> polygons = new ArrayList<>();
    for (Polygon polygon : shape.polygons()) {
      LinearRing[] rings =
          polygon.rings().stream().map(r -> ring(r, scale)).toArray(LinearRing[]::new);
      polygons.add(FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length)));
    }
    return FACTORY.createMultiPolygon(GeometryFactory.toPolygonArray(polygons)).isValid();
  }

  private static LinearRing ring(List<Point> points, int scale) {
    Coordinate[] closed = new Coordinate[points.size() + 1];
    for (int i = 0; i < closed.length; i++) {
      Point point = points.get(i % points.size());
      closed[i] =
          new Coordinate(Math.scalb(point.doubleX(), scale), Math.scalb(point.doubleY(), scale));
    }
    return FACTORY.createLinearRing(closed);
  }

  /** Whether the start and the middle of each edge of one shape are near an edge of another. */
  private static boolean isNear(Shape shape, Shape other, BigFraction bound) {
    List<Edge> others = edges(other);
    return edges(shape).stream()
        .allMatch(
            edge ->
                others.stream().anyMatch(near -> near.isWithin(bound, edge.x, edge.y))
                    && others.stream()
                        .anyMatch(near -> near.isWithin(bound, edge.middleX(), edge.middleY())));
  }

  private static List<Edge> edges(Shape shape) {
    List<Edge> edges = new ArrayList<>();
    for (Polygon polygon : shape.polygons()) {
      for (List<Point> ring : polygon.rings()) {
        for (int i = 0; i < ring.size(); i++) {
          Point from = ring.get(i);
          Point to = ring.get((i + 1) % ring.size());
          edges.add(
              new Edge(from.x(), from.y(), to.x().subtract(from.x()), to.y().subtract(from.y())));
        }
      }
    }
    return edges;
  }

  /** The segment from (x, y) to (x + run, y + rise). */
  private record Edge(BigFraction x, BigFraction y, BigFraction run, BigFraction rise) {
    BigFraction middleX() {
      return x.add(run.divide(2));
    }

    BigFraction middleY() {
      return y.add(rise.divide(2));
    }

    /** Whether it meets a square round a point: no axis, nor its own normal, parts the two. */
    boolean isWithin(BigFraction bound, BigFraction pointX, BigFraction pointY) {
      BigFraction dx = pointX.subtract(middleX());
      if (dx.abs().compareTo(bound.add(run.abs().divide(2))) > 0) {
        return false;
      }
      BigFraction dy = pointY.subtract(middleY());
      BigFraction across = run.multiply(dy).subtract(rise.multiply(dx));
      return dy.abs().compareTo(bound.add(rise.abs().divide(2))) <= 0
          && across.abs().compareTo(bound.multiply(run.abs().add(rise.abs()))) <= 0;
    }
  }

  private static List<Point> points(Shape shape) {
    return new Case(List.of(shape)).points();
  }

  private static double largest(List<Point> points) {
    return points.stream()
        .mapToDouble(point -> Math.max(Math.abs(point.doubleX()), Math.abs(point.doubleY())))
        .max()
        .orElse(1);
  }
}
