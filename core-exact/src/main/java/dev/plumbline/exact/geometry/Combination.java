package dev.plumbline.exact.geometry;

/**
 * Which points the tuned method takes as inside. {@link #contains} is the one table, and every
 * engine asks that, or something that follows from it. The plain methods have a table of their own.
 */
public enum Combination {
  UNION,
  INTERSECTION,
  DIFFERENCE,
  XOR;

  /**
   * Whether a point is inside.
   *
   * @param covering how many of the shapes cover it
   * @param inFirst whether the first shape is one of those
   */
  public boolean contains(int covering, int shapes, boolean inFirst) {
    return switch (this) {
      case UNION -> covering > 0;
      case INTERSECTION -> covering == shapes;
      case DIFFERENCE -> covering == 1 && inFirst;
      case XOR -> covering % 2 == 1;
    };
  }

  /**
   * The side of one shape's boundary on which the result lies, or ON if on both or neither.
   *
   * @param others how many other shapes cover the boundary there
   * @param inFirst whether the first shape is one of those
   */
  public Side sideOf(int shape, int others, int shapes, boolean inFirst) {
    boolean left = contains(others + 1, shapes, inFirst || shape == 0);
    boolean right = contains(others, shapes, inFirst);
    return left == right ? Side.ON : left ? Side.LEFT : Side.RIGHT;
  }

  /** Whether the result lies within one shape: neither one other nor all others are enough. */
  public boolean isWithin(int shape, int shapes) {
    return !contains(Math.min(1, shapes - 1), shapes, shape != 0)
        && !contains(shapes - 1, shapes, shape != 0);
  }

  /** Of two shapes, how often the area of one counts towards that of the result. */
  public int weightOf(int shape) {
    return contains(1, 2, shape == 0) ? 1 : 0;
  }

  /** Likewise for the area that they have in common. */
  public int weightOfCommon() {
    return (contains(2, 2, true) ? 1 : 0) - weightOf(0) - weightOf(1);
  }
}
