package dev.plumbline.exact.clip;

import dev.plumbline.exact.convex.ConvexIntersection;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Ring;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.number.Quantity;
import dev.plumbline.exact.number.Sum;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The tuned method: find the pieces of each edge that are boundary, and sum over them.
 *
 * <p>By Green's theorem an area is a sum over its directed boundary, in any order, and so is a
 * length. So a measure needs no topology, each edge is clipped on its own, and edges run in
 * parallel. A piece is a share of an input edge, cut by input lines, so numbers never grow beyond a
 * fixed multiple of the input's length. Input that defeats the index is merged by halves instead.
 *
 * <p>A shape is passed as the outlines of its polygons.
 */
public final class Clip {
  private final Workers workers;

  public Clip(Workers workers) {
    this.workers = workers;
  }

  /** The area of a combination of shapes. Only a union or an xor may be of none. */
  public Sum area(Combination combination, List<List<Outline>> shapes) {
    return Sum.of(
        convexCorners(combination, shapes)
            .map(corners -> Terms.of(Ring.areaTerms(corners)))
            .orElseGet(() -> terms(combination, shapes, Measure.AREA)));
  }

  /**
   * The boundary of a combination: the start and the end of each piece in turn, directed so that
   * the inside is on its left. No two pieces overlap, and they cross only where three or more lines
   * meet.
   *
   * @throws ArithmeticException if there are more pieces than a limit
   */
  public List<Position> pieces(Combination combination, List<List<Outline>> shapes, int limit) {
    Optional<Position[]> convex = convexCorners(combination, shapes);
    if (convex.isEmpty()) {
      return boundary(combination, shapes).map(found -> found.ends(limit)).orElse(List.of());
    }
    Position[] corners = convex.get();
    List<Position> ends = new ArrayList<>();
    for (int i = 0; i < corners.length && corners.length > 2; i++) {
      ends.add(corners[i]);
      ends.add(corners[(i + 1) % corners.length]);
    }
    Boundary.requireAtMost(limit, ends.size() / 2);
    return ends;
  }

  /** The length of the boundary of the polygons' union. */
  public Quantity perimeter(List<Outline> polygons) {
    return Sum.ofRoots(terms(Combination.UNION, List.of(polygons), Measure.SQUARED_LENGTH));
  }

  /** The sum of the areas of one or more shapes. */
  public Sum totalArea(List<List<Outline>> shapes) {
    return Sum.of(Terms.concat(shapes.stream().map(this::area).toList()));
  }

  /** The area of one shape. An outline is all boundary, so one polygon needs no clipping. */
  Terms area(List<Outline> shape) {
    if (shape.size() != 1) {
      return terms(Combination.UNION, List.of(shape), Measure.AREA);
    }
    List<Term> terms = new ArrayList<>();
    for (Position[] ring : shape.get(0).rings()) {
      terms.addAll(Ring.areaTerms(ring));
    }
    return Terms.of(terms);
  }

  /** The corners of an intersection of convex rings that are worth it; empty for anything else. */
  private Optional<Position[]> convexCorners(Combination combination, List<List<Outline>> shapes) {
    if (combination != Combination.INTERSECTION
        || !shapes.stream().allMatch(Convexity::isOneConvexRing)
        || shapes.stream().mapToLong(shape -> shape.get(0).rings()[0].length).sum()
            < workers.tuning().get(Threshold.CORNERS_FOR_CONVEX_ROUTE)) {
      return Optional.empty();
    }
    workers.tuning().took(Shortcut.CONVEX_ROUTE);
    return Optional.of(
        ConvexIntersection.of(shapes.stream().map(shape -> shape.get(0).rings()[0]).toList()));
  }

  private Terms terms(Combination combination, List<List<Outline>> shapes, Measure measure) {
    Optional<Boundary> boundary = boundary(combination, shapes);
    return boundary.isPresent() ? boundary.get().terms(measure) : Terms.of(List.of());
  }

  /** Empty if there is plainly nothing inside. */
  private Optional<Boundary> boundary(Combination combination, List<List<Outline>> shapes) {
    return switch (combination) {
      case UNION -> ofAll(List.of(exposed(shapes)));
      case INTERSECTION -> ofAll(shapes.stream().map(shape -> exposed(List.of(shape))).toList());
      case DIFFERENCE -> {
        List<Outline> kept = exposed(shapes.subList(0, 1));
        List<Outline> taken = exposed(shapes.subList(1, shapes.size()));
        yield kept.isEmpty() || taken.isEmpty()
            ? ofAll(List.of(kept))
            : Optional.of(Boundary.ofDifference(kept, taken, workers));
      }
      case XOR -> {
        List<List<Outline>> each = shapes.stream().map(shape -> exposed(List.of(shape))).toList();
        yield each.stream().allMatch(List::isEmpty)
            ? Optional.empty()
            : Optional.of(Boundary.ofXor(each, workers));
      }
    };
  }

  private Optional<Boundary> ofAll(List<List<Outline>> layers) {
    return layers.contains(List.of())
        ? Optional.empty()
        : Optional.of(Boundary.ofIntersection(layers, workers));
  }

  /** Some polygons with the same union as the shapes. */
  private List<Outline> exposed(List<List<Outline>> shapes) {
    return Dissolve.of(Cull.of(withArea(shapes), workers), workers);
  }

  private static List<Outline> withArea(List<List<Outline>> shapes) {
    List<Outline> kept = new ArrayList<>(shapes.isEmpty() ? 0 : shapes.get(0).size());
    for (List<Outline> shape : shapes) {
      for (Outline polygon : shape) {
        if (polygon.hasArea()) {
          kept.add(polygon);
        }
      }
    }
    return kept;
  }
}
