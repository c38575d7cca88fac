package dev.plumbline.exact;

import dev.plumbline.exact.clip.Convexity;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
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

  private Shape(List<Polygon> polygons) {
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

  /** Whether the area is more than zero. */
  boolean hasArea() {
    return polygons.stream().anyMatch(polygon -> polygon.outline().hasArea());
  }

  List<Outline> outlines() {
    List<Outline> outlines = new ArrayList<>(polygons.size());
    addOutlines(outlines);
    return outlines;
  }

  void addOutlines(List<Outline> outlines) {
    for (int i = 0; i < polygons.size(); i++) {
      outlines.add(polygons.get(i).outline());
    }
  }

  /** The corners, counter-clockwise; empty if the shape is not convex. */
  Optional<Position[]> convexCorners() {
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
