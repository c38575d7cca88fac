package dev.plumbline.exact.plain;

/** Which points of an overlay are measured. */
public enum Rule {
  /** Those that at least one shape covers. */
  UNION,
  /** Those that every shape covers. */
  INTERSECTION,
  /** Those that the first shape covers, and no other. */
  DIFFERENCE,
  /** Those that an odd number of shapes cover. */
  XOR
}
