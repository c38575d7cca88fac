package dev.plumbline.exact.internal;

/**
 * Every size at which the tuned method changes its ways. Any value gives the same results, though
 * not always in as many pieces. Each has the one that was measured to be quick, and one at which a
 * few triangles are enough to pass it.
 */
public enum Threshold {
  /** With fewer polygons than this, too few are buried to pay for culling. */
  POLYGONS_TO_CULL(1024, 2),
  /** Likewise if they lie no more layers deep than this. */
  LAYERS_TO_CULL(16, 0),
  /** A polygon has at most this many cells of the cover map split, so that thin ones stay cheap. */
  SPLITS_FOR_EACH_POLYGON(512, 40),
  /** With fewer polygons than this, a mesh is as quickly searched as dissolved. */
  POLYGONS_TO_DISSOLVE(1024, 3),

  /** Likewise if less than this percentage of its edges also occur backwards. */
  SHARED_PERCENT_TO_DISSOLVE(70, 10),

  /** Fewer items than this are not worth starting a thread for, when each takes nanoseconds. */
  ITEMS_FOR_A_THREAD(4096, 1),
  /** Edges in the smallest batch: an input of this size stays on the caller's thread. */
  EDGES_FOR_A_THREAD(128, 4),
  /** The most items in a leaf of a tree. Under 2, a node could have an empty child. */
  LEAF_SIZE(8, 2),
  /** With more boxes than this near a polygon, each of its edges walks the tree for itself. */
  MOST_NEIGHBOURS(48, 1),
  /**
   * Steps in trees, for each edge and each piece that is found, beyond which merging is quicker.
   */
  STEPS_FOR_EACH_EDGE(512, 1),

  /** Steps that any search may take besides, since the merge's code has to be compiled first. */
  FREE_STEPS(1 << 24, 0),

  /** Crossings, for each edge, beyond which the search gets another chance. */
  CROSSINGS_FOR_EACH_EDGE(32, 1),

  /**
   * With fewer vertices to a polygon, a search is as quick as tracing, unless that spares the
   * linking.
   */
  VERTICES_TO_TRACE(16, 0),
  /** A shape of at most so many vertices in all is traced even where short rings touch. */
  VERTICES_TO_SHIFT(512, 8),
  /** Steps among the boxes of whole rings, for each edge, beyond which a sweep is quicker. */
  STEPS_TO_TRACE(128, 0),
  /** With more crossings for each edge, most may be buried, and tracing gives way to the search. */
  CROSSINGS_TO_TRACE(4, 0),
  /** Crossings that tracing may list besides for a shape, if the polygons are few layers deep. */
  FREE_CROSSINGS(1 << 22, 0),
  /** A shape with more than this many times the vertices of another is cropped to that one. */
  TIMES_TO_CROP(16, 0),
  /** A crop is swept, so it pays only if it keeps at most this percentage of the vertices. */
  PERCENT_KEPT_BY_CROP(25, 100),
  /** Beyond this many sides of a convex polygon, it is quicker to look the nearby ones up. */
  CONVEX_SIDES(12, 3),
  /** Once this percentage of an edge is gone, boxes round the rest are tried before the edge. */
  GONE_PERCENT_FOR_WINDOWS(75, 0),
  /** With more spans than this left of an edge, erasures wait and are merged in batches. */
  SPANS_FOR_EACH_WAITING(4, 1),
  /** The leading bits of a line's very long coefficients that are tried first. */
  LEADING_BITS(256, 64);

  final int tuned;
  final int lowered;

  Threshold(int tuned, int lowered) {
    this.tuned = tuned;
    this.lowered = lowered;
  }
}
