package dev.plumbline.floating.geometry;

/** Rings laid end to end. An edge is known by the index of the vertex at which it starts. */
public final class Vertices {
  private final Position[] points;
  private final int[] next;

  /** Makes room, which {@link #put} fills. */
  public Vertices(int count) {
    points = new Position[count];
    next = new int[count];
  }

  public static int count(Position[][] rings) {
    int count = 0;
    for (Position[] ring : rings) {
      count += ring.length;
    }
    return count;
  }

  /** Writes rings from an index on. */
  public void put(int first, Position[][] rings) {
    int v = first;
    for (Position[] ring : rings) {
      for (Position point : ring) {
        points[v] = point;
        next[v] = v + 1;
        v++;
      }
      next[v - 1] = v - ring.length;
    }
  }

  public int count() {
    return points.length;
  }

  public Position point(int v) {
    return points[v];
  }

  /** The vertex at which edge v ends. */
  public int next(int v) {
    return next[v];
  }
}
