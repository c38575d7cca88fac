package dev.plumbline.floating.geometry;

/** Where a point lies, seen along a directed line. */
public enum Side {
  LEFT,
  ON,
  RIGHT;

  /** The side that the sign of an orientation determinant stands for. */
  public static Side of(int sign) {
    return sign > 0 ? LEFT : sign < 0 ? RIGHT : ON;
  }

  public Side opposite() {
    return this == LEFT ? RIGHT : this == RIGHT ? LEFT : ON;
  }
}
