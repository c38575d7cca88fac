package dev.plumbline.crosscheck.model;

import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import java.util.Locale;

/** What is measured of a case. */
public enum Operation {
  UNION,
  INTERSECTION,
  PERIMETER,
  DEPTH,
  IOU;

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
    };
  }

  /** Whether it divides by the area of the union, and so is undefined where there is none. */
  public boolean needsArea() {
    return this == DEPTH || this == IOU;
  }

  /** Whether it measures what all shapes have in common. */
  public boolean intersects() {
    return this == INTERSECTION || this == IOU;
  }

  /** The name on the command line and in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
