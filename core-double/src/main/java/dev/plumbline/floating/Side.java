package dev.plumbline.floating;

/** Where a point lies, seen along a directed line. */
enum Side {
  LEFT,
  ON,
  RIGHT;

  /** The side that the sign of an orientation determinant stands for. */
  static Side of(int sign) {
    return sign > 0 ? LEFT : sign < 0 ? RIGHT : ON;
  }

  Side opposite() {
    return this == LEFT ? RIGHT : this == RIGHT ? LEFT : ON;
  }
}
