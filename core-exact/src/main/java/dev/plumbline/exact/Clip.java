package dev.plumbline.exact;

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
 */
final class Clip implements Algorithm {
  /** Enough batches to keep threads busy to the end, and to show progress. */
  private static final int BATCHES = 256;

  /** Edges in the smallest batch: an input of this size stays on the caller's thread. */
  private static final int LEAST_BATCH = 128;

  private final Workers workers;

  Clip(Workers workers) {
    this.workers = workers;
  }

  @Override
  public Terms area(List<Shape> shapes, Rule rule) {
    if (rule == Rule.UNION) {
      return unionBoundary(shapes, Measure.AREA);
    }
    if (shapes.stream().allMatch(Convexity::isPlain)) {
      List<Point[]> regions = shapes.stream().map(s -> Convexity.corners(s).orElseThrow()).toList();
      return Terms.of(Ring.areaTerms(ConvexIntersection.of(regions)));
    }
    return boundary(shapes.stream().map(shape -> polygons(List.of(shape))).toList(), Measure.AREA);
  }

  /** An outline is all boundary, so one polygon needs no clipping. */
  @Override
  public Terms area(Shape shape) {
    if (shape.polygons().size() != 1) {
      return area(List.of(shape), Rule.UNION);
    }
    List<Term> terms = new ArrayList<>();
    for (Point[] ring : shape.polygons().get(0).outline()) {
      terms.addAll(Ring.areaTerms(ring));
    }
    return Terms.of(terms);
  }

  @Override
  public Quantity perimeter(List<Shape> shapes) {
    return Sum.ofRoots(unionBoundary(shapes, Measure.SQUARED_LENGTH));
  }

  /** The shapes' polygons, without those of zero area. */
  private static List<Polygon> polygons(List<Shape> shapes) {
    List<Polygon> polygons = new ArrayList<>(shapes.size());
    for (Shape shape : shapes) {
      shape.addPolygonsWithArea(polygons);
    }
    return polygons;
  }

  private Terms unionBoundary(List<Shape> shapes, Measure measure) {
    return boundary(List.of(Cull.of(polygons(shapes), workers)), measure);
  }

  /** The boundary of what all layers cover. */
  private Terms boundary(List<List<Polygon>> layers, Measure measure) {
    return layers.contains(List.of())
        ? Terms.of(List.of())
        : new Boundary(new Scene(layers, workers), measure, workers);
  }

  /** One term for each edge that has a piece on the boundary. */
  private record Boundary(Scene scene, Measure measure, Workers workers) implements Terms {
    @Override
    public <S extends Consumer<Term>> List<S> pour(Supplier<S> sinks) {
      int edges = scene.vertices().count();
      int batch = Math.max(LEAST_BATCH, edges / BATCHES);
      return workers.mapReporting(
          (edges + batch - 1) / batch,
          i -> clip(i * batch, Math.min(edges, (i + 1) * batch), sinks.get()));
    }

    private <S extends Consumer<Term>> S clip(int first, int end, S sink) {
      Predicates predicates = new Predicates(scene.vertices());
      EdgeClipper clipper = new EdgeClipper(scene, predicates);
      boolean[] shared =
          scene.layers().size() == 1
              ? SharedEdges.among(scene.vertices(), first, end)
              : new boolean[end - first];
      for (int edge = first; edge < end; edge++) {
        List<Span> pieces = shared[edge - first] ? List.of() : clipper.clip(edge);
        if (!pieces.isEmpty()) {
          sink.accept(term(edge, pieces));
        }
      }
      predicates.publishCounts();
      return sink;
    }

    private Term term(int edge, List<Span> pieces) {
      Vertices vertices = scene.vertices();
      int next = vertices.next(edge);
      List<Ratio> share = new ArrayList<>(2 * pieces.size());
      for (Span piece : pieces) {
        share.add(piece.to().share(vertices, edge, next));
        if (piece.from() != Cut.START) {
          share.add(piece.from().share(vertices, edge, next).negate());
        }
      }
      return new Term(factor(edge), share);
    }

    private Ratio factor(int edge) {
      Vertices vertices = scene.vertices();
      return measure.of(vertices.point(edge), vertices.point(vertices.next(edge)));
    }

    @Override
    public int magnitude() {
      return factor(scene.vertices().count() / 2).magnitude();
    }
  }
}
