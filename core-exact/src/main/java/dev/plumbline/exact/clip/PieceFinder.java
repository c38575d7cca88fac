package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import java.util.List;

/** Finds the pieces of edges that bound a result. One instance serves one thread. */
interface PieceFinder {
  /** Takes the pieces that are found. */
  interface Sink {
    /**
     * Takes some pieces of one edge.
     *
     * @param pieces one or more, in order. The list is valid during the call.
     * @param inside the side of the edge on which they have the result
     */
    void accept(int edge, List<Span> pieces, Side inside);
  }

  /** Hands over the edge's pieces, if it has any. */
  void find(int edge, Sink sink);
}
