package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The part of an edge between two values of x.
 *
 * @param edge the edge
 * @param left where the piece begins
 * @param right where it ends, beyond {@code left}
 */
record Piece(Edge edge, BigFraction left, BigFraction right) {

  /** The length of a boundary, given its non-vertical pieces in each view. */
  static Quantity length(Function<Edge.View, List<Piece>> boundary) {
    List<Piece> pieces = new ArrayList<>(boundary.apply(Edge.View.UPRIGHT));
    for (Piece piece : boundary.apply(Edge.View.TRANSPOSED)) {
      if (piece.edge.isHorizontal()) {
        pieces.add(piece);
      }
    }
    return Sum.ofRoots(
        Terms.of(pieces.stream().map(piece -> Term.of(Ratio.of(piece.squaredLength()))).toList()));
  }

  /** The area between the x-axis and the piece: added for an upper edge, taken off for a lower. */
  BigFraction signedArea() {
    BigFraction heights = edge.heightAt(left).add(edge.heightAt(right));
    return heights.multiply(right.subtract(left)).divide(-2 * edge.facing().weight());
  }

  private BigFraction squaredLength() {
    BigFraction run = right.subtract(left);
    BigFraction rise = run.multiply(edge.slope());
    return run.multiply(run).add(rise.multiply(rise));
  }
}
