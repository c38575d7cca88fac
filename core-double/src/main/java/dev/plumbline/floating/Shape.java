package dev.plumbline.floating;

import dev.plumbline.floating.geometry.Outline;
import java.util.Arrays;
import java.util.List;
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

  /** Returns the shape of one ring, which must not cross itself. */
  public static Shape polygon(Point... vertices) {
    return new Shape(List.of(Polygon.of(vertices)));
  }

  /**
   * Returns a triangle.
   *
   * @throws IllegalArgumentException if a coordinate is infinite or NaN
   */
  public static Shape triangle(double x1, double y1, double x2, double y2, double x3, double y3) {
    return polygon(Point.of(x1, y1), Point.of(x2, y2), Point.of(x3, y3));
  }

  /** Returns the polygons as they were given. */
  public List<Polygon> polygons() {
    return polygons;
  }

  List<Outline> outlines() {
    Outline[] outlines = new Outline[polygons.size()];
    Arrays.setAll(outlines, i -> polygons.get(i).outline());
    return List.of(outlines);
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
