package dev.plumbline.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The intersection of two convex regions in O(n + m), and of more by pairs.
 *
 * <p>A convex region is what lies between its floor and its roof. Over the common range of x, the
 * intersection has the higher of the two floors and the lower of the two roofs, and exists wherever
 * that floor is not above that roof. Each of those three steps is one merge by x.
 *
 * <p>Regions are closed, and are passed as their corners, counter-clockwise. Segments, points and
 * the empty region are regions like any other. New corners are rounded, so the work is done about a
 * local origin, where doubles are dense, and each result is made convex again.
 */
final class ConvexIntersection {
  private static final Point[] EMPTY = {};

  /** How far rounding may move a corner, in the spacing of doubles at the input's size. */
  private static final int ROUNDING = 4;

  private final Eps fine;
  private final Eps touch;

  /** Floors and roofs are told apart finely. A floor meets a roof within the second tolerance. */
  private ConvexIntersection(Eps fine, Eps touch) {
    this.fine = fine;
    this.touch = touch;
  }

  /** The area that one or more regions have in common. */
  static double area(List<Point[]> regions, Eps eps) {
    Extent extent = Extent.of(regions.toArray(new Point[0][]));
    Eps fine = eps.times(extent.grain());
    Point[] corners = new ConvexIntersection(fine, fine).of(moved(regions, extent.origin(), eps));
    for (int i = 0; i < corners.length; i++) {
      eps.counted(corners[i], corners[(i + 1) % corners.length], 0, 1);
    }
    return Ring.area(corners);
  }

  /** What one or more regions have in common, starting from its least corner. */
  static Region region(List<Point[]> regions, Eps eps) {
    Extent extent = Extent.of(regions.toArray(new Point[0][]));
    Point origin = extent.origin();
    Point[] local =
        new ConvexIntersection(eps.times(extent.grain()), eps.times(extent.size()))
            .of(moved(regions, origin, eps));
    List<Point> back = new ArrayList<>(local.length);
    for (Point point : Ring.withoutFlatCorners(local, ROUNDING * extent.grain())) {
      back.add(new Point(point.x() + origin.x(), point.y() + origin.y()));
    }
    List<Point> ring = List.of(Hull.of(back));
    return switch (ring.size()) {
      case 0 -> new Region.Empty();
      case 1 -> new Region.Vertex(ring.get(0));
      case 2 -> new Region.Segment(ring.get(0), ring.get(1));
      default -> new Region.Area(ring);
    };
  }

  private static List<Point[]> moved(List<Point[]> regions, Point origin, Eps eps) {
    if (origin.x() == 0 && origin.y() == 0) {
      return regions;
    }
    return regions.stream()
        .map(ring -> Arrays.stream(ring).map(p -> eps.moved(p, origin)).toArray(Point[]::new))
        .toList();
  }

  /** The corners of what one or more regions have in common. Halving keeps operands alike. */
  private Point[] of(List<Point[]> regions) {
    if (regions.size() == 1) {
      return regions.get(0);
    }
    int half = regions.size() / 2;
    Point[] first = of(regions.subList(0, half));
    return first.length == 0 ? EMPTY : of(first, of(regions.subList(half, regions.size())));
  }

  private Point[] of(Point[] a, Point[] b) {
    if (a.length == 0 || b.length == 0) {
      return EMPTY;
    }
    Chain floorA = Chain.floor(a);
    Chain floorB = Chain.floor(b);
    Point left = floorA.first().compareX(floorB.first()) > 0 ? floorA.first() : floorB.first();
    Point right = floorA.last().compareX(floorB.last()) < 0 ? floorA.last() : floorB.last();
    if (touch.isFurtherRight(left, right)) {
      return EMPTY;
    }
    Chain floor =
        floorA
            .between(left, right, fine)
            .envelope(floorB.between(left, right, fine), Chain.Level.ABOVE, fine);
    Chain roof =
        Chain.roof(a)
            .between(left, right, fine)
            .envelope(Chain.roof(b).between(left, right, fine), Chain.Level.BELOW, fine);
    return Hull.of(floor.ringUnder(roof, touch));
  }
}
