package dev.plumbline.floating;

/** Rings laid end to end. An edge is known by the index of the vertex at which it starts. */
final class Vertices {
  private final Point[] points;
  private final int[] next;

  /** Makes room, which {@link #put} fills. */
  Vertices(int count) {
    points = new Point[count];
    next = new int[count];
  }

  static int count(Point[][] rings) {
    int count = 0;
    for (Point[] ring : rings) {
      count += ring.length;
    }
    return count;
  }

  /** Writes rings from an index on. */
  void put(int first, Point[][] rings) {
    int v = first;
    for (Point[] ring : rings) {
      for (Point point : ring) {
        points[v] = point;
        next[v] = v + 1;
        v++;
      }
      next[v - 1] = v - ring.length;
    }
  }

  int count() {
    return points.length;
  }

  Point point(int v) {
    return points[v];
  }

  /** The vertex at which edge v ends. */
  int next(int v) {
    return next[v];
  }
}
