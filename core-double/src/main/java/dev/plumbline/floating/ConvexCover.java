package dev.plumbline.floating;

/** What a small convex polygon covers of an edge: what lies left of all its sides. */
final class ConvexCover {
  /** Beyond this many sides it is quicker to look the nearby ones up. */
  static final int MOST_SIDES = 12;

  private ConvexCover() {}

  /** Erases what is covered by the polygon whose corners run from {@code first} to {@code end}. */
  static void erase(int first, int end, Flank flank, Remainder remainder) {
    Probe probe = remainder.probe();
    Vertices vertices = probe.vertices();
    double from = 0;
    double to = 1;
    for (int side = first; side < end && from < to; side++) {
      Point a = vertices.point(side);
      Point b = vertices.point(vertices.next(side));
      Side ofStart = probe.eps().side(a, b, probe.start());
      Side ofEnd = probe.eps().side(a, b, probe.end());
      if (ofStart == Side.ON && ofEnd == Side.ON) {
        boolean sameWay = runsSameWay(probe, a, b);
        if (!flank.isCovered(sameWay, !sameWay)) {
          return;
        }
      } else if (ofStart != Side.LEFT && ofEnd != Side.LEFT) {
        return;
      } else if (ofStart == Side.RIGHT) {
        from = Math.max(from, probe.cut(a, b));
      } else if (ofEnd == Side.RIGHT) {
        to = Math.min(to, probe.cut(a, b));
      }
    }
    if (from < to) {
      remainder.erase(new Span(from, to));
    }
  }

  /** Whether the segment from a to b, which is on the probe's line, points the same way. */
  private static boolean runsSameWay(Probe probe, Point a, Point b) {
    Point p = probe.start();
    Point q = probe.end();
    return (b.x() - a.x()) * (q.x() - p.x()) + (b.y() - a.y()) * (q.y() - p.y()) > 0;
  }
}
