package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A shell with any number of holes.
 *
 * <p>A ring closes by itself, and may repeat its first point. Winding direction, repeated points,
 * collinear points, spikes and touching rings never change a result. With the shell counted +1 and
 * each hole -1, a polygon must cover every point 0 or 1 times; {@link #filled} accepts any rings.
 * Two polygons are equal when they were written alike.
 */
public final class Polygon {
  private static final Point[][] NOTHING = {};

  private final Point[][] rings;
  private final @Nullable FillRule rule;
  private final Point[][] outline;
  private final boolean convex;

  private Polygon(Point[][] rings, @Nullable FillRule rule) {
    this.rings = rings;
    this.rule = rule;
    Point[] corners = rings.length == 1 ? Ring.convexCorners(rings[0]) : null;
    if (corners == null) {
      outline = rule == null ? Outliner.validated(rings) : Outliner.filled(rings, rule);
      convex = false;
    } else if (corners.length < 3) {
      outline = NOTHING;
      convex = false;
    } else {
      outline = corners == rings[0] ? rings : new Point[][] {corners};
      convex = true;
    }
  }

  /**
   * Returns the polygon with these vertices and no holes.
   *
   * @throws InvalidPolygonException if the ring crosses itself
   */
  public static Polygon of(Point... shell) {
    Point[] ring = shell.clone();
    for (Point point : ring) {
      Objects.requireNonNull(point, "a vertex is null");
    }
    return new Polygon(new Point[][] {ring}, null);
  }

  /**
   * Returns the polygon with these vertices and no holes.
   *
   * @throws InvalidPolygonException if the ring crosses itself
   */
  public static Polygon of(List<Point> shell) {
    return of(shell.toArray(new Point[0]));
  }

  /**
   * Returns the polygon with this shell and these holes.
   *
   * @throws InvalidPolygonException if a ring crosses itself, or a hole overlaps another or leaves
   *     the shell
   */
  public static Polygon of(List<Point> shell, List<List<Point>> holes) {
    List<List<Point>> rings = new ArrayList<>();
    rings.add(shell);
    rings.addAll(holes);
    return new Polygon(copy(rings), null);
  }

  /** Returns the region that a rule finds inside these rings, each taken in its own direction. */
  public static Polygon filled(FillRule rule, List<List<Point>> rings) {
    return new Polygon(copy(rings), Objects.requireNonNull(rule));
  }

  private static Point[][] copy(List<List<Point>> rings) {
    Point[][] copy = new Point[rings.size()][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = List.copyOf(rings.get(i)).toArray(new Point[0]);
    }
    return copy;
  }

  /** Returns the rings as they were given, the shell first. */
  public List<List<Point>> rings() {
    List<List<Point>> lists = new ArrayList<>(rings.length);
    for (Point[] ring : rings) {
      lists.add(List.of(ring));
    }
    return List.copyOf(lists);
  }

  /** The rings as given, but directed so that {@link #rule} tells the inside. */
  Point[][] directedRings() {
    return rule == null ? Ring.shellAndHoles(rings) : rings;
  }

  FillRule rule() {
    return rule == null ? FillRule.NON_ZERO : rule;
  }

  /**
   * The true boundary: rings whose every edge has the inside on its left and the outside on its
   * right. No two edges overlap. A polygon of zero area has no rings.
   */
  Point[][] outline() {
    return outline;
  }

  /** Whether the outline is known to be one ring that turns left at every vertex. */
  boolean isConvex() {
    return convex;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polygon polygon
        && rule == polygon.rule
        && Arrays.deepEquals(rings, polygon.rings);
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
