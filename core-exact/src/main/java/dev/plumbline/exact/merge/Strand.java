package dev.plumbline.exact.merge;

import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.SweepLine;
import org.jspecify.annotations.Nullable;

/** A piece as a sweep sees it: from the point at hand, or a later one, to its end. */
final class Strand {
  static final int UNNUMBERED = -1;

  final int edge;
  final boolean ascending;

  /** The number of the point at which it ends. */
  final int end;

  /** The sum of the weights of all the pieces that lie along it. Never 0. */
  final int weight;

  /** The next of those that start at the same point. */
  @Nullable Strand sibling;

  // What follows is known while it is in the sweep line.

  SweepLine.@Nullable Entry entry;

  /** What stands for it in the line. */
  int number = UNNUMBERED;

  int windingBelow;

  /** The piece of the result that runs along it, if it is boundary. */
  @Nullable Piece output;

  /** Where it will cross the strand above it. */
  @Nullable SweepPoint crossing;

  Strand(int edge, boolean ascending, int end, int weight) {
    this.edge = edge;
    this.ascending = ascending;
    this.end = end;
    this.weight = weight;
  }

  int windingAbove() {
    return windingBelow + weight;
  }

  /** LEFT for a point above its line. */
  Side sideOf(SweepPoint point, Predicates predicates) {
    return upright(point.sideOf(edge, predicates));
  }

  /** LEFT if another that starts where this one does runs above it. */
  Side sideOf(Strand other, Predicates predicates) {
    Vertices vertices = predicates.vertices();
    int far = other.ascending ? vertices.next(other.edge) : other.edge;
    return upright(predicates.side(edge, vertices.next(edge), far));
  }

  private Side upright(Side ofEdge) {
    return ascending ? ofEdge : ofEdge.opposite();
  }
}
