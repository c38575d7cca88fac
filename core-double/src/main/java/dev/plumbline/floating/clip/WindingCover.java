package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Side;
import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.geometry.Vertices;
import dev.plumbline.floating.index.BoxTree;
import dev.plumbline.floating.index.EdgeIndex;
import dev.plumbline.floating.index.SegmentQuery;
import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How often a polygon of any form winds around the two sides of an edge, stretch by stretch.
 *
 * <p>The edge is thought of as shifted by (h, h^2) for a vanishing h. It then passes through no
 * vertex and along no side, so each side that it meets changes the winding number by one. The shift
 * puts it on one side of the real edge; the other side differs by the sides that lie along it.
 *
 * <p>The number at the edge's start is carried over from the last vertex at which it was known, by
 * counting crossings on the way. Edges come in ring order, so the way is mostly of length zero.
 */
final class WindingCover implements BoxTree.Search {
  private final Eps eps;
  private final Vertices vertices;
  private final SegmentQuery query;
  private final Map<EdgeIndex, Anchor> anchors = new HashMap<>();
  private final List<Integer> nearby = new ArrayList<>();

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

  /** A crossing, or an end of a side that lies along the edge. */
  private record Event(double cut, int change, boolean along) {}

  WindingCover(Vertices vertices, Eps eps) {
    this.eps = eps;
    this.vertices = vertices;
    query = new SegmentQuery(vertices);
  }

  /** The stretches of an edge, from its start to its end. */
  List<Stretch> stretches(int edge, EdgeIndex polygon) {
    Anchor anchor = anchors.getOrDefault(polygon, new Anchor(polygon.rightmost(), 0));
    int atStart = anchor.winding;
    if (anchor.vertex != edge) {
      atStart += windingChange(events(anchor.vertex, edge, polygon));
    }
    List<Event> events = events(edge, vertices.next(edge), polygon);
    anchors.put(polygon, new Anchor(vertices.next(edge), atStart + windingChange(events)));
    return walk(events, atStart);
  }

  private static int windingChange(List<Event> events) {
    int change = 0;
    for (Event event : events) {
      change += event.along ? 0 : event.change;
    }
    return change;
  }

  private List<Stretch> walk(List<Event> events, int atStart) {
    events.sort(Comparator.comparingDouble(Event::cut));
    events.add(new Event(1, 0, false));
    boolean shiftedLeft = shift(query.start(), query.end()) == Side.LEFT;
    List<Stretch> stretches = new ArrayList<>();
    int winding = atStart;
    int leftMinusRight = 0;
    double from = 0;
    for (Event event : events) {
      if (from < event.cut) {
        int left = shiftedLeft ? winding : winding + leftMinusRight;
        stretches.add(new Stretch(new Span(from, event.cut), left, left - leftMinusRight));
        from = event.cut;
      }
      if (event.along) {
        leftMinusRight += event.change;
      } else {
        winding += event.change;
      }
    }
    return stretches;
  }

  /** What happens on the way from one vertex to another. */
  private List<Event> events(int start, int end, EdgeIndex polygon) {
    List<Event> events = new ArrayList<>();
    query.aim(start, end);
    Position p = query.start();
    Position q = query.end();
    Side shift = shift(p, q);
    if (shift == Side.ON) {
      return events;
    }
    nearby.clear();
    polygon.search(this);
    for (int place : nearby) {
      Position a = vertices.point(polygon.edge(place));
      Position b = vertices.point(vertices.next(polygon.edge(place)));
      Side ofA = eps.side(p, q, a);
      Side ofB = eps.side(p, q, b);
      if (ofA == Side.ON && ofB == Side.ON) {
        // A side on the query's line has one more winding on its own left.
        events.add(new Event(a.nearestShare(p, q), 1, true));
        events.add(new Event(b.nearestShare(p, q), -1, true));
      } else if ((ofA == Side.ON ? shift.opposite() : ofA)
          != (ofB == Side.ON ? shift.opposite() : ofB)) {
        addCrossing(a, b, events);
      }
    }
    return events;
  }

  /**
   * Adds the crossing, if any, with a side whose ends are on opposite sides of the shifted line.
   */
  private void addCrossing(Position a, Position b, List<Event> events) {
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

  @Override
  public SegmentQuery query() {
    return query;
  }

  @Override
  public boolean visit(int place) {
    return nearby.add(place);
  }
}
