package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Side;
import dev.plumbline.floating.geometry.Vertices;
import dev.plumbline.floating.index.BoxTree;
import dev.plumbline.floating.index.EdgeIndex;
import dev.plumbline.floating.index.SegmentQuery;
import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A segment, and the sides of one polygon that it meets.
 *
 * <p>The segment is thought of as shifted by (h, h^2) for a vanishing h. It then passes through no
 * vertex and along no side, so each side that it meets changes the winding number by one. The shift
 * puts it on one side of the real segment; the other differs by the sides that lie along it.
 */
final class ShiftedSegment implements BoxTree.Search {
  private final SegmentQuery query;
  private final EdgeIndex polygon;
  private final Eps eps;
  private final Side shift;
  private final List<Event> events = new ArrayList<>();

  /** A crossing, or an end of a side that lies along the segment. */
  record Event(double cut, int change, boolean along) {}

  private ShiftedSegment(SegmentQuery query, EdgeIndex polygon, Eps eps) {
    this.query = query;
    this.polygon = polygon;
    this.eps = eps;
    shift = shift(query.start(), query.end());
  }

  /** Follows the segment from vertex p to vertex q. The query is only borrowed for the search. */
  static ShiftedSegment through(EdgeIndex polygon, int p, int q, SegmentQuery query, Eps eps) {
    query.aim(p, q);
    ShiftedSegment segment = new ShiftedSegment(query, polygon, eps);
    if (segment.shift != Side.ON) {
      polygon.search(segment);
    }
    return segment;
  }

  /** What happens on the way, in order. */
  List<Event> sortedEvents() {
    events.sort(Comparator.comparingDouble(Event::cut));
    return events;
  }

  /** The winding number at the shifted end, less that at the shifted start. */
  int windingChange() {
    int change = 0;
    for (Event event : events) {
      change += event.along ? 0 : event.change;
    }
    return change;
  }

  boolean isShiftedLeft() {
    return shift == Side.LEFT;
  }

  @Override
  public SegmentQuery query() {
    return query;
  }

  @Override
  public boolean visit(int place) {
    Vertices vertices = query.vertices();
    Position p = query.start();
    Position q = query.end();
    Position a = vertices.point(polygon.edge(place));
    Position b = vertices.point(vertices.next(polygon.edge(place)));
    Side ofA = eps.side(p, q, a);
    Side ofB = eps.side(p, q, b);
    if (ofA == Side.ON && ofB == Side.ON) {
      // A side on the segment's line has one more winding on its own left.
      events.add(new Event(a.nearestShare(p, q), 1, true));
      events.add(new Event(b.nearestShare(p, q), -1, true));
    } else if ((ofA == Side.ON ? shift.opposite() : ofA)
        != (ofB == Side.ON ? shift.opposite() : ofB)) {
      addCrossing(a, b);
    }
    return true;
  }

  /** Adds the crossing, if any, with a side that has one end on each side of the shifted line. */
  private void addCrossing(Position a, Position b) {
    Side ofStart = eps.side(a, b, query.start());
    Side ofEnd = eps.side(a, b, query.end());
    Side from = ofStart == Side.ON ? shift(a, b) : ofStart;
    Side to = ofEnd == Side.ON ? shift(a, b) : ofEnd;
    if (from != to) {
      double cut = ofStart == Side.ON ? 0 : ofEnd == Side.ON ? 1 : query.cut(a, b);
      events.add(new Event(cut, to == Side.LEFT ? 1 : -1, false));
    }
  }

  /** The side of the line from a to b to which the shift moves a point of it; ON if a is b. */
  private static Side shift(Position a, Position b) {
    int falls = a.compareY(b);
    return Side.of(falls != 0 ? falls : b.compareX(a));
  }
}
