package dev.plumbline.floating.plain;

import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The part of an edge between two values of x.
 *
 * @param edge the edge
 * @param left where the piece begins
 * @param right where it ends, beyond {@code left}
 */
record Piece(Edge edge, double left, double right) {

  /** The length of a boundary, given its non-vertical pieces in each view. */
  static double length(Function<Edge.View, List<Piece>> boundary, Eps eps) {
    List<Piece> pieces = new ArrayList<>(boundary.apply(Edge.View.UPRIGHT));
    for (Piece piece : boundary.apply(Edge.View.TRANSPOSED)) {
      if (eps.isHorizontal(piece.edge.left(), piece.edge.right())) {
        pieces.add(piece);
      }
    }
    double length = 0;
    for (Piece piece : pieces) {
      length += piece.counted(eps).length();
    }
    return length;
  }

  /** The area between the x-axis and the piece: added for an upper edge, taken off for a lower. */
  double signedArea() {
    double heights = edge.heightAt(left) + edge.heightAt(right);
    return heights * (right - left) / (-2 * edge.facing().weight());
  }

  /** Notes that the piece goes into a result. */
  Piece counted(Eps eps) {
    double start = edge.left().x();
    double run = edge.right().x() - start;
    eps.counted(edge.left(), edge.right(), (left - start) / run, (right - start) / run);
    return this;
  }

  private double length() {
    double run = right - left;
    double rise = run * edge.slope();
    return Math.sqrt(run * run + rise * rise);
  }
}
