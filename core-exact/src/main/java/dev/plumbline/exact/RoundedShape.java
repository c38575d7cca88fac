package dev.plumbline.exact;

/** A shape that was rounded and is still valid, with what the rounding cost. */
public final class RoundedShape {
  private final Shape shape;
  private final boolean lostThinParts;
  private final boolean validAsDoubles;

  RoundedShape(Shape shape, boolean lostThinParts, boolean validAsDoubles) {
    this.shape = shape;
    this.lostThinParts = lostThinParts;
    this.validAsDoubles = validAsDoubles;
  }

  /** Returns the shape. Rounding it again in the same way changes nothing. */
  public Shape shape() {
    return shape;
  }

  /** Returns whether a part, a hole or a gap that was thinner than one step has vanished. */
  public boolean lostThinParts() {
    return lostThinParts;
  }

  /**
   * Returns whether the shape is known to stay valid when each coordinate is read as the nearest
   * double. It may not if the step is about as fine as doubles are at its coordinates, or finer.
   */
  public boolean isValidAsDoubles() {
    return validAsDoubles;
  }

  /** Returns the text of the {@link #shape}. */
  @Override
  public String toString() {
    return shape.toString();
  }
}
