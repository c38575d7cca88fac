package dev.plumbline.floating;

import dev.plumbline.floating.plain.Stripes;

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
    double left,
    double right,
    double bottomLeft,
    double bottomRight,
    double topLeft,
    double topRight) {

  /** Returns the area. */
  public double area() {
    return Stripes.trapezoidArea(left, right, bottomLeft, bottomRight, topLeft, topRight);
  }
}
