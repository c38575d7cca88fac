package dev.plumbline.floating;

import java.util.List;

/**
 * The careful method: find the pieces of each edge that are boundary, and sum over them.
 *
 * <p>By Green's theorem an area is a sum over its directed boundary, in any order, and so is a
 * length. So no topology is built, and each edge is clipped on its own.
 *
 * <p>The sum is right only if the pieces close up, so two edges must agree on how they meet. Hence
 * every decision is the side of an input vertex of an input line, never of a computed point, and
 * eps only marks the decisions that {@link Orientation} must look at again. It snaps nothing
 * together, because "nearly on" is not transitive: three edges about one tolerance apart cannot
 * agree on which is outermost. What is rounded is where each piece ends, and the terms of the sum.
 */
final class Clip implements Algorithm {
  private final Eps eps;

  Clip(Eps eps) {
    this.eps = eps;
  }

  @Override
  public double area(List<Shape> shapes, Rule rule) {
    if (rule == Rule.UNION) {
      return boundary(List.of(polygons(shapes)), Measure.AREA);
    }
    if (shapes.stream().allMatch(Convexity::isPlain)) {
      return ConvexIntersection.area(shapes.stream().map(Convexity::plainCorners).toList(), eps);
    }
    return boundary(shapes.stream().map(shape -> polygons(List.of(shape))).toList(), Measure.AREA);
  }

  /** An outline is all boundary, so one polygon needs no clipping. */
  @Override
  public double area(Shape shape) {
    return shape.polygons().size() == 1
        ? Ring.area(shape.polygons().get(0).outline())
        : area(List.of(shape), Rule.UNION);
  }

  @Override
  public double perimeter(List<Shape> shapes) {
    return boundary(List.of(polygons(shapes)), Measure.LENGTH);
  }

  /** The shapes' polygons, without those of zero area. */
  private static List<Polygon> polygons(List<Shape> shapes) {
    return shapes.stream()
        .flatMap(shape -> shape.polygons().stream())
        .filter(polygon -> polygon.outline().length > 0)
        .toList();
  }

  /** Measures the boundary of what all layers cover. */
  private double boundary(List<List<Polygon>> layers, Measure measure) {
    if (layers.stream().anyMatch(List::isEmpty)) {
      return 0;
    }
    Scene scene = new Scene(layers);
    Vertices vertices = scene.vertices();
    EdgeClipper clipper = new EdgeClipper(scene, eps);
    Total total = new Total();
    Point origin = null; // On the boundary, so that a small result is a sum of small terms.
    for (int edge = 0; edge < vertices.count(); edge++) {
      Point from = vertices.point(edge);
      Point to = vertices.point(vertices.next(edge));
      for (Span piece : clipper.clip(edge)) {
        origin = origin != null ? origin : from.towards(to, piece.from());
        eps.counted(from, to, piece.from(), piece.to());
        total.add(measure.of(from, to, origin) * (piece.to() - piece.from()));
      }
    }
    return Math.max(total.value(), 0);
  }
}
