package dev.plumbline.floating.convex;

import dev.plumbline.floating.geometry.Extent;
import dev.plumbline.floating.geometry.Hull;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Ring;
import dev.plumbline.floating.tolerance.Eps;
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
public final class ConvexIntersection {
  private static final Position[] EMPTY = {};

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
  public static double area(List<Position[]> regions, Eps eps) {
    Extent extent = Extent.of(regions.toArray(new Position[0][]));
    Eps fine = eps.times(extent.grain());
    Position[] corners =
        new ConvexIntersection(fine, fine).of(moved(regions, extent.origin(), eps));
    for (int i = 0; i < corners.length; i++) {
      eps.counted(corners[i], corners[(i + 1) % corners.length], 0, 1);
    }
    return Ring.area(corners);
  }

  /** The corners of what one or more regions have in common, starting from the least. */
  public static Position[] corners(List<Position[]> regions, Eps eps) {
    Extent extent = Extent.of(regions.toArray(new Position[0][]));
    Position origin = extent.origin();
    Position[] local =
        new ConvexIntersection(eps.times(extent.grain()), eps.times(extent.size()))
            .of(moved(regions, origin, eps));
    List<Position> back = new ArrayList<>(local.length);
    for (Position point : Ring.withoutFlatCorners(local, ROUNDING * extent.grain())) {
      back.add(new Position(point.x() + origin.x(), point.y() + origin.y()));
    }
    return Hull.of(back);
  }

  private static List<Position[]> moved(List<Position[]> regions, Position origin, Eps eps) {
    if (origin.x() == 0 && origin.y() == 0) {
      return regions;
    }
    return regions.stream()
        .map(ring -> Arrays.stream(ring).map(p -> eps.moved(p, origin)).toArray(Position[]::new))
        .toList();
  }

  /** The corners of what one or more regions have in common. Halving keeps operands alike. */
  private Position[] of(List<Position[]> regions) {
    if (regions.size() == 1) {
      return regions.get(0);
    }
    int half = regions.size() / 2;
    Position[] first = of(regions.subList(0, half));
    return first.length == 0 ? EMPTY : of(first, of(regions.subList(half, regions.size())));
  }

  private Position[] of(Position[] a, Position[] b) {
    if (a.length == 0 || b.length == 0) {
      return EMPTY;
    }
    Chain floorA = Chain.floor(a);
    Chain floorB = Chain.floor(b);
    Position left = floorA.first().compareX(floorB.first()) > 0 ? floorA.first() : floorB.first();
    Position right = floorA.last().compareX(floorB.last()) < 0 ? floorA.last() : floorB.last();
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
