package dev.plumbline.floating.clip;

import dev.plumbline.floating.clip.WindingCover.Stretch;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Side;
import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.geometry.Vertices;
import dev.plumbline.floating.index.SegmentQuery;
import dev.plumbline.floating.tolerance.Eps;
import java.util.List;

/** What a small convex polygon covers of an edge: what lies left of all its sides. */
final class ConvexCover {
  /** Beyond this many sides it is quicker to look the nearby ones up. */
  static final int MOST_SIDES = 12;

  private ConvexCover() {}

  /**
   * The stretch, if any, that has a given side covered by the polygon whose corners run from {@code
   * first} to {@code end}.
   */
  static List<Stretch> stretches(
      int first, int end, SegmentQuery query, CoveredSide covered, Eps eps) {
    Vertices vertices = query.vertices();
    double from = 0;
    double to = 1;
    boolean left = true;
    boolean right = true;
    for (int side = first; side < end && from < to; side++) {
      Position a = vertices.point(side);
      Position b = vertices.point(vertices.next(side));
      Side ofStart = eps.side(a, b, query.start());
      Side ofEnd = eps.side(a, b, query.end());
      if (ofStart == Side.ON && ofEnd == Side.ON) {
        left = runsSameWay(query, a, b);
        right = !left;
        if (!covered.isCovered(left, right)) {
          return List.of();
        }
      } else if (ofStart != Side.LEFT && ofEnd != Side.LEFT) {
        return List.of();
      } else if (ofStart == Side.RIGHT) {
        from = Math.max(from, query.cut(a, b));
      } else if (ofEnd == Side.RIGHT) {
        to = Math.min(to, query.cut(a, b));
      }
    }
    return from < to
        ? List.of(new Stretch(new Span(from, to), left ? 1 : 0, right ? 1 : 0))
        : List.of();
  }

  /** Whether the segment from a to b, which is on the query's line, points the same way. */
  private static boolean runsSameWay(SegmentQuery query, Position a, Position b) {
    Position p = query.start();
    Position q = query.end();
    return (b.x() - a.x()) * (q.x() - p.x()) + (b.y() - a.y()) * (q.y() - p.y()) > 0;
  }
}
