package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.EdgeTerms;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A boundary that needs no clipping: that of nothing, or of one polygon. For a sum of areas, it may
 * be the rings of many.
 *
 * @param rings as in an {@code Outline}
 */
@SuppressWarnings("ArrayRecordComponent") // Boundaries are never compared.
record WholeRings(Position[][] rings) implements Boundary {
  static final WholeRings NONE = new WholeRings(new Position[0][]);

  @Override
  public Terms terms(Measure measure) {
    return new Terms() {
      @Override
      public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
        S sink = sinks.get();
        EdgeTerms edges = new EdgeTerms(measure, Vertices.count(rings), sink);
        for (Position[] ring : rings) {
          Position from = ring[ring.length - 1];
          for (Position to : ring) {
            edges.add(from, to);
            from = to;
          }
        }
        edges.finish();
        return List.of(sink);
      }

      @Override
      public int magnitude() {
        return rings.length == 0 ? 0 : measure.of(rings[0][1], rings[0][2]).magnitude();
      }
    };
  }

  @Override
  public List<Position> ends(int mostEdges) {
    List<Position> ends = new ArrayList<>();
    for (Position[] ring : rings) {
      for (int i = 0; i < ring.length; i++) {
        ends.add(ring[i]);
        ends.add(ring[(i + 1) % ring.length]);
      }
    }
    return ends;
  }
}
