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
 * @param reversed whether the result lies on the edge's outer side
 */
record Piece(Edge edge, double left, double right, boolean reversed) {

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

  /** The area between the x-axis and the piece: added if the result is below, else taken off. */
  double signedArea() {
    double heights = edge.heightAt(left) + edge.heightAt(right);
    double area = heights * (right - left) / (-2 * edge.facing().weight());
    return reversed ? -area : area;
  }

  /** Notes that the piece goes into a result. */
  Piece counted(Eps eps) {
    double start = edge.left().x();
    double run = edge.right().x() - start;
    double from = (left - start) / run;
    double to = (right - start) / run;
    if (reversed) {
      eps.countedReversed(edge.left(), edge.right(), from, to);
    } else {
      eps.counted(edge.left(), edge.right(), from, to);
    }
    return this;
  }

  private double length() {
    double run = right - left;
    double rise = run * edge.slope();
    return Math.sqrt(run * run + rise * rise);
  }
}
