package dev.plumbline.exact;

/**
 * How an {@link Overlay} is measured. All three give the same value. The two plain ones share no
 * geometry or arithmetic with the third.
 */
public enum Method {
  /** Vertical decomposition into trapezoids. The plainest; O(n^3 log n) for n edges. */
  STRIPES,
  /** For each edge, the ranges of x on which it is boundary. Plain; O(n^2 log n). */
  SWEEP,
  /**
   * Each edge clipped by its neighbours, with a spatial index, filtered predicates and threads. The
   * default. An intersection of convex shapes takes the linear-time route of {@link
   * Overlay#convexIntersection}.
   */
  CLIP
}
