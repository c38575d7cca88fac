package dev.plumbline.exact.clip;

/**
 * Which side of an edge a polygon has to cover for the edge to count as covered. The choice matters
 * only where the edge runs along the polygon's boundary.
 */
enum CoveredSide {
  /** The inner side: a boundary edge has its own polygon on its left. */
  LEFT,
  /** The outer side. */
  RIGHT,
  /** Either side, as for a closed polygon. */
  EITHER;

  boolean isCovered(WindingCover.Stretch stretch) {
    return (stretch.left() != 0 && this != RIGHT) || (stretch.right() != 0 && this != LEFT);
  }
}
