package dev.plumbline.exact;

import java.util.List;

/** What each {@link Method} can do. The five operations are made of these. */
interface Algorithm {
  /** Terms that add up to the area of the shapes' union or intersection. */
  Terms area(List<Shape> shapes, Rule rule);

  /** The length of the union's boundary. */
  Quantity perimeter(List<Shape> shapes);

  /** Terms that add up to the area of one shape. */
  default Terms area(Shape shape) {
    return area(List.of(shape), Rule.UNION);
  }
}
