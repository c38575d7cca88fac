package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * The intersection of two convex regions in O(n + m), and of more by pairs.
 *
 * <p>A convex region is what lies between its floor and its roof. Over the common range of x, the
 * intersection has the higher of the two floors and the lower of the two roofs, and exists wherever
 * that floor is not above that roof. Each of those three steps is one merge by x.
 *
 * <p>Regions are closed, and are passed as their corners, counter-clockwise. Segments, points and
 * the empty region are regions like any other.
 */
final class ConvexIntersection {
  private static final Point[] EMPTY = {};

  private ConvexIntersection() {}

  /** The corners of what one or more regions have in common. Halving keeps operands alike. */
  static Point[] of(List<Point[]> regions) {
    if (regions.size() == 1) {
      return regions.get(0);
    }
    int half = regions.size() / 2;
    Point[] first = of(regions.subList(0, half));
    return first.length == 0 ? EMPTY : of(first, of(regions.subList(half, regions.size())));
  }

  private static Point[] of(Point[] a, Point[] b) {
    if (a.length == 0 || b.length == 0) {
      return EMPTY;
    }
    Chain floorA = Chain.floor(a);
    Chain floorB = Chain.floor(b);
    Point left = floorA.first().compareX(floorB.first()) > 0 ? floorA.first() : floorB.first();
    Point right = floorA.last().compareX(floorB.last()) < 0 ? floorA.last() : floorB.last();
    if (left.compareX(right) > 0) {
      return EMPTY;
    }
    Chain floor =
        floorA.between(left, right).envelope(floorB.between(left, right), Chain.Level.ABOVE);
    Chain roof =
        Chain.roof(a)
            .between(left, right)
            .envelope(Chain.roof(b).between(left, right), Chain.Level.BELOW);
    return Objects.requireNonNull(Ring.convexCorners(floor.ringUnder(roof)), "a convex ring");
  }

  /** The region with these corners, starting from the least. */
  static Region region(Point[] corners) {
    List<Point> ring = new ArrayList<>(List.of(corners));
    if (ring.isEmpty()) {
      return new Region.Empty();
    }
    Collections.rotate(ring, -ring.indexOf(Collections.min(ring, Point.ORDER)));
    return switch (ring.size()) {
      case 1 -> new Region.Vertex(ring.get(0));
      case 2 -> new Region.Segment(ring.get(0), ring.get(1));
      default -> new Region.Area(ring);
    };
  }
}
