package dev.plumbline.floating.plain;

import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Ring;
import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The stripes without building them, in O(n^2 log n).
 *
 * <p>Take one edge s. Every other edge t that shares a range of x with it lies on its outer side,
 * on its inner side, or along it, and changes side at most once. Sort the places where that starts
 * and stops, walk them, and keep each range on which the {@link Balance} says that s is boundary.
 * The area is the sum of the signed trapezoids under those pieces.
 *
 * <p>This is the solver that people copy, with one absolute eps for lengths, areas and ratios
 * alike. Nothing ties its decisions together, so one missed contact puts t on the wrong side of s
 * for a whole range, and the trapezoid under that range is lost or invented. Do not repair it.
 */
public final class Sweep {
  private static final Position[][] NOTHING = {};

  private final Eps eps;

  public Sweep(Eps eps) {
    this.eps = eps;
  }

  public double area(List<List<Outline>> shapes, Rule rule) {
    double area = 0;
    for (Piece piece : boundary(shapes, rule, Edge.View.UPRIGHT)) {
      area += piece.counted(eps).signedArea();
    }
    return area;
  }

  public double perimeter(List<List<Outline>> shapes) {
    return Piece.length(view -> boundary(shapes, Rule.UNION, view), eps);
  }

  private List<Piece> boundary(List<List<Outline>> shapes, Rule rule, Edge.View view) {
    List<Edge> edges = Edge.of(shapes, this::outline, view, eps);
    List<Piece> boundary = new ArrayList<>();
    for (Edge s : edges) {
      List<Event> events = new ArrayList<>();
      for (Edge t : edges) {
        if (t.index() != s.index() && s.overlapsInX(t, eps)) {
          addEvents(s, t, events);
        }
      }
      boundary.addAll(walk(s, events, Balance.of(s, rule, shapes.size())));
    }
    return boundary;
  }

  /** A polygon of no area is dropped: its edges would block those that run along it. */
  private Position[][] outline(Outline polygon) {
    Position[][] outline = polygon.rings();
    return eps.isFlat(2 * Ring.area(outline), outline) ? NOTHING : outline;
  }

  /** Adds the ranges on which t lies along s, or on its outer side. */
  private void addEvents(Edge s, Edge t, List<Event> events) {
    Position left = s.commonLeft(t);
    Position right = s.commonRight(t);
    boolean parallel = s.isParallelTo(t, eps);
    if (parallel && s.isCollinearWith(t, eps)) {
      addRange(left, right, t, Balance.Place.ALONG, events);
      return;
    }
    Optional<Position> meeting = parallel ? Optional.empty() : s.meeting(t, eps);
    if (isOutside(s, t, left)) {
      addRange(left, meeting.orElse(right), t, Balance.Place.OUTSIDE, events);
    }
    if (meeting.isPresent() && isOutside(s, t, right)) {
      addRange(meeting.get(), right, t, Balance.Place.OUTSIDE, events);
    }
  }

  /** The outer side is below a lower edge, and above an upper one. */
  private boolean isOutside(Edge s, Edge t, Position at) {
    boolean below = eps.isBelow(t.heightAt(at.x()) - s.heightAt(at.x()), s, t, at);
    return below == (s.facing() == Edge.Facing.LOWER);
  }

  private static void addRange(
      Position left, Position right, Edge t, Balance.Place place, List<Event> events) {
    events.add(new Event(left, t, place, 1));
    events.add(new Event(right, t, place, -1));
  }

  /** Walks along s from left to right, and returns the pieces that are boundary. */
  private List<Piece> walk(Edge s, List<Event> events, Balance balance) {
    events.sort((a, b) -> a.at.compareX(b.at));
    List<Piece> pieces = new ArrayList<>();
    Position from = s.left();
    for (Event event : events) {
      if (eps.isFurtherRight(event.at, from)) {
        if (balance.isBoundary()) {
          pieces.add(new Piece(s, from.x(), event.at.x(), balance.isReversed()));
        }
        from = event.at;
      }
      balance.add(event.edge, event.place, event.change);
    }
    if (eps.isFurtherRight(s.right(), from) && balance.isBoundary()) {
      pieces.add(new Piece(s, from.x(), s.right().x(), balance.isReversed()));
    }
    return pieces;
  }

  /** At the x of a point, an edge takes up (+1) or leaves (-1) a place beside s. */
  private record Event(Position at, Edge edge, Balance.Place place, int change) {}
}
