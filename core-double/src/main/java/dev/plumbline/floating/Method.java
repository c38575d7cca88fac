package dev.plumbline.floating;

/** How an {@link Overlay} is measured. In doubles the three can differ, and by a great deal. */
public enum Method {
  /**
   * Vertical decomposition into trapezoids; O(n^3 log n) for n edges. Eps is absolute, and the
   * arithmetic plain.
   */
  STRIPES,
  /**
   * For each edge, the ranges of x on which it is boundary; O(n^2 log n). This is the textbook's
   * solver with its weak spots, kept to be studied: it can answer with a negative area.
   */
  SWEEP,
  /**
   * Each edge clipped by its neighbours, with a spatial index and careful arithmetic. The default,
   * and the one to use. An intersection of convex shapes takes the linear-time route of {@link
   * Overlay#convexIntersection}. The index knows only boxes, so a huge fan takes quadratic time.
   */
  CLIP
}
