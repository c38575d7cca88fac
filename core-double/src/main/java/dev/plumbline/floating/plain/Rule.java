package dev.plumbline.floating.plain;

/** Which points of an overlay are measured. */
public enum Rule {
  /** Those that at least one shape covers. */
  UNION,
  /** Those that every shape covers. */
  INTERSECTION,
  /** Those that the first shape covers, and no other. */
  DIFFERENCE,
  /** Those that an odd number of shapes cover. */
  XOR;

  /** Whether a shape can take points away, so that the result may lie on an edge's outer side. */
  boolean subtracts() {
    return this == DIFFERENCE || this == XOR;
  }

  /** Whether a point is measured, given how many of all shapes cover it, and if the first does. */
  boolean selects(int covering, int shapes, boolean firstCovers) {
    return switch (this) {
      case UNION -> covering > 0;
      case INTERSECTION -> covering == shapes;
      case DIFFERENCE -> covering == 1 && firstCovers;
      case XOR -> covering % 2 == 1;
    };
  }
}
