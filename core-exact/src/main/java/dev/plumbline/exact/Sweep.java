package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The stripes without building them, in O(n^2 log n).
 *
 * <p>Take one edge s. Every other edge t that shares a range of x with it lies on its outer side,
 * on its inner side, or along it, and changes side at most once. Sort the places where that starts
 * and stops, walk them, and keep each range on which the {@link Balance} says that s is boundary.
 * The area is the sum of the signed trapezoids under those pieces.
 */
final class Sweep implements Algorithm {

  @Override
  public Terms area(List<Shape> shapes, Rule rule) {
    List<Piece> boundary = boundary(shapes, rule, Edge.View.UPRIGHT);
    return Terms.of(boundary.stream().map(p -> Term.of(Ratio.of(p.signedArea()))).toList());
  }

  @Override
  public Quantity perimeter(List<Shape> shapes) {
    return Piece.length(view -> boundary(shapes, Rule.UNION, view));
  }

  private static List<Piece> boundary(List<Shape> shapes, Rule rule, Edge.View view) {
    List<Edge> edges = Edge.of(shapes, Polygon::outline, view);
    List<Piece> boundary = new ArrayList<>();
    for (Edge s : edges) {
      List<Event> events = new ArrayList<>();
      for (Edge t : edges) {
        if (t.index() != s.index() && s.overlapsInX(t)) {
          addEvents(s, t, events);
        }
      }
      boundary.addAll(walk(s, events, Balance.of(s, rule, shapes.size())));
    }
    return boundary;
  }

  /** Adds the ranges on which t lies along s, or on its outer side. */
  private static void addEvents(Edge s, Edge t, List<Event> events) {
    BigFraction left = s.commonLeft(t);
    BigFraction right = s.commonRight(t);
    if (s.isCollinearWith(t)) {
      addRange(left, right, t, Balance.Place.ALONG, events);
      return;
    }
    Optional<BigFraction> meeting = s.meetingX(t);
    if (isOutside(s, t, left)) {
      addRange(left, meeting.orElse(right), t, Balance.Place.OUTSIDE, events);
    }
    if (meeting.isPresent() && isOutside(s, t, right)) {
      addRange(meeting.get(), right, t, Balance.Place.OUTSIDE, events);
    }
  }

  /** The outer side is below a lower edge, and above an upper one. */
  private static boolean isOutside(Edge s, Edge t, BigFraction x) {
    boolean below = t.heightAt(x).compareTo(s.heightAt(x)) < 0;
    return below == (s.facing() == Edge.Facing.LOWER);
  }

  private static void addRange(
      BigFraction left, BigFraction right, Edge t, Balance.Place place, List<Event> events) {
    events.add(new Event(left, t, place, 1));
    events.add(new Event(right, t, place, -1));
  }

  /** Walks along s from left to right, and returns the pieces that are boundary. */
  private static List<Piece> walk(Edge s, List<Event> events, Balance balance) {
    events.sort(Comparator.comparing(Event::x));
    List<Piece> pieces = new ArrayList<>();
    BigFraction from = s.left();
    for (Event event : events) {
      if (event.x.compareTo(from) > 0) {
        if (balance.isBoundary()) {
          pieces.add(new Piece(s, from, event.x));
        }
        from = event.x;
      }
      balance.add(event.edge, event.place, event.change);
    }
    if (s.right().compareTo(from) > 0 && balance.isBoundary()) {
      pieces.add(new Piece(s, from, s.right()));
    }
    return pieces;
  }

  /** At x, an edge takes up (+1) or leaves (-1) a place beside s. */
  private record Event(BigFraction x, Edge edge, Balance.Place place, int change) {}
}
