package dev.plumbline.exact;

import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A trapezoid with two vertical sides, one of which may be a single point.
 *
 * @param left the x of the left side
 * @param right the x of the right side
 * @param bottomLeft the y at which the left side starts
 * @param bottomRight the y at which the right side starts
 * @param topLeft the y at which the left side ends
 * @param topRight the y at which the right side ends
 */
public record Trapezoid(
    BigFraction left,
    BigFraction right,
    BigFraction bottomLeft,
    BigFraction bottomRight,
    BigFraction topLeft,
    BigFraction topRight) {

  /** Returns the area. */
  public BigFraction area() {
    BigFraction heights = topLeft.subtract(bottomLeft).add(topRight.subtract(bottomRight));
    return heights.multiply(right.subtract(left)).divide(2);
  }
}
