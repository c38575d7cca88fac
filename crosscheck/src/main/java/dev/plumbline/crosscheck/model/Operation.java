package dev.plumbline.crosscheck.model;

import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.util.Locale;

/** What is measured of a case. */
public enum Operation {
  UNION,
  INTERSECTION,
  PERIMETER,
  DEPTH,
  IOU,
  DIFFERENCE,
  XOR;

  /**
   * The exact value.
   *
   * @throws ArithmeticException if it is undefined, with a message that says why
   */
  public ExactValue measure(Overlay overlay) {
    return switch (this) {
      case UNION -> overlay.union();
      case INTERSECTION -> overlay.intersection();
      case PERIMETER -> overlay.perimeter();
      case DEPTH -> overlay.depth();
      case IOU -> overlay.iou();
      case DIFFERENCE -> overlay.difference();
      case XOR -> overlay.xor();
    };
  }

  /** Whether it is an area, and so has a {@link #shape}. */
  public boolean hasShape() {
    return this == UNION || this == INTERSECTION || subtracts();
  }

  /**
   * The exact result, in canonical form.
   *
   * @throws ArithmeticException if it is undefined or too large, with a message that says which
   */
  public Shape shape(Overlay overlay) {
    return switch (this) {
      case UNION -> overlay.unionShape();
      case INTERSECTION -> overlay.intersectionShape();
      case DIFFERENCE -> overlay.differenceShape();
      case XOR -> overlay.xorShape();
      case PERIMETER, DEPTH, IOU -> throw new IllegalStateException(this + " has no shape");
    };
  }

  /** Whether it says nothing new of a single shape. */
  public boolean needsTwoShapes() {
    return intersects() || subtracts();
  }

  /** Whether it divides by the area of the union, and so is undefined where there is none. */
  public boolean needsArea() {
    return this == DEPTH || this == IOU;
  }

  /** Whether it measures what all shapes have in common. */
  public boolean intersects() {
    return this == INTERSECTION || this == IOU;
  }

  /** Whether one shape can take area away from another. */
  public boolean subtracts() {
    return this == DIFFERENCE || this == XOR;
  }

  /** Whether it is undefined for no shapes. */
  public boolean needsShapes() {
    return needsArea() || intersects() || this == DIFFERENCE;
  }

  /** The name on the command line and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
