package dev.plumbline.exact;

/** What a small convex polygon covers of an edge: what lies left of all its sides. */
final class ConvexCover {
  /** Beyond this many sides it is quicker to look the nearby ones up. */
  static final int MOST_SIDES = 12;

  private ConvexCover() {}

  static boolean suits(Polygon polygon) {
    return polygon.isConvex() && polygon.outline()[0].length <= MOST_SIDES;
  }

  /**
   * Erases what is covered by the polygon whose corners run from {@code first} to {@code end}, and
   * returns false if that was seen to be nothing.
   */
  static boolean erase(int first, int end, Flank flank, Remainder remainder) {
    Probe probe = remainder.probe();
    if (probe.isClearOf(first, end)) {
      return false;
    }
    Predicates predicates = probe.predicates();
    int entering = 0; // One bit for each side through whose line the edge comes in.
    int leaving = 0;
    for (int a = first; a < end; a++) {
      int b = a + 1 == end ? first : a + 1;
      Side ofStart = predicates.side(a, b, probe.start());
      Side ofEnd = predicates.side(a, b, probe.end());
      if (ofStart == Side.ON && ofEnd == Side.ON) {
        boolean sameWay = runsSameWay(probe, a, b);
        if (!flank.isCovered(sameWay, !sameWay)) {
          return false;
        }
      } else if (ofStart != Side.LEFT && ofEnd != Side.LEFT) {
        return false;
      } else if (ofStart == Side.RIGHT) {
        entering |= 1 << (a - first);
      } else if (ofEnd == Side.RIGHT) {
        leaving |= 1 << (a - first);
      }
    }
    if (entering != 0 && leaving != 0 && isBesideLine(probe, first, end)) {
      return false;
    }
    Cut from = innermost(probe, first, entering, Cut.START, 1);
    Cut to = innermost(probe, first, leaving, Cut.END, -1);
    if (probe.compare(from, to) >= 0) {
      return false;
    }
    remainder.erase(new Span(from, to));
    return true;
  }

  /** Whether all corners are on one side of the probe's line. That is cheaper to ask than cuts. */
  private static boolean isBesideLine(Probe probe, int first, int end) {
    Side side = probe.predicates().side(probe.start(), probe.end(), first);
    for (int v = first + 1; v < end; v++) {
      if (probe.predicates().side(probe.start(), probe.end(), v) != side) {
        return false;
      }
    }
    return true;
  }

  /** The last (direction 1) or first (-1) cut by the given sides, or the edge's end if none. */
  private static Cut innermost(Probe probe, int first, int sides, Cut end, int direction) {
    Cut best = end;
    for (int rest = sides; rest != 0; rest &= rest - 1) {
      int a = first + Integer.numberOfTrailingZeros(rest);
      Cut cut = probe.cut(a, probe.predicates().vertices().next(a));
      if (best == end || probe.compare(cut, best) * direction > 0) {
        best = cut;
      }
    }
    return best;
  }

  /** Whether the segment from a to b, which is on the probe's line, points the same way. */
  private static boolean runsSameWay(Probe probe, int a, int b) {
    Vertices vertices = probe.predicates().vertices();
    return vertices.point(a).compare(vertices.point(b)) < 0
        == vertices.point(probe.start()).compare(vertices.point(probe.end())) < 0;
  }
}
