package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Side;
import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.geometry.Vertices;
import dev.plumbline.floating.index.SegmentQuery;
import dev.plumbline.floating.tolerance.Eps;

/** What a small convex polygon covers of an edge: what lies left of all its sides. */
final class ConvexCover {
  /** Beyond this many sides it is quicker to look the nearby ones up. */
  static final int MOST_SIDES = 12;

  private ConvexCover() {}

  /** Erases what is covered by the polygon whose corners run from {@code first} to {@code end}. */
  static void erase(int first, int end, CoveredSide coveredSide, Remainder remainder, Eps eps) {
    SegmentQuery query = remainder.query();
    Vertices vertices = query.vertices();
    double from = 0;
    double to = 1;
    for (int side = first; side < end && from < to; side++) {
      Position a = vertices.point(side);
      Position b = vertices.point(vertices.next(side));
      Side ofStart = eps.side(a, b, query.start());
      Side ofEnd = eps.side(a, b, query.end());
      if (ofStart == Side.ON && ofEnd == Side.ON) {
        boolean sameWay = runsSameWay(query, a, b);
        if (!coveredSide.isCovered(sameWay, !sameWay)) {
          return;
        }
      } else if (ofStart != Side.LEFT && ofEnd != Side.LEFT) {
        return;
      } else if (ofStart == Side.RIGHT) {
        from = Math.max(from, query.cut(a, b));
      } else if (ofEnd == Side.RIGHT) {
        to = Math.min(to, query.cut(a, b));
      }
    }
    if (from < to) {
      remainder.erase(new Span(from, to));
    }
  }

  /** Whether the segment from a to b, which is on the query's line, points the same way. */
  private static boolean runsSameWay(SegmentQuery query, Position a, Position b) {
    Position p = query.start();
    Position q = query.end();
    return (b.x() - a.x()) * (q.x() - p.x()) + (b.y() - a.y()) * (q.y() - p.y()) > 0;
  }
}
