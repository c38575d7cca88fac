package dev.plumbline.floating.clip;

import dev.plumbline.floating.convex.ConvexIntersection;
import dev.plumbline.floating.geometry.Measure;
import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Ring;
import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.geometry.Vertices;
import dev.plumbline.floating.number.Total;
import dev.plumbline.floating.tolerance.Eps;
import java.util.List;

/**
 * The careful method: find the pieces of each edge that are boundary, and sum over them.
 *
 * <p>By Green's theorem an area is a sum over its directed boundary, in any order, and so is a
 * length. So no topology is built, and each edge is clipped on its own.
 *
 * <p>The sum is right only if the pieces close up, so two edges must agree on how they meet. Hence
 * every decision is the side of an input vertex of an input line, never of a computed point, and
 * eps only marks the decisions that {@code Orientation} must look at again. It snaps nothing
 * together, because "nearly on" is not transitive: three edges about one tolerance apart cannot
 * agree on which is outermost. What is rounded is where each piece ends, and the terms of the sum.
 */
public final class Clip {
  private final Eps eps;

  public Clip(Eps eps) {
    this.eps = eps;
  }

  /** The area that at least one shape covers. */
  public double union(List<List<Outline>> shapes) {
    return boundary(List.of(polygons(shapes)), Measure.AREA);
  }

  /** The area that every one of one or more shapes covers. */
  public double intersection(List<List<Outline>> shapes) {
    if (shapes.stream().allMatch(Convexity::isPlain)) {
      return ConvexIntersection.area(shapes.stream().map(Convexity::plainCorners).toList(), eps);
    }
    return boundary(shapes.stream().map(shape -> polygons(List.of(shape))).toList(), Measure.AREA);
  }

  /** The area of one shape. An outline is all boundary, so one polygon needs no clipping. */
  public double area(List<Outline> shape) {
    return shape.size() == 1 ? Ring.area(shape.get(0).rings()) : union(List.of(shape));
  }

  /** The length of the union's boundary. */
  public double perimeter(List<List<Outline>> shapes) {
    return boundary(List.of(polygons(shapes)), Measure.LENGTH);
  }

  /** The shapes' polygons, without those of zero area. */
  private static List<Outline> polygons(List<List<Outline>> shapes) {
    return shapes.stream().flatMap(List::stream).filter(Outline::hasArea).toList();
  }

  /** Measures the boundary of what all layers cover. */
  private double boundary(List<List<Outline>> layers, Measure measure) {
    if (layers.stream().anyMatch(List::isEmpty)) {
      return 0;
    }
    Layout layout = new Layout(layers);
    Vertices vertices = layout.vertices();
    EdgeClipper clipper = new EdgeClipper(layout, eps);
    Total total = new Total();
    Position origin = null; // On the boundary, so that a small result is a sum of small terms.
    for (int edge = 0; edge < vertices.count(); edge++) {
      Position from = vertices.point(edge);
      Position to = vertices.point(vertices.next(edge));
      for (Span piece : clipper.clip(edge)) {
        origin = origin != null ? origin : from.towards(to, piece.from());
        eps.counted(from, to, piece.from(), piece.to());
        total.add(measure.of(from, to, origin) * (piece.to() - piece.from()));
      }
    }
    return Math.max(total.value(), 0);
  }
}
