package dev.plumbline.exact;

import dev.plumbline.exact.clip.Convexity;
import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.number.Ratio;
import dev.plumbline.exact.outline.BinaryFormat;
import dev.plumbline.exact.outline.Faces;
import dev.plumbline.exact.outline.Rounding;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.prepare.LargeShape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * One operand of an {@link Overlay}: any number of polygons, standing for their union. Two shapes
 * are equal when they were written alike.
 */
public final class Shape {
  private final List<Polygon> polygons;

  /** Made when it is first overlaid with a much smaller shape. */
  private volatile @Nullable LargeShape large;

  Shape(List<Polygon> polygons) {
    this.polygons = polygons;
  }

  /** Returns the union of these polygons as one shape. They may overlap. */
  public static Shape of(Polygon... polygons) {
    return new Shape(List.of(polygons));
  }

  /** Returns the union of these polygons as one shape. They may overlap. */
  public static Shape of(List<Polygon> polygons) {
    return new Shape(List.copyOf(polygons));
  }

  /**
   * Returns the shape of one ring.
   *
   * @throws InvalidPolygonException if the ring crosses itself
   */
  public static Shape polygon(Point... vertices) {
    return new Shape(List.of(Polygon.of(vertices)));
  }

  /** Returns a triangle with integer coordinates. */
  public static Shape triangle(long x1, long y1, long x2, long y2, long x3, long y3) {
    return polygon(Point.of(x1, y1), Point.of(x2, y2), Point.of(x3, y3));
  }

  /**
   * Returns a triangle at the exact values of these doubles.
   *
   * @see Point#of(double, double)
   */
  public static Shape triangle(double x1, double y1, double x2, double y2, double x3, double y3) {
    return polygon(Point.of(x1, y1), Point.of(x2, y2), Point.of(x3, y3));
  }

  /**
   * Returns a triangle with coordinates such as {@code "0.1"} or {@code "1/3"}.
   *
   * @see Point#of(String, String)
   */
  public static Shape triangle(String x1, String y1, String x2, String y2, String x3, String y3) {
    return polygon(Point.of(x1, y1), Point.of(x2, y2), Point.of(x3, y3));
  }

  /** Returns a triangle with rational coordinates. */
  public static Shape triangle(
      BigFraction x1,
      BigFraction y1,
      BigFraction x2,
      BigFraction y2,
      BigFraction x3,
      BigFraction y3) {
    return polygon(Point.of(x1, y1), Point.of(x2, y2), Point.of(x3, y3));
  }

  /** Returns the polygons as they were given. */
  public List<Polygon> polygons() {
    return polygons;
  }

  /**
   * Returns the shape with coordinates that are multiples of a step, in the form of {@link
   * Overlay#unionShape}. It is valid, and its boundary is within one step of the true one in x and
   * in y. Each vertex is the nearest, ties to even. If that makes any edges cross, edges are bent
   * through nearby vertices, and all ties go up.
   *
   * <p>A ring keeps a vertex on a straight side where another ring touches it, if reading the
   * coordinates as doubles could otherwise make the two cross.
   *
   * @throws IllegalArgumentException if the step is not positive, or its exponent is beyond 100,000
   *     in size
   */
  public RoundedShape roundTo(BigDecimal step) {
    if (step.signum() <= 0) {
      throw new IllegalArgumentException("the step must be more than 0, not " + step);
    }
    Ratio exactStep = Point.ratio(step);
    return rounded(Rounding.toMultiples(faces(), exactStep, workers()));
  }

  /**
   * As {@link #roundTo}, with coordinates that are doubles. A step is the spacing of doubles at the
   * largest coordinate.
   *
   * @throws ArithmeticException if a coordinate is beyond every double
   */
  public RoundedShape roundToDoubles() {
    return rounded(Rounding.toBinary(faces(), BinaryFormat.DOUBLE, workers()));
  }

  /**
   * As {@link #roundToDoubles}, with coordinates that are floats.
   *
   * @throws ArithmeticException if a coordinate is beyond every float
   */
  public RoundedShape roundToFloats() {
    return rounded(Rounding.toBinary(faces(), BinaryFormat.FLOAT, workers()));
  }

  /**
   * Returns the shape with coordinates that can be written as decimals, in the form of {@link
   * Overlay#unionShape}. Those whose decimals end are kept. The others get so many significant
   * digits, or more if the shape needs them to stay valid and lose nothing.
   *
   * @throws IllegalArgumentException if {@code digits} is less than 1
   */
  public Shape withFiniteDecimals(int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("digits must be at least 1, not " + digits);
    }
    Faces rounded = Rounding.toDecimals(faces(), digits, workers());
    return new Shape(new ResultPolygons(rounded, rounded::polygons, workers().threads()));
  }

  private RoundedShape rounded(Rounding rounding) {
    Shape shape =
        new Shape(new ResultPolygons(rounding.faces(), rounding::polygons, workers().threads()));
    return new RoundedShape(shape, rounding.lostThinParts(), rounding.validAsDoubles());
  }

  private Faces faces() {
    return polygons instanceof ResultPolygons result
        ? result.faces()
        : Overlay.of(this).withThreads(1).faces(Combination.UNION);
  }

  /** A result is rounded on as many threads as it was found on. */
  private Workers workers() {
    return Workers.caller()
        .withThreads(polygons instanceof ResultPolygons result ? result.threads() : 1);
  }

  /** Its index, for a shape that has an area. */
  LargeShape large(Workers workers) {
    LargeShape known = large;
    if (known == null) {
      known = new LargeShape(outlines(), workers);
      large = known;
    }
    return known;
  }

  /** How many vertices its outlines have. */
  long vertexCount() {
    LargeShape known = large;
    if (known != null) {
      return known.vertexCount();
    }
    long count = 0;
    for (int i = 0; i < polygons.size(); i++) {
      count += Vertices.count(polygons.get(i).outline().rings());
    }
    return count;
  }

  /** Whether the area is more than zero. */
  boolean hasArea() {
    return polygons.stream().anyMatch(polygon -> polygon.outline().hasArea());
  }

  List<Outline> outlines() {
    List<Outline> outlines = new ArrayList<>(polygons.size());
    addOutlines(outlines);
    return outlines;
  }

  /** Adds those of the polygons that have an area. */
  void addOutlines(List<Outline> outlines) {
    for (int i = 0; i < polygons.size(); i++) {
      Outline outline = polygons.get(i).outline();
      if (outline.hasArea()) {
        outlines.add(outline);
      }
    }
  }

  /** The corners, counter-clockwise; empty if the shape is not convex. */
  Optional<Position[]> convexCorners() {
    LargeShape known = large;
    if (known != null) {
      return known.convexCorners(Convexity::corners);
    }
    return hasArea()
        ? Convexity.corners(outlines())
        : Convexity.ends(polygons.stream().map(Polygon::vertices).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shape shape && polygons.equals(shape.polygons);
  }

  @Override
  public int hashCode() {
    return polygons.hashCode();
  }

  @Override
  public String toString() {
    return polygons.toString();
  }
}
