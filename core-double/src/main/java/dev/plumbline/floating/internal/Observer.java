package dev.plumbline.floating.internal;

import dev.plumbline.floating.Point;

/**
 * Hears what a run decides, builds and counts. Points are told apart by identity: each is either a
 * vertex of the input, or was announced by {@link #built} before its first use.
 */
public interface Observer {
  /** How a point is made from others, a, b, c, ... */
  enum Recipe {
    /** Where the lines ab and cd meet. */
    CROSSING,
    /** The point of the line ab that has the x of c. */
    PLUMB,
    /** The point a with its coordinates swapped. */
    MIRRORED,
    /** The point a, measured from a local origin or in another unit. */
    MOVED
  }

  /** Returns the sign to go on with: the one given, unless the observer overrules it. */
  int decide(Question question, double value, double tolerance, int sign, Point... points);

  /** A point was computed from others. */
  void built(Point point, Recipe recipe, Point... from);

  /** The edge ab, between two shares of the way from a to b, was counted as boundary. */
  void counted(Point a, Point b, double from, double to);
}
