package dev.plumbline.exact.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The stripes without building them, in O(n^2 log n).
 *
 * <p>Take one edge s. Every edge t that shares a range of x with it lies below it, above it or
 * along it, and changes side at most once. Sort the places where that starts and stops, and walk
 * them. The edges below s tell what covers its underside, and those along it, s included, what then
 * covers its upper side. Where just one of the two sides is inside, s is boundary. The area is what
 * lies below the tops, less what lies below the bottoms.
 */
public final class Sweep extends PlainMethod {
  /** A piece of the boundary, with the inside below it if it is a top, and else above. */
  private record Border(Piece piece, boolean top) {}

  /** Where an edge lies, seen from s. Those above s do not matter. */
  private enum Place {
    BELOW,
    ALONG
  }

  /** At x, an edge takes up (change 1) or leaves (change -1) a place. */
  private record Event(BigFraction x, Edge edge, Place place, int change) {}

  @Override
  List<BigFraction> areaTerms(List<List<WrittenPolygon>> shapes, Rule rule) {
    return borders(shapes, rule).stream()
        .map(border -> border.top ? border.piece.areaBelow() : border.piece.areaBelow().negate())
        .toList();
  }

  @Override
  List<Piece> boundary(List<List<WrittenPolygon>> shapes, Rule rule) {
    return borders(shapes, rule).stream().map(Border::piece).toList();
  }

  private static List<Border> borders(List<List<WrittenPolygon>> shapes, Rule rule) {
    List<Edge> edges = Edge.of(shapes);
    List<Border> borders = new ArrayList<>();
    for (Edge s : edges) {
      List<Event> events = new ArrayList<>();
      BigFraction bottom = (s.slope().signum() > 0 ? s.left() : s.right()).y();
      for (Edge t : edges) {
        // A polygon that lies wholly below s is left as often as it is entered.
        if (t.owner().top().compareTo(bottom) >= 0 && s.overlapsInX(t)) {
          addEvents(s, t, events);
        }
      }
      events.sort(Comparator.comparing(Event::x));
      borders.addAll(walk(s, events, new Coverage(shapes, rule), new Coverage(shapes, rule)));
    }
    return borders;
  }

  /** Adds the range, if any, on which t lies along s or below it. */
  private static void addEvents(Edge s, Edge t, List<Event> events) {
    Edge.Gap left = s.gapAtLeft(t);
    Edge.Gap right = s.gapAtRight(t);
    if (left.sign() == 0 && right.sign() == 0) {
      addRange(left.x(), right.x(), t, Place.ALONG, events);
    } else if (left.sign() <= 0 && right.sign() <= 0) {
      addRange(left.x(), right.x(), t, Place.BELOW, events);
    } else if (left.sign() < 0) {
      addRange(left.x(), s.meetingX(t), t, Place.BELOW, events);
    } else if (right.sign() < 0) {
      addRange(s.meetingX(t), right.x(), t, Place.BELOW, events);
    }
  }

  private static void addRange(
      BigFraction left, BigFraction right, Edge t, Place place, List<Event> events) {
    events.add(new Event(left, t, place, 1));
    events.add(new Event(right, t, place, -1));
  }

  /**
   * Walks from one end of s to the other: both are events, since s lies along itself. Of edges that
   * coincide, only the first is boundary.
   */
  private static List<Border> walk(Edge s, List<Event> events, Coverage under, Coverage over) {
    List<Border> borders = new ArrayList<>();
    BigFraction from = s.left().x();
    int earlierAlong = 0;
    for (Event event : events) {
      if (event.x.compareTo(from) > 0) {
        if (earlierAlong == 0 && under.isInside() != over.isInside()) {
          borders.add(new Border(new Piece(s, from, event.x), under.isInside()));
        }
        from = event.x;
      }
      over.count(event.edge, event.change);
      if (event.place == Place.BELOW) {
        under.count(event.edge, event.change);
      } else if (event.edge.index() < s.index()) {
        earlierAlong += event.change;
      }
    }
    return borders;
  }
}
