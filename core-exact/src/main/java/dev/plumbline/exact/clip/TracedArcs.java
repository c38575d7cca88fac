package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.EdgeTerms;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.trace.RingOverlay;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A boundary that is made of whole arcs of the input rings.
 *
 * @param searched finds the same boundary without pieces that cancel
 */
record TracedArcs(RingOverlay overlay, Supplier<Boundary> searched, Workers workers)
    implements Boundary {
  private static final int BATCHES = 64;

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
    return overlay.rings();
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
