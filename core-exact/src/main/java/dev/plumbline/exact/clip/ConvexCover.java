package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.WindingCover.Stretch;
import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.SegmentQuery;
import dev.plumbline.exact.internal.Shortcut;
import java.util.List;

/** What a small convex polygon covers of an edge: what lies left of all its sides. */
final class ConvexCover {
  private ConvexCover() {}

  /**
   * What is covered by the polygon whose corners run from {@code first} to {@code end}: one
   * stretch, or none.
   */
  static List<Stretch> stretches(int first, int end, SegmentQuery query) {
    if (query.isClearOf(first, end)) {
      query.predicates().tuning().took(Shortcut.WINDOW);
      return List.of();
    }
    Predicates predicates = query.predicates();
    int entering = 0; // One bit for each side through whose line the edge comes in.
    int leaving = 0;
    Side alongOn = Side.ON; // If a side lies along the edge, where the polygon is.
    for (int a = first; a < end; a++) {
      int b = a + 1 == end ? first : a + 1;
      Side ofStart = predicates.side(a, b, query.start());
      Side ofEnd = predicates.side(a, b, query.end());
      if (ofStart == Side.ON && ofEnd == Side.ON) {
        alongOn = runsSameWay(query, a, b) ? Side.LEFT : Side.RIGHT;
      } else if (ofStart != Side.LEFT && ofEnd != Side.LEFT) {
        return List.of();
      } else if (ofStart == Side.RIGHT) {
        entering |= 1 << (a - first);
      } else if (ofEnd == Side.RIGHT) {
        leaving |= 1 << (a - first);
      }
    }
    if (entering != 0 && leaving != 0 && isBesideLine(query, first, end)) {
      return List.of();
    }
    Cut from = innermost(query, first, entering, Cut.START, 1);
    Cut to = innermost(query, first, leaving, Cut.END, -1);
    if (query.compare(from, to) >= 0) {
      return List.of();
    }
    int left = alongOn == Side.RIGHT ? 0 : 1;
    int right = alongOn == Side.LEFT ? 0 : 1;
    return List.of(new Stretch(new Span(from, to), left, right));
  }

  /** Whether all corners are on one side of the query's line. That is cheaper to ask than cuts. */
  private static boolean isBesideLine(SegmentQuery query, int first, int end) {
    Side side = query.predicates().side(query.start(), query.end(), first);
    for (int v = first + 1; v < end; v++) {
      if (query.predicates().side(query.start(), query.end(), v) != side) {
        return false;
      }
    }
    return true;
  }

  /** The last (direction 1) or first (-1) cut by the given sides, or the edge's end if none. */
  private static Cut innermost(SegmentQuery query, int first, int sides, Cut end, int direction) {
    Cut best = end;
    for (int rest = sides; rest != 0; rest &= rest - 1) {
      int a = first + Integer.numberOfTrailingZeros(rest);
      Cut cut = query.cut(a, query.predicates().vertices().next(a));
      if (best == end || query.compare(cut, best) * direction > 0) {
        best = cut;
      }
    }
    return best;
  }

  /** Whether the segment from a to b, which is on the query's line, points the same way. */
  private static boolean runsSameWay(SegmentQuery query, int a, int b) {
    Vertices vertices = query.predicates().vertices();
    return vertices.point(a).compare(vertices.point(b)) < 0
        == vertices.point(query.start()).compare(vertices.point(query.end())) < 0;
  }
}
