package dev.plumbline.exact.convex;

import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Ring;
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
public final class ConvexIntersection {
  private static final Position[] EMPTY = {};

  private ConvexIntersection() {}

  /** The corners of what one or more regions have in common. Halving keeps operands alike. */
  public static Position[] of(List<Position[]> regions) {
    if (regions.size() == 1) {
      return regions.get(0);
    }
    int half = regions.size() / 2;
    Position[] first = of(regions.subList(0, half));
    return first.length == 0 ? EMPTY : of(first, of(regions.subList(half, regions.size())));
  }

  private static Position[] of(Position[] a, Position[] b) {
    if (a.length == 0 || b.length == 0) {
      return EMPTY;
    }
    Chain floorA = Chain.floor(a);
    Chain floorB = Chain.floor(b);
    Position left = floorA.first().compareX(floorB.first()) > 0 ? floorA.first() : floorB.first();
    Position right = floorA.last().compareX(floorB.last()) < 0 ? floorA.last() : floorB.last();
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
}
