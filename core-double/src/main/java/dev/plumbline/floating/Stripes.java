package dev.plumbline.floating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Vertical decomposition, in O(n^3 log n).
 *
 * <p>Cut the plane at the x of every vertex and every crossing. Inside a stripe no edges cross, so
 * they can be sorted bottom to top and read as brackets. Each outermost pair is a trapezoid.
 *
 * <p>Each stripe is read afresh, so a wrong decision spoils no more than the stripes that it
 * touches. It reads the rings as they were written, and does not depend on the {@link Outliner}.
 */
final class Stripes implements Algorithm {
  private final Eps eps;

  Stripes(Eps eps) {
    this.eps = eps;
  }

  @Override
  public double area(List<Shape> shapes, Rule rule) {
    double area = 0;
    for (Bracket bracket : brackets(shapes, rule, Edge.View.UPRIGHT)) {
      bracket.pieces().forEach(piece -> piece.counted(eps));
      area += bracket.trapezoid().area();
    }
    return area;
  }

  @Override
  public double perimeter(List<Shape> shapes) {
    return Piece.length(
        view ->
            brackets(shapes, Rule.UNION, view).stream().flatMap(b -> b.pieces().stream()).toList(),
        eps);
  }

  List<Trapezoid> trapezoids(List<Shape> shapes, Rule rule) {
    return brackets(shapes, rule, Edge.View.UPRIGHT).stream().map(Bracket::trapezoid).toList();
  }

  private List<Bracket> brackets(List<Shape> shapes, Rule rule, Edge.View view) {
    List<Edge> edges = Edge.of(shapes, Polygon::directedRings, view, eps);
    List<Point> cuts = cuts(edges);
    List<Bracket> brackets = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      brackets.addAll(readStripe(edges, cuts.get(i - 1), cuts.get(i), new Coverage(shapes, rule)));
    }
    return brackets;
  }

  /** Every vertex and every crossing by x, without those within eps of the first of a group. */
  private List<Point> cuts(List<Edge> edges) {
    List<Point> points = new ArrayList<>();
    for (Edge edge : edges) {
      points.add(edge.left());
      points.add(edge.right());
      for (Edge other : edges.subList(0, edge.index())) {
        if (edge.overlapsInX(other, eps) && !edge.isParallelTo(other, eps)) {
          edge.meeting(other, eps).ifPresent(points::add);
        }
      }
    }
    points.sort(Point::compareX);
    List<Point> cuts = new ArrayList<>();
    for (Point point : points) {
      if (cuts.isEmpty() || eps.isFurtherRight(point, cuts.get(cuts.size() - 1))) {
        cuts.add(point);
      }
    }
    return cuts;
  }

  /** Climbs through one stripe, and pairs each edge that leads inside with the next that leaves. */
  private List<Bracket> readStripe(List<Edge> edges, Point left, Point right, Coverage coverage) {
    List<Rung> ladder = ladder(edges, (left.x() + right.x()) / 2);
    List<Bracket> brackets = new ArrayList<>();
    Edge bottom = null;
    for (int i = 0; i < ladder.size(); i++) {
      Rung rung = ladder.get(i);
      coverage.cross(rung.edge);
      if (i + 1 < ladder.size()) {
        Rung next = ladder.get(i + 1);
        if (eps.areCoincident(next.height - rung.height, rung.edge, next.edge, left, right)) {
          continue; // Coincident edges are crossed as one: nothing lies between them.
        }
      }
      if (bottom == null && coverage.isInside()) {
        bottom = rung.edge;
      } else if (bottom != null && !coverage.isInside()) {
        brackets.add(new Bracket(left.x(), right.x(), bottom, rung.edge));
        bottom = null;
      }
    }
    return brackets;
  }

  /**
   * The edges that pass over the middle of a stripe, bottom to top. The middle may have been
   * rounded onto a vertex, so an edge has its left end and not its right.
   */
  private static List<Rung> ladder(List<Edge> edges, double middle) {
    return edges.stream()
        .filter(edge -> edge.left().x() <= middle && middle < edge.right().x())
        .map(edge -> new Rung(edge, edge.heightAt(middle)))
        .sorted(Comparator.comparingDouble(Rung::height))
        .toList();
  }

  private record Rung(Edge edge, double height) {}

  private record Bracket(double left, double right, Edge bottom, Edge top) {
    List<Piece> pieces() {
      return List.of(new Piece(bottom, left, right), new Piece(top, left, right));
    }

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
