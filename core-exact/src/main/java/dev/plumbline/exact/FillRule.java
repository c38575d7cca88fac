package dev.plumbline.exact;

/** Which points belong to a polygon whose rings may cross, by how often they wind around them. */
public enum FillRule {
  /** Points that the rings wind around an odd number of times. */
  EVEN_ODD,
  /** Points that the rings wind around at all, counting direction. */
  NON_ZERO;

  boolean contains(int winding) {
    return this == EVEN_ODD ? winding % 2 != 0 : winding != 0;
  }
}
