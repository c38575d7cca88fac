package dev.plumbline.floating;

/** Which points of an overlay are measured. */
enum Rule {
  /** Those that at least one shape covers. */
  UNION,
  /** Those that every shape covers. */
  INTERSECTION
}
