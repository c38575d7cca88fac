package dev.plumbline.floating;

import java.util.List;

/** What each {@link Method} can do. The five operations are made of these. */
interface Algorithm {
  /** The area of the shapes' union or intersection. */
  double area(List<Shape> shapes, Rule rule);

  /** The length of the union's boundary. */
  double perimeter(List<Shape> shapes);

  /** The area of one shape. */
  default double area(Shape shape) {
    return area(List.of(shape), Rule.UNION);
  }
}
