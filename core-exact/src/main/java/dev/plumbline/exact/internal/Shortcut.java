package dev.plumbline.exact.internal;

/** The ways in which the tuned method leaves work out, splits it up, or falls back. */
public enum Shortcut {
  /** A buried polygon was dropped. */
  CULLING,
  /** Edges that also occur backwards were cancelled, and one sweep united the rest. */
  DISSOLVING,
  /** A tree was built with nodes below its root. */
  DEEP_TREE,
  /** One walk through a tree served all the edges of a polygon. */
  NEIGHBOURS,
  /** The search ran over its budget, and the boundary was found by merging halves. */
  MERGING,

  /** Merging ran over its own budget, and the search got a larger one. */
  ABANDONED_MERGE,

  /** A polygon was passed over, because it is clear of the boxes round what is left of an edge. */
  WINDOW,
  /** Several erasures from an edge were merged at once. */
  BATCHED_ERASURE,
  /** A side was decided by the leading bits of a very long line. */
  SHORTENED_LINE,
  /** The input was moved and scaled for the filter. */
  MOVED_FRAME,
  /** A polygon was found valid by its monotone chains, without a sweep. */
  SIMPLE_POLYGON,
  /** No edges touched, and the boundary was traced from crossing to crossing. */
  TRACING,
  /** Edges touched, and the boundary was traced as if they had been shifted apart. */
  SHIFTED_TRACING,
  /** Rounded rings were seen to keep apart, without a sweep. */
  RINGS_KEPT_APART,
  /** Only the part of a large shape that is near a small one was overlaid. */
  CROPPING,

  /** Pieces of a boundary crossed, and were cut before they were linked. */
  CROSSING_PIECES,
  /** Rounding each vertex alone was not valid, but snapping the edges that met was. */
  LOCAL_SNAPPING,
  /** Neither was valid, so all edges were snapped. */
  SNAP_ROUNDING,
  /** A job was shared among threads. */
  THREADS
}
