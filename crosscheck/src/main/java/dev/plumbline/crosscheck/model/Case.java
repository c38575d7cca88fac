package dev.plumbline.crosscheck.model;

import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** One input to a solver. Each kind changes only the numbers that it is written in. */
public sealed interface Case permits PolygonCase, BoxCase {
  /** The operands, as they were written. */
  List<Shape> shapes();

  /** The numbers in which one shape is written. */
  List<BigFraction> numbers(int shape);

  /**
   * The case with those numbers rounded.
   *
   * @throws IllegalArgumentException if one is beyond the type, or a polygon then crosses itself
   */
  Case roundedTo(NumberType type);

  /** The case of just these shapes, by their indices. */
  Case select(List<Integer> indices);

  /** The case with one whole shape moved. */
  Case shifted(int shape, Vec by);

  /** The case with every length multiplied by a positive factor. */
  Case scaled(BigFraction factor);

  /** How its angles are meant, if it has any. */
  Optional<RotatedBox.Convention> convention();

  /** Shapes that are given by their vertices. */
  static PolygonCase of(List<Shape> shapes) {
    return new PolygonCase(shapes);
  }

  /** The case whose shapes are these boxes. */
  static Case ofBoxes(List<RotatedBox> boxes) {
    return boxes.isEmpty() ? of(List.of()) : new BoxCase(boxes);
  }

  /** The ring of a shape that is one polygon without holes. */
  static Optional<List<Point>> onlyRing(Shape shape) {
    List<Polygon> polygons = shape.polygons();
    List<List<Point>> rings = polygons.size() == 1 ? polygons.get(0).rings() : List.of();
    return rings.size() == 1 ? Optional.of(rings.get(0)) : Optional.empty();
  }

  /** Whether a shape is one ring of four corners, or five if it is closed, along the axes. */
  static boolean isUprightRectangle(Shape shape) {
    List<Point> ring = onlyRing(shape).orElse(List.of());
    if (ring.size() != 4 && (ring.size() != 5 || !ring.get(0).equals(ring.get(4)))) {
      return false;
    }
    Point one = Point.of(ring.get(0).x(), ring.get(2).y());
    Point other = Point.of(ring.get(2).x(), ring.get(0).y());
    return (ring.get(1).equals(one) && ring.get(3).equals(other))
        || (ring.get(1).equals(other) && ring.get(3).equals(one));
  }

  /** The rings of all the polygons of a shape. */
  static List<List<Point>> rings(Shape shape) {
    return shape.polygons().stream().flatMap(polygon -> polygon.rings().stream()).toList();
  }

  /** The union of some shapes, as one shape of all their polygons. */
  static Shape merged(List<Shape> shapes) {
    return Shape.of(shapes.stream().flatMap(shape -> shape.polygons().stream()).toList());
  }

  /** The shapes, ready to be measured exactly. */
  default Overlay overlay() {
    return Overlay.of(shapes());
  }

  /** Every vertex, in the order written. */
  default List<Point> points() {
    List<Point> points = new ArrayList<>();
    for (Shape shape : shapes()) {
      for (Polygon polygon : shape.polygons()) {
        polygon.rings().forEach(points::addAll);
      }
    }
    return points;
  }

  /** The same shapes, given by their vertices. */
  default PolygonCase corners() {
    return of(shapes());
  }

  /** The case as a program sees it that takes vertices in doubles. It throws as rounding does. */
  default Case asDoubles() {
    return corners().roundedTo(NumberType.DOUBLE);
  }

  /** The options without which its text would be read as another kind. */
  default List<String> flags() {
    return convention().map(boxes -> List.of("--rbox", boxes.toString())).orElse(List.of());
  }
}
