package dev.plumbline.exact.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Vertical decomposition, in O(n^3 log n).
 *
 * <p>Cut the plane at the x of every vertex and every crossing. Inside a stripe no edges cross, so
 * they can be sorted bottom to top and read as brackets. Each outermost pair is a trapezoid.
 */
public final class Stripes extends PlainMethod {
  /** The trapezoid between two edges, within one stripe, and its height in the middle. */
  private record Bracket(Piece bottom, Piece top, BigFraction height) {
    BigFraction area() {
      return height.multiply(bottom.right().subtract(bottom.left()));
    }
  }

  /** An edge, and its height in the middle of a stripe. */
  private record Level(Edge edge, BigFraction height) {}

  @Override
  List<BigFraction> areaTerms(List<List<WrittenPolygon>> shapes, Rule rule) {
    return brackets(shapes, rule).stream().map(Bracket::area).toList();
  }

  @Override
  List<Piece> boundary(List<List<WrittenPolygon>> shapes, Rule rule) {
    return brackets(shapes, rule).stream().flatMap(b -> Stream.of(b.bottom, b.top)).toList();
  }

  /** Each trapezoid's corners, counter-clockwise from the bottom left. */
  public static List<List<Corner>> trapezoids(List<List<WrittenPolygon>> shapes, Rule rule) {
    List<List<Corner>> trapezoids = new ArrayList<>();
    for (Bracket bracket : brackets(shapes, rule)) {
      BigFraction left = bracket.bottom.left();
      BigFraction right = bracket.bottom.right();
      Edge bottom = bracket.bottom.edge();
      Edge top = bracket.top.edge();
      trapezoids.add(
          List.of(
              new Corner(left, bottom.heightAt(left)),
              new Corner(right, bottom.heightAt(right)),
              new Corner(right, top.heightAt(right)),
              new Corner(left, top.heightAt(left))));
    }
    return trapezoids;
  }

  private static List<Bracket> brackets(List<List<WrittenPolygon>> shapes, Rule rule) {
    List<Edge> edges = Edge.of(shapes);
    List<BigFraction> cuts = List.copyOf(cuts(edges));
    List<Bracket> brackets = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      brackets.addAll(readStripe(edges, cuts.get(i - 1), cuts.get(i), new Coverage(shapes, rule)));
    }
    return brackets;
  }

  /** The x of every vertex and every crossing. */
  private static NavigableSet<BigFraction> cuts(List<Edge> edges) {
    NavigableSet<BigFraction> cuts = new TreeSet<>();
    for (Edge edge : edges) {
      cuts.add(edge.left().x());
      cuts.add(edge.right().x());
      for (Edge other : edges.subList(0, edge.index())) {
        if (edge.crosses(other)) {
          cuts.add(edge.meetingX(other));
        }
      }
    }
    return cuts;
  }

  /** Climbs through one stripe, and pairs each edge that leads inside with the next that leaves. */
  private static List<Bracket> readStripe(
      List<Edge> edges, BigFraction left, BigFraction right, Coverage coverage) {
    List<Level> levels = edgesOver(left.add(right).divide(2), edges);
    List<Bracket> brackets = new ArrayList<>();
    Level bottom = null;
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      coverage.count(level.edge, 1);
      if (i + 1 < levels.size() && levels.get(i + 1).height.compareTo(level.height) == 0) {
        continue; // Coincident edges are crossed as one: nothing lies between them.
      }
      if (bottom == null && coverage.isInside()) {
        bottom = level;
      } else if (bottom != null && !coverage.isInside()) {
        brackets.add(
            new Bracket(
                new Piece(bottom.edge, left, right),
                new Piece(level.edge, left, right),
                level.height.subtract(bottom.height)));
        bottom = null;
      }
    }
    return brackets;
  }

  /** The edges that pass over an x at which none ends, bottom to top. */
  private static List<Level> edgesOver(BigFraction x, List<Edge> edges) {
    return edges.stream()
        .filter(edge -> edge.left().x().compareTo(x) < 0 && x.compareTo(edge.right().x()) < 0)
        .map(edge -> new Level(edge, edge.heightAt(x)))
        .sorted(Comparator.comparing(Level::height))
        .toList();
  }
}
