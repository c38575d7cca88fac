package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Vertical decomposition, in O(n^3 log n).
 *
 * <p>Cut the plane at the x of every vertex and every crossing. Inside a stripe no edges cross, so
 * they can be sorted bottom to top and read as brackets. Each outermost pair is a trapezoid.
 *
 * <p>This is the method to believe. It reads the rings as they were written, and so does not even
 * depend on the {@link Outliner}.
 */
final class Stripes implements Algorithm {

  @Override
  public Terms area(List<Shape> shapes, Rule rule) {
    return Terms.of(
        trapezoids(shapes, rule).stream().map(t -> Term.of(Ratio.of(t.area()))).toList());
  }

  @Override
  public Quantity perimeter(List<Shape> shapes) {
    return Piece.length(
        view -> {
          List<Piece> boundary = new ArrayList<>();
          for (Bracket bracket : brackets(shapes, Rule.UNION, view)) {
            boundary.add(new Piece(bracket.bottom, bracket.left, bracket.right));
            boundary.add(new Piece(bracket.top, bracket.left, bracket.right));
          }
          return boundary;
        });
  }

  static List<Trapezoid> trapezoids(List<Shape> shapes, Rule rule) {
    return brackets(shapes, rule, Edge.View.UPRIGHT).stream().map(Bracket::trapezoid).toList();
  }

  private static List<Bracket> brackets(List<Shape> shapes, Rule rule, Edge.View view) {
    List<Edge> edges = Edge.of(shapes, Polygon::directedRings, view);
    List<BigFraction> cuts = List.copyOf(cuts(edges));
    Coverage coverage = new Coverage(shapes, rule);
    List<Bracket> brackets = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      brackets.addAll(readStripe(edges, cuts.get(i - 1), cuts.get(i), coverage));
    }
    return brackets;
  }

  /** The x of every vertex and every crossing. */
  private static NavigableSet<BigFraction> cuts(List<Edge> edges) {
    NavigableSet<BigFraction> cuts = new TreeSet<>();
    for (Edge edge : edges) {
      cuts.add(edge.left());
      cuts.add(edge.right());
      for (Edge other : edges.subList(0, edge.index())) {
        if (edge.overlapsInX(other)) {
          edge.meetingX(other).ifPresent(cuts::add);
        }
      }
    }
    return cuts;
  }

  /** Climbs through one stripe, and pairs each edge that leads inside with the next that leaves. */
  private static List<Bracket> readStripe(
      List<Edge> edges, BigFraction left, BigFraction right, Coverage coverage) {
    List<Rung> ladder = ladder(edges, left.add(right).divide(2));
    List<Bracket> brackets = new ArrayList<>();
    Edge bottom = null;
    for (int i = 0; i < ladder.size(); i++) {
      Rung rung = ladder.get(i);
      coverage.cross(rung.edge);
      if (i + 1 < ladder.size() && ladder.get(i + 1).height.compareTo(rung.height) == 0) {
        continue; // Coincident edges are crossed as one: nothing lies between them.
      }
      if (bottom == null && coverage.isInside()) {
        bottom = rung.edge;
      } else if (bottom != null && !coverage.isInside()) {
        brackets.add(new Bracket(left, right, bottom, rung.edge));
        bottom = null;
      }
    }
    return brackets;
  }

  /** The edges that pass over the middle of a stripe, bottom to top. */
  private static List<Rung> ladder(List<Edge> edges, BigFraction middle) {
    return edges.stream()
        .filter(edge -> edge.left().compareTo(middle) < 0 && middle.compareTo(edge.right()) < 0)
        .map(edge -> new Rung(edge, edge.heightAt(middle)))
        .sorted(Comparator.comparing(Rung::height))
        .toList();
  }

  private record Rung(Edge edge, BigFraction height) {}

  private record Bracket(BigFraction left, BigFraction right, Edge bottom, Edge top) {
    Trapezoid trapezoid() {
      return new Trapezoid(
          left,
          right,
          bottom.heightAt(left),
          bottom.heightAt(right),
          top.heightAt(left),
          top.heightAt(right));
    }
  }
}
