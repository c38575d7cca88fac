package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Side;
import dev.plumbline.floating.geometry.Span;

/** Finds the pieces of edges that bound a result. */
interface PieceFinder {
  /** Takes the pieces that are found. */
  interface Sink {
    /** Takes a piece of an edge, and the side of the edge on which it has the result. */
    void accept(int edge, Span piece, Side inside);
  }

  /** Hands over the edge's pieces, from its start to its end. */
  void find(int edge, Sink sink);
}
