package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Orientation;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.BoxTree;
import dev.plumbline.exact.index.EdgeIndex;
import dev.plumbline.exact.index.SegmentQuery;
import java.util.ArrayList;
import java.util.List;

/**
 * A segment, and the sides of one polygon that it meets.
 *
 * <p>The segment is thought of as shifted by (h, h^2) for a vanishing h. It then passes through no
 * vertex and along no side, so each side that it crosses changes the winding number by one. The
 * shift puts it on one side of the real segment; the other differs by the sides that lie along it.
 */
final class ShiftedSegment implements BoxTree.Search {
  /** Something that happens at a place on the segment. */
  sealed interface Event {
    Cut cut();
  }

  /** The shifted segment crosses a side, and its winding number changes. */
  record Crossing(Cut cut, int change) implements Event {}

  /**
   * A side starts or stops lying along the real segment. That changes the winding number on its
   * left, less that on its right.
   */
  record AlongEnd(Cut cut, int change) implements Event {}

  private final SegmentQuery query;
  private final Predicates predicates;
  private final Vertices vertices;
  private final EdgeIndex polygon;
  private final Side shift;
  private final List<Event> events = new ArrayList<>();

  private ShiftedSegment(SegmentQuery query, EdgeIndex polygon) {
    this.query = query;
    this.polygon = polygon;
    predicates = query.predicates();
    vertices = predicates.vertices();
    shift = shift(query.start(), query.end());
  }

  /** Follows the segment from vertex p to vertex q. The query is only borrowed for the search. */
  static ShiftedSegment through(EdgeIndex polygon, int p, int q, SegmentQuery query) {
    query.aim(p, q);
    ShiftedSegment segment = new ShiftedSegment(query, polygon);
    if (segment.shift != Side.ON) {
      polygon.search(segment);
    }
    return segment;
  }

  /** What happens on the way, in order. */
  List<Event> sortedEvents() {
    events.sort((a, b) -> predicates.compare(a.cut(), b.cut()));
    return events;
  }

  /** The winding number at the shifted end, less that at the shifted start. */
  int windingChange() {
    int change = 0;
    for (Event event : events) {
      change += event instanceof Crossing crossing ? crossing.change : 0;
    }
    return change;
  }

  boolean isShiftedLeft() {
    return shift == Side.LEFT;
  }

  @Override
  public boolean visit(int place) {
    int a = polygon.edge(place);
    int b = vertices.next(a);
    Side ofA = predicates.side(query.start(), query.end(), a);
    Side ofB = predicates.side(query.start(), query.end(), b);
    if (ofA == Side.ON && ofB == Side.ON) {
      // A side has one more winding on its own left.
      events.add(new AlongEnd(nearestCut(a), 1));
      events.add(new AlongEnd(nearestCut(b), -1));
    } else if ((ofA == Side.ON ? shift.opposite() : ofA)
        != (ofB == Side.ON ? shift.opposite() : ofB)) {
      addCrossing(a, b);
    }
    return true;
  }

  /** Adds the crossing, if any, with a side that has one end on each side of the shifted line. */
  private void addCrossing(int a, int b) {
    Side ofStart = predicates.side(a, b, query.start());
    Side ofEnd = predicates.side(a, b, query.end());
    Side from = ofStart == Side.ON ? shift(a, b) : ofStart;
    Side to = ofEnd == Side.ON ? shift(a, b) : ofEnd;
    if (from != to) {
      Cut cut = ofStart == Side.ON ? Cut.START : ofEnd == Side.ON ? Cut.END : query.cut(a, b);
      events.add(new Crossing(cut, to == Side.LEFT ? 1 : -1));
    }
  }

  /** The place on the segment that is nearest to a vertex on its line. */
  private Cut nearestCut(int vertex) {
    Position start = vertices.point(query.start());
    return Cut.nearest(vertices.point(vertex), start, vertices.point(query.end()));
  }

  private Side shift(int a, int b) {
    return Orientation.ofShift(vertices.point(a), vertices.point(b));
  }

  @Override
  public SegmentQuery query() {
    return query;
  }
}
