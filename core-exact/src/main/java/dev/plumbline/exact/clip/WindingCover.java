package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.ShiftedSegment.AlongEnd;
import dev.plumbline.exact.clip.ShiftedSegment.Crossing;
import dev.plumbline.exact.clip.ShiftedSegment.Event;
import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.index.EdgeIndex;
import dev.plumbline.exact.index.SegmentQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How often a polygon of any form winds around the two sides of an edge, stretch by stretch. One
 * instance serves one thread.
 *
 * <p>A {@link ShiftedSegment} tells how the number changes along the edge. The number at its start
 * is carried over from an anchor, the last vertex at which it was known, by counting crossings on
 * the way. Edges come in ring order, so the way is mostly of length zero. The anchors are all that
 * is remembered between calls, and any anchor gives the same answer.
 */
final class WindingCover {
  private final Predicates predicates;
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

  WindingCover(Predicates predicates) {
    this.predicates = predicates;
    query = new SegmentQuery(predicates);
  }

  /** The stretches of an edge, from its start to its end. */
  List<Stretch> stretches(int edge, EdgeIndex polygon) {
    Anchor anchor = anchors.getOrDefault(polygon, new Anchor(polygon.rightmost(), 0));
    int atStart = anchor.winding;
    if (anchor.vertex != edge) {
      atStart += ShiftedSegment.through(polygon, anchor.vertex, edge, query).windingChange();
    }
    int end = predicates.vertices().next(edge);
    ShiftedSegment segment = ShiftedSegment.through(polygon, edge, end, query);
    anchors.put(polygon, new Anchor(end, atStart + segment.windingChange()));
    return walk(segment, atStart);
  }

  private List<Stretch> walk(ShiftedSegment segment, int atStart) {
    List<Stretch> stretches = new ArrayList<>();
    List<Event> events = segment.sortedEvents();
    int winding = atStart;
    int leftMinusRight = 0;
    Cut from = Cut.START;
    for (int i = 0; i <= events.size(); i++) {
      Event event = i < events.size() ? events.get(i) : new Crossing(Cut.END, 0);
      if (predicates.compare(from, event.cut()) < 0) {
        int left = segment.isShiftedLeft() ? winding : winding + leftMinusRight;
        stretches.add(new Stretch(new Span(from, event.cut()), left, left - leftMinusRight));
        from = event.cut();
      }
      if (event instanceof Crossing crossing) {
        winding += crossing.change();
      } else if (event instanceof AlongEnd end) {
        leftMinusRight += end.change();
      }
    }
    return stretches;
  }
}
