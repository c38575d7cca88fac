package dev.plumbline.exact.plain;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The part of an edge between two values of x.
 *
 * @param edge the edge
 * @param left where the piece begins
 * @param right where it ends, beyond {@code left}
 */
record Piece(Edge edge, BigFraction left, BigFraction right) {
  /** The area between the x-axis and the piece, negative where the piece is below the axis. */
  BigFraction areaBelow() {
    return edge.heightAt(left.add(right).divide(2)).multiply(right.subtract(left));
  }

  BigFraction squaredLength() {
    BigFraction run = right.subtract(left);
    BigFraction rise = run.multiply(edge.slope());
    return run.multiply(run).add(rise.multiply(rise));
  }
}
