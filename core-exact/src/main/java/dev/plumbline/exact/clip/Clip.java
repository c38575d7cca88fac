package dev.plumbline.exact.clip;

import dev.plumbline.exact.convex.ConvexIntersection;
import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Ring;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.number.Quantity;
import dev.plumbline.exact.number.Ratio;
import dev.plumbline.exact.number.Sum;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The tuned method: find the pieces of each edge that are boundary, and sum over them.
 *
 * <p>By Green's theorem an area is a sum over its directed boundary, in any order, and so is a
 * length. So no topology is built, each edge is clipped on its own, and edges run in parallel. A
 * piece is a share of an input edge, cut by input lines, so numbers never grow beyond a fixed
 * multiple of the input's length.
 *
 * <p>A shape is passed as the outlines of its polygons.
 */
public final class Clip {
  /** Enough batches to keep threads busy to the end, and to show progress. */
  private static final int BATCHES = 256;

  private final Workers workers;

  public Clip(Workers workers) {
    this.workers = workers;
  }

  /** The area that any of the polygons covers. */
  public Quantity union(List<Outline> polygons) {
    return Sum.of(unionBoundary(polygons, Measure.AREA));
  }

  /** The area that all of one or more shapes cover. */
  public Quantity intersection(List<List<Outline>> shapes) {
    if (shapes.stream().allMatch(Convexity::isOneConvexRing)) {
      workers.tuning().took(Shortcut.CONVEX_ROUTE);
      List<Position[]> regions = shapes.stream().map(shape -> shape.get(0).rings()[0]).toList();
      return Sum.of(Terms.of(Ring.areaTerms(ConvexIntersection.of(regions))));
    }
    return Sum.of(boundary(shapes.stream().map(Clip::withArea).toList(), Measure.AREA));
  }

  /** The length of the boundary of the polygons' union. */
  public Quantity perimeter(List<Outline> polygons) {
    return Sum.ofRoots(unionBoundary(polygons, Measure.SQUARED_LENGTH));
  }

  /** The sum of the areas of one or more shapes. */
  public Quantity totalArea(List<List<Outline>> shapes) {
    return Sum.of(Terms.concat(shapes.stream().map(this::area).toList()));
  }

  /** The area of one shape. An outline is all boundary, so one polygon needs no clipping. */
  Terms area(List<Outline> shape) {
    if (shape.size() != 1) {
      return unionBoundary(shape, Measure.AREA);
    }
    List<Term> terms = new ArrayList<>();
    for (Position[] ring : shape.get(0).rings()) {
      terms.addAll(Ring.areaTerms(ring));
    }
    return Terms.of(terms);
  }

  private static List<Outline> withArea(List<Outline> polygons) {
    List<Outline> kept = new ArrayList<>(polygons.size());
    for (Outline polygon : polygons) {
      if (polygon.hasArea()) {
        kept.add(polygon);
      }
    }
    return kept;
  }

  private Terms unionBoundary(List<Outline> polygons, Measure measure) {
    return boundary(List.of(Cull.of(withArea(polygons), workers)), measure);
  }

  /** The boundary of what all layers cover. */
  private Terms boundary(List<List<Outline>> layers, Measure measure) {
    return layers.contains(List.of())
        ? Terms.of(List.of())
        : new Boundary(new Layout(layers, workers), measure, workers);
  }

  /** One term for each edge that has a piece on the boundary. */
  private record Boundary(Layout layout, Measure measure, Workers workers) implements Terms {
    @Override
    public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
      int edges = layout.vertices().count();
      int batch = Math.max(workers.tuning().get(Threshold.EDGES_FOR_A_THREAD), edges / BATCHES);
      return workers.mapReporting(
          (edges + batch - 1) / batch,
          i -> clip(i * batch, Math.min(edges, (i + 1) * batch), sinks.get()));
    }

    private <S extends Consumer<Term>> S clip(int first, int end, S sink) {
      Predicates predicates = new Predicates(layout.vertices(), workers.tuning());
      EdgeClipper clipper = new EdgeClipper(layout, predicates);
      boolean[] shared =
          layout.layers().size() == 1
              ? SharedEdges.among(layout.vertices(), first, end)
              : new boolean[end - first];
      for (int edge = first; edge < end; edge++) {
        if (shared[edge - first]) {
          workers.tuning().took(Shortcut.SHARED_EDGE);
          continue;
        }
        List<Span> pieces = clipper.clip(edge);
        if (!pieces.isEmpty()) {
          sink.accept(term(edge, pieces));
        }
      }
      predicates.publishCounts();
      return sink;
    }

    private Term term(int edge, List<Span> pieces) {
      Vertices vertices = layout.vertices();
      List<Ratio> share = new ArrayList<>(2 * pieces.size());
      for (Span piece : pieces) {
        share.add(piece.to().share(vertices));
        if (piece.from() != Cut.START) {
          share.add(piece.from().share(vertices).negate());
        }
      }
      return new Term(factor(edge), share);
    }

    private Ratio factor(int edge) {
      Vertices vertices = layout.vertices();
      return measure.of(vertices.point(edge), vertices.point(vertices.next(edge)));
    }

    @Override
    public int magnitude() {
      return factor(layout.vertices().count() / 2).magnitude();
    }
  }
}
