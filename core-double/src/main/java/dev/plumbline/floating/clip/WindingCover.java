package dev.plumbline.floating.clip;

import dev.plumbline.floating.clip.ShiftedSegment.Event;
import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.geometry.Vertices;
import dev.plumbline.floating.index.EdgeIndex;
import dev.plumbline.floating.index.SegmentQuery;
import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How often a polygon of any form winds around the two sides of an edge, stretch by stretch.
 *
 * <p>A {@link ShiftedSegment} tells how the number changes along the edge. The number at its start
 * is carried over from an anchor, the last vertex at which it was known, by counting crossings on
 * the way. Edges come in ring order, so the way is mostly of length zero. Only the anchors are
 * remembered between calls.
 */
final class WindingCover {
  private static final Event END = new Event(1, 0, false);

  private final Eps eps;
  private final Vertices vertices;
  private final SegmentQuery query;
  private final Map<EdgeIndex, Anchor> anchors = new HashMap<>();

  /**
   * A span on which nothing changes.
   *
   * @param span of positive length
   * @param left the winding number just left of it
   * @param right the winding number just right of it
   */
  record Stretch(Span span, int left, int right) {}

  /** The winding number at a vertex, shifted. */
  private record Anchor(int vertex, int winding) {}

  WindingCover(Vertices vertices, Eps eps) {
    this.eps = eps;
    this.vertices = vertices;
    query = new SegmentQuery(vertices);
  }

  /** The stretches of an edge that have a given side covered, from its start to its end. */
  List<Stretch> stretches(int edge, EdgeIndex polygon, CoveredSide covered) {
    Anchor anchor = anchors.getOrDefault(polygon, new Anchor(polygon.rightmost(), 0));
    int atStart = anchor.winding;
    if (anchor.vertex != edge) {
      atStart += ShiftedSegment.through(polygon, anchor.vertex, edge, query, eps).windingChange();
    }
    int end = vertices.next(edge);
    ShiftedSegment segment = ShiftedSegment.through(polygon, edge, end, query, eps);
    anchors.put(polygon, new Anchor(end, atStart + segment.windingChange()));
    return walk(segment, atStart, covered);
  }

  private static List<Stretch> walk(ShiftedSegment segment, int atStart, CoveredSide covered) {
    List<Event> events = segment.sortedEvents();
    List<Stretch> stretches = new ArrayList<>();
    int winding = atStart;
    int leftMinusRight = 0;
    double from = 0;
    for (int i = 0; i <= events.size(); i++) {
      Event event = i < events.size() ? events.get(i) : END;
      if (from < event.cut()) {
        int left = segment.isShiftedLeft() ? winding : winding + leftMinusRight;
        int right = left - leftMinusRight;
        if (covered.isCovered(left > 0, right > 0)) {
          stretches.add(new Stretch(new Span(from, event.cut()), left, right));
        }
        from = event.cut();
      }
      if (event.along()) {
        leftMinusRight += event.change();
      } else {
        winding += event.change();
      }
    }
    return stretches;
  }
}
