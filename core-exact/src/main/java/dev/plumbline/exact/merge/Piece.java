package dev.plumbline.exact.merge;

import dev.plumbline.exact.geometry.Side;

/** A part of an input edge, from one point of a {@link PieceList} to a later one. */
public final class Piece {
  final int edge;

  /** Whether the edge itself runs towards later points. */
  final boolean ascending;

  /** What the winding number gains from just below the piece to just above: 1 or -1. */
  final int weight;

  final int from;

  /** Set by the sweep that makes the piece, when it gets there. */
  int to;

  Piece(int edge, boolean ascending, int weight, int from, int to) {
    this.edge = edge;
    this.ascending = ascending;
    this.weight = weight;
    this.from = from;
    this.to = to;
  }

  public int edge() {
    return edge;
  }

  /** The side of its edge on which it has the inside. */
  public Side inside() {
    return weight > 0 == ascending ? Side.LEFT : Side.RIGHT;
  }

  /** The number of the point at which it starts, when the inside is kept on the left. */
  public int start() {
    return weight > 0 ? from : to;
  }

  /** The number of its other point. */
  public int end() {
    return weight > 0 ? to : from;
  }
}
