package dev.plumbline.floating.plain;

/** Which points of an overlay are measured. */
public enum Rule {
  /** Those that at least one shape covers. */
  UNION,
  /** Those that every shape covers. */
  INTERSECTION
}
