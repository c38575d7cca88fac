package dev.plumbline.floating.clip;

/** Which points the careful method takes as inside. */
public enum Combination {
  /** Those that at least one shape covers. */
  UNION,
  /** Those that every shape covers. */
  INTERSECTION,
  /** Those that the first shape covers, and no other. */
  DIFFERENCE,
  /** Those that an odd number of shapes cover. */
  XOR
}
