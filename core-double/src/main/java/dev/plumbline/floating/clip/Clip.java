package dev.plumbline.floating.clip;

import dev.plumbline.floating.convex.ConvexIntersection;
import dev.plumbline.floating.geometry.Measure;
import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Ring;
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

  /** The area of a combination of shapes. Only a union or an xor may be of none. */
  public double area(Combination combination, List<List<Outline>> shapes) {
    return switch (combination) {
      case UNION -> ofAll(List.of(polygons(shapes)), Measure.AREA);
      case INTERSECTION -> intersection(shapes);
      case DIFFERENCE -> difference(shapes);
      case XOR -> xor(shapes);
    };
  }

  /** The area of one shape. An outline is all boundary, so one polygon needs no clipping. */
  public double area(List<Outline> shape) {
    return shape.size() == 1
        ? Ring.area(shape.get(0).rings())
        : area(Combination.UNION, List.of(shape));
  }

  /** The length of the union's boundary. */
  public double perimeter(List<List<Outline>> shapes) {
    return ofAll(List.of(polygons(shapes)), Measure.LENGTH);
  }

  private double intersection(List<List<Outline>> shapes) {
    if (shapes.stream().allMatch(Convexity::isPlain)) {
      return ConvexIntersection.area(shapes.stream().map(Convexity::plainCorners).toList(), eps);
    }
    return ofAll(polygonsOfEach(shapes), Measure.AREA);
  }

  private double difference(List<List<Outline>> shapes) {
    List<Outline> kept = polygons(shapes.subList(0, 1));
    List<Outline> taken = polygons(shapes.subList(1, shapes.size()));
    return kept.isEmpty() || taken.isEmpty()
        ? ofAll(List.of(kept), Measure.AREA)
        : Boundary.ofDifference(kept, taken, eps).measure(Measure.AREA);
  }

  private double xor(List<List<Outline>> shapes) {
    List<List<Outline>> each = polygonsOfEach(shapes);
    return each.stream().allMatch(List::isEmpty)
        ? 0
        : Boundary.ofXor(each, eps).measure(Measure.AREA);
  }

  /** Measures the boundary of what all layers cover. */
  private double ofAll(List<List<Outline>> layers, Measure measure) {
    return layers.stream().anyMatch(List::isEmpty)
        ? 0
        : Boundary.ofIntersection(layers, eps).measure(measure);
  }

  /** The shapes' polygons, without those of zero area. */
  private static List<Outline> polygons(List<List<Outline>> shapes) {
    return shapes.stream().flatMap(List::stream).filter(Outline::hasArea).toList();
  }

  private static List<List<Outline>> polygonsOfEach(List<List<Outline>> shapes) {
    return shapes.stream().map(shape -> polygons(List.of(shape))).toList();
  }
}
