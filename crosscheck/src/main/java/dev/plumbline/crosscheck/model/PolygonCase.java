package dev.plumbline.crosscheck.model;

import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A case whose shapes are given by their vertices. */
public record PolygonCase(List<Shape> shapes) implements Case {
  public PolygonCase {
    shapes = List.copyOf(shapes);
  }

  /**
   * The case with every vertex moved.
   *
   * @throws InvalidPolygonException if a polygon then crosses itself
   */
  public PolygonCase map(UnaryOperator<Point> move) {
    return new PolygonCase(shapes.stream().map(shape -> map(shape, move)).toList());
  }

  /** The same for the vertices of one shape. */
  public PolygonCase map(int shape, UnaryOperator<Point> move) {
    List<Shape> moved = new ArrayList<>(shapes);
    moved.set(shape, map(shapes.get(shape), move));
    return new PolygonCase(moved);
  }

  private static Shape map(Shape shape, UnaryOperator<Point> move) {
    return Shape.of(shape.polygons().stream().map(polygon -> map(polygon, move)).toList());
  }

  private static Polygon map(Polygon polygon, UnaryOperator<Point> move) {
    List<List<Point>> rings =
        polygon.rings().stream().map(ring -> ring.stream().map(move).toList()).toList();
    return rings.isEmpty() ? polygon : Polygon.of(rings.get(0), rings.subList(1, rings.size()));
  }

  @Override
  public List<BigFraction> numbers(int shape) {
    return select(List.of(shape)).points().stream().flatMap(p -> Stream.of(p.x(), p.y())).toList();
  }

  @Override
  public Case roundedTo(NumberType type) {
    return map(type::round);
  }

  @Override
  public Case select(List<Integer> indices) {
    return new PolygonCase(indices.stream().map(shapes::get).toList());
  }

  @Override
  public Case shifted(int shape, Vec by) {
    return map(shape, p -> Point.of(p.x().add(by.x()), p.y().add(by.y())));
  }

  @Override
  public Case scaled(BigFraction factor) {
    return map(p -> Point.of(p.x().multiply(factor), p.y().multiply(factor)));
  }

  @Override
  public Optional<RotatedBox.Convention> convention() {
    return Optional.empty();
  }
}
