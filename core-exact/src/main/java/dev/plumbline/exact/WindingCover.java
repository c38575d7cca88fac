package dev.plumbline.exact;

import dev.plumbline.exact.BoxTree.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How often a polygon of any form winds around the two sides of an edge, stretch by stretch. One
 * instance serves one thread.
 *
 * <p>The edge is thought of as shifted by (h, h^2) for a vanishing h. It then passes through no
 * vertex and along no side, so each side that it meets changes the winding number by one. The shift
 * puts it on one side of the real edge; the other side differs by the sides that lie along it.
 *
 * <p>The number at the edge's start is carried over from the last vertex at which it was known, by
 * counting crossings on the way. Edges come in ring order, so the way is mostly of length zero.
 */
final class WindingCover implements BoxTree.Search {
  /** What {@link Stretch#firstAlong} is where no side lies along the edge. */
  static final int NONE = -1;

  private final Predicates predicates;
  private final Vertices vertices;
  private final Probe probe;
  private final Map<EdgeIndex, Anchor> anchors = new HashMap<>();

  // The search that is under way.
  private @Nullable EdgeIndex searched;
  private Side probeShift = Side.ON;
  private List<Event> found = new ArrayList<>();

  /**
   * A span on which nothing changes.
   *
   * @param span of positive length
   * @param left the winding number just left of it
   * @param right the winding number just right of it
   * @param firstAlong the first of the polygon's sides that lie along it
   */
  record Stretch(Span span, int left, int right, int firstAlong) {}

  /** The winding number at a vertex, shifted. */
  private record Anchor(int vertex, int winding) {}

  /** A crossing (side is NONE), or an end of a side that lies along the edge. */
  private record Event(Cut cut, int change, int side) {}

  WindingCover(Predicates predicates) {
    this.predicates = predicates;
    vertices = predicates.vertices();
    probe = new Probe(predicates);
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
      change += event.side == NONE ? event.change : 0;
    }
    return change;
  }

  private List<Stretch> walk(List<Event> events, int atStart) {
    events.sort((a, b) -> probe.compare(a.cut, b.cut));
    events.add(new Event(Cut.END, 0, NONE));
    boolean shiftedLeft = probeShift == Side.LEFT;
    List<Stretch> stretches = new ArrayList<>();
    TreeSet<Integer> along = new TreeSet<>();
    int winding = atStart;
    int leftMinusRight = 0;
    Cut from = Cut.START;
    for (Event event : events) {
      if (probe.compare(from, event.cut) < 0) {
        int left = shiftedLeft ? winding : winding + leftMinusRight;
        int first = along.isEmpty() ? NONE : along.first();
        stretches.add(new Stretch(new Span(from, event.cut), left, left - leftMinusRight, first));
        from = event.cut;
      }
      if (event.side == NONE) {
        winding += event.change;
      } else {
        leftMinusRight += event.change;
        if (!along.add(event.side)) {
          along.remove(event.side);
        }
      }
    }
    return stretches;
  }

  /** What happens on the way from vertex p to vertex q. */
  private List<Event> events(int p, int q, EdgeIndex polygon) {
    found = new ArrayList<>();
    probeShift = shift(p, q);
    if (probeShift != Side.ON) {
      probe.aim(p, q);
      searched = polygon;
      polygon.search(this);
    }
    return found;
  }

  @Override
  public Visit visit(int place) {
    int known = found.size();
    int a = Objects.requireNonNull(searched).edge(place);
    Side ofA = predicates.side(probe.start(), probe.end(), a);
    Side ofB = predicates.side(probe.start(), probe.end(), vertices.next(a));
    if (ofA == Side.ON && ofB == Side.ON) {
      addAlong(a);
    } else if ((ofA == Side.ON ? probeShift.opposite() : ofA)
        != (ofB == Side.ON ? probeShift.opposite() : ofB)) {
      addCrossing(a);
    }
    return found.size() > known ? Visit.HIT : Visit.MISS;
  }

  /** Adds the crossing, if any, with a side that has one end on each side of the shifted line. */
  private void addCrossing(int a) {
    int b = vertices.next(a);
    Side ofStart = predicates.side(a, b, probe.start());
    Side ofEnd = predicates.side(a, b, probe.end());
    Side from = ofStart == Side.ON ? shift(a, b) : ofStart;
    Side to = ofEnd == Side.ON ? shift(a, b) : ofEnd;
    if (from != to) {
      Cut cut = ofStart == Side.ON ? Cut.START : ofEnd == Side.ON ? Cut.END : probe.cut(a, b);
      found.add(new Event(cut, to == Side.LEFT ? 1 : -1, NONE));
    }
  }

  /** Adds the two ends of a side on the probe's line. It has one more winding on its own left. */
  private void addAlong(int a) {
    found.add(new Event(nearestCut(a), 1, a));
    found.add(new Event(nearestCut(vertices.next(a)), -1, a));
  }

  /** The place on the probe's segment that is nearest to a vertex on its line. */
  private Cut nearestCut(int vertex) {
    Point p = vertices.point(probe.start());
    Point q = vertices.point(probe.end());
    Point v = vertices.point(vertex);
    int direction = Integer.signum(q.compare(p));
    if (v.compare(p) * direction <= 0) {
      return Cut.START;
    }
    if (v.compare(q) * direction >= 0) {
      return Cut.END;
    }
    return Cut.at(
        p.compareX(q) != 0
            ? v.xRatio().subtract(p.xRatio()).divide(q.xRatio().subtract(p.xRatio()))
            : v.yRatio().subtract(p.yRatio()).divide(q.yRatio().subtract(p.yRatio())));
  }

  /** The side of the line from a to b to which the shift moves a point of it; ON if a is b. */
  private Side shift(int a, int b) {
    int falls = vertices.point(a).compareY(vertices.point(b));
    return Side.of(falls != 0 ? falls : vertices.point(b).compareX(vertices.point(a)));
  }

  @Override
  public boolean mayStop() {
    return false;
  }

  @Override
  public Probe probe() {
    return probe;
  }

  @Override
  public boolean wants(Span span) {
    return true;
  }
}
