package dev.plumbline.floating;

import dev.plumbline.floating.clip.Outliner;
import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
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
  private final Outline outline;

  private Polygon(Outline outline) {
    this.outline = outline;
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
    Position[][] rings = new Position[1 + holes.size()][];
    for (int i = 0; i < rings.length; i++) {
      Point[] ring = (i == 0 ? shell : holes.get(i - 1)).toArray(new Point[0]);
      rings[i] = new Position[ring.length];
      Arrays.setAll(rings[i], v -> ring[v].position());
    }
    return new Polygon(Outliner.outline(rings));
  }

  /** Returns the rings as they were given, the shell first. */
  public List<List<Point>> rings() {
    return Arrays.stream(outline.written()).map(Point::listOf).toList();
  }

  /** Returns whether this is one ring that has an area, and neither a dent nor a spike. */
  public boolean isConvex() {
    return outline.convex();
  }

  Outline outline() {
    return outline;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polygon polygon
        && Arrays.deepEquals(outline.written(), polygon.outline.written());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(outline.written());
  }

  @Override
  public String toString() {
    return Arrays.deepToString(outline.written());
  }
}
