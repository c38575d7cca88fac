package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.EdgeTerms;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.prepare.Cull;
import dev.plumbline.exact.trace.RingOverlay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A boundary that is made of whole arcs of the input rings.
 *
 * @param xor whether the result's rings touch at every crossing
 * @param searched finds the same boundary without pieces that cancel
 */
record TracedArcs(RingOverlay overlay, boolean xor, Supplier<Boundary> searched, Workers workers)
    implements Boundary {
  /** Polygons that lie no deeper than this bury few of each other's crossings. */
  private static final int SHALLOW = 2;

  private static final int BATCHES = 64;

  /** The boundary, unless tracing declines. There is at least one polygon. */
  static Optional<Boundary> of(
      Combination combination,
      List<List<Outline>> shapes,
      Purpose purpose,
      Supplier<Boundary> searched,
      Workers workers) {
    boolean asShape = purpose == Purpose.SHAPE;
    Tuning tuning = workers.tuning();
    long polygons = 0;
    long vertices = 0;
    for (List<Outline> shape : shapes) {
      polygons += shape.size();
      for (int i = 0; i < shape.size(); i++) {
        vertices += Vertices.count(shape.get(i).rings());
      }
    }
    boolean longRings = vertices >= polygons * tuning.get(Threshold.VERTICES_TO_TRACE);
    if (!asShape && !longRings) {
      return Optional.empty();
    }
    // Triangles are convex, which makes the search quick.
    boolean small = vertices > 3 * polygons && vertices <= tuning.get(Threshold.VERTICES_TO_SHIFT);
    boolean free =
        asShape
            && (polygons <= SHALLOW
                || Cull.layers(shapes.stream().flatMap(List::stream).toList(), workers) <= SHALLOW);
    Optional<RingOverlay> overlay =
        RingOverlay.of(
            shapes,
            rule(combination, shapes.size()),
            purpose != Purpose.LENGTH && (longRings || small),
            free ? tuning.get(Threshold.FREE_CROSSINGS) : 0,
            workers);
    if (overlay.isEmpty()) {
      return Optional.empty();
    }
    tuning.took(overlay.get().isTouching() ? Shortcut.SHIFTED_TRACING : Shortcut.TRACING);
    return Optional.of(
        new TracedArcs(overlay.get(), combination == Combination.XOR, searched, workers));
  }

  private static RingOverlay.Rule rule(Combination combination, int shapes) {
    return (shape, covering, inFirst) ->
        switch (combination) {
          case UNION -> covering == 0 ? Side.LEFT : Side.ON;
          case INTERSECTION -> covering == shapes - 1 ? Side.LEFT : Side.ON;
          case DIFFERENCE ->
              shape == 0 && covering == 0
                  ? Side.LEFT
                  : inFirst && covering == 1 ? Side.RIGHT : Side.ON;
          case XOR -> covering % 2 == 0 ? Side.LEFT : Side.RIGHT;
        };
  }

  @Override
  public Terms terms(Measure measure) {
    Vertices vertices = overlay.vertices();
    return new Terms() {
      @Override
      public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
        long rings = overlay.ringCount();
        int batches = workers.isWorthSharing(vertices.count()) ? (int) Math.min(rings, BATCHES) : 1;
        return workers.mapReporting(
            batches,
            i -> {
              S sink = sinks.get();
              addTerms(
                  (int) (i * rings / batches), (int) ((i + 1) * rings / batches), measure, sink);
              return sink;
            });
      }

      @Override
      public int magnitude() {
        return measure.of(vertices, vertices.count() / 2, Side.LEFT).magnitude();
      }

      @Override
      public Terms lean() {
        return overlay.isTouching() ? searched.get().terms(measure) : this;
      }
    };
  }

  private void addTerms(int fromRing, int toRing, Measure measure, Consumer<Term> sink) {
    Vertices vertices = overlay.vertices();
    EdgeTerms whole = new EdgeTerms(measure, vertices.count(), sink);
    overlay.pieces(
        fromRing,
        toRing,
        new RingOverlay.PieceSink() {
          @Override
          public void accept(int edge, List<Span> pieces, Side inside) {
            sink.accept(measure.of(vertices, edge, pieces, inside));
          }

          @Override
          public void acceptWhole(int edge, Side inside) {
            Position start = vertices.point(edge);
            Position end = vertices.point(vertices.next(edge));
            whole.add(inside == Side.LEFT ? start : end, inside == Side.LEFT ? end : start);
          }
        });
    whole.finish();
  }

  @Override
  public Optional<Position[][]> disjointRings(int mostEdges) {
    if (!overlay.isGeneric()) {
      return Optional.empty(); // It has few crossings for each edge, so the limit can wait.
    }
    if (overlay.leastCorners() > mostEdges) {
      throw Boundary.overLimit(mostEdges);
    }
    return xor ? Optional.empty() : Optional.of(overlay.rings());
  }

  @Override
  public List<Position> ends(int mostEdges) {
    List<Position> ends = new ArrayList<>();
    overlay.pieces(
        0,
        overlay.ringCount(),
        new RingOverlay.PieceSink() {
          @Override
          public void accept(int edge, List<Span> pieces, Side inside) {
            for (Span piece : pieces) {
              piece.addEnds(overlay.vertices(), edge, inside, ends);
            }
          }

          @Override
          public void acceptWhole(int edge, Side inside) {
            Span.WHOLE.addEnds(overlay.vertices(), edge, inside, ends);
          }
        });
    return ends;
  }
}
