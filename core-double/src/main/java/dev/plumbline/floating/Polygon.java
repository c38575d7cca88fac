package dev.plumbline.floating;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shell with any number of holes.
 *
 * <p>A ring closes by itself, and may repeat its first point. Winding direction, repeated points,
 * collinear points, spikes and touching rings are all allowed. With the shell counted +1 and each
 * hole -1, a polygon must cover every point 0 or 1 times. Unlike the exact core, this one does not
 * check that, since rounding to doubles can itself break it by a hair. Two polygons are equal when
 * they were written alike.
 */
public final class Polygon {
  private static final Point[][] NOTHING = {};

  private final Point[][] rings;
  private final Point[][] outline;
  private final boolean convex;

  private Polygon(Point[][] rings) {
    this.rings = rings;
    Point[] corners = rings.length == 1 ? Ring.convexCorners(rings[0]) : null;
    if (corners == null) {
      outline = Outliner.outline(directedRings());
      convex = false;
    } else if (corners.length < 3) {
      outline = NOTHING;
      convex = false;
    } else {
      outline = corners == rings[0] ? rings : new Point[][] {corners};
      convex = true;
    }
  }

  /** Returns the polygon with these vertices and no holes. */
  public static Polygon of(Point... shell) {
    return of(List.of(shell));
  }

  /** Returns the polygon with these vertices and no holes. */
  public static Polygon of(List<Point> shell) {
    return of(shell, List.of());
  }

  /** Returns the polygon with this shell and these holes. */
  public static Polygon of(List<Point> shell, List<List<Point>> holes) {
    Point[][] rings = new Point[1 + holes.size()][];
    for (int i = 0; i < rings.length; i++) {
      rings[i] = List.copyOf(i == 0 ? shell : holes.get(i - 1)).toArray(new Point[0]);
    }
    return new Polygon(rings);
  }

  /** Returns the rings as they were given, the shell first. */
  public List<List<Point>> rings() {
    return Arrays.stream(rings).map(ring -> List.of(ring)).toList();
  }

  /** Returns whether this is one ring that has an area, and neither a dent nor a spike. */
  public boolean isConvex() {
    return convex;
  }

  Point[][] writtenRings() {
    return rings;
  }

  /** The rings as given, but directed so that the inside is on their left. */
  Point[][] directedRings() {
    return Ring.shellAndHoles(rings);
  }

  /**
   * The true boundary: rings whose every edge has the inside on its left and the outside on its
   * right. No two edges overlap. A polygon of zero area has no rings.
   */
  Point[][] outline() {
    return outline;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polygon polygon && Arrays.deepEquals(rings, polygon.rings);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rings);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rings);
  }
}
