package dev.plumbline.floating.plain;

import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.tolerance.Eps;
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
 * touches. It reads the rings as they were written, and does not depend on {@link Outline#rings}.
 */
public final class Stripes {
  private final Eps eps;

  /** Makes something of a trapezoid, given the x of its vertical sides and the y of its corners. */
  public interface TrapezoidFactory<T> {
    T of(
        double left,
        double right,
        double bottomLeft,
        double bottomRight,
        double topLeft,
        double topRight);
  }

  public Stripes(Eps eps) {
    this.eps = eps;
  }

  public double area(List<List<Outline>> shapes, Rule rule) {
    double area = 0;
    for (Bracket bracket : brackets(shapes, rule, Edge.View.UPRIGHT)) {
      bracket.pieces(rule).forEach(piece -> piece.counted(eps));
      area += bracket.trapezoid(Stripes::trapezoidArea);
    }
    return area;
  }

  public double perimeter(List<List<Outline>> shapes) {
    return Piece.length(
        view ->
            brackets(shapes, Rule.UNION, view).stream()
                .flatMap(b -> b.pieces(Rule.UNION).stream())
                .toList(),
        eps);
  }

  /** The trapezoids, left to right and bottom up, each as the factory makes it. */
  public <T> List<T> trapezoids(
      List<List<Outline>> shapes, Rule rule, TrapezoidFactory<T> factory) {
    return brackets(shapes, rule, Edge.View.UPRIGHT).stream()
        .map(b -> b.trapezoid(factory))
        .toList();
  }

  public static double trapezoidArea(
      double left,
      double right,
      double bottomLeft,
      double bottomRight,
      double topLeft,
      double topRight) {
    double heights = (topLeft - bottomLeft) + (topRight - bottomRight);
    return heights * (right - left) / 2;
  }

  private List<Bracket> brackets(List<List<Outline>> shapes, Rule rule, Edge.View view) {
    List<Edge> edges = Edge.of(shapes, Outline::directed, view, eps);
    List<Position> cuts = cuts(edges);
    List<Bracket> brackets = new ArrayList<>();
    for (int i = 1; i < cuts.size(); i++) {
      brackets.addAll(readStripe(edges, cuts.get(i - 1), cuts.get(i), new Coverage(shapes, rule)));
    }
    return brackets;
  }

  /** Every vertex and every crossing by x, without those within eps of the first of a group. */
  private List<Position> cuts(List<Edge> edges) {
    List<Position> points = new ArrayList<>();
    for (Edge edge : edges) {
      points.add(edge.left());
      points.add(edge.right());
      for (Edge other : edges.subList(0, edge.index())) {
        if (edge.overlapsInX(other, eps) && !edge.isParallelTo(other, eps)) {
          edge.meeting(other, eps).ifPresent(points::add);
        }
      }
    }
    points.sort(Position::compareX);
    List<Position> cuts = new ArrayList<>();
    for (Position point : points) {
      if (cuts.isEmpty() || eps.isFurtherRight(point, cuts.get(cuts.size() - 1))) {
        cuts.add(point);
      }
    }
    return cuts;
  }

  /** Climbs through one stripe, and pairs each edge that leads inside with the next that leaves. */
  private List<Bracket> readStripe(
      List<Edge> edges, Position left, Position right, Coverage coverage) {
    List<Level> levels = edgesOver(edges, (left.x() + right.x()) / 2);
    List<Bracket> brackets = new ArrayList<>();
    Edge bottom = null;
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      coverage.cross(level.edge);
      if (i + 1 < levels.size()) {
        Level next = levels.get(i + 1);
        if (eps.areCoincident(next.height - level.height, level.edge, next.edge, left, right)) {
          continue; // Coincident edges are crossed as one: nothing lies between them.
        }
      }
      if (bottom == null && coverage.isInside()) {
        bottom = level.edge;
      } else if (bottom != null && !coverage.isInside()) {
        brackets.add(new Bracket(left.x(), right.x(), bottom, level.edge));
        bottom = null;
      }
    }
    return brackets;
  }

  /**
   * The edges that pass over the middle of a stripe, bottom to top. The middle may have been
   * rounded onto a vertex, so an edge has its left end and not its right.
   */
  private static List<Level> edgesOver(List<Edge> edges, double middle) {
    return edges.stream()
        .filter(edge -> edge.left().x() <= middle && middle < edge.right().x())
        .map(edge -> new Level(edge, edge.heightAt(middle)))
        .sorted(Comparator.comparingDouble(Level::height))
        .toList();
  }

  private record Level(Edge edge, double height) {}

  private record Bracket(double left, double right, Edge bottom, Edge top) {
    /**
     * Under the other rules, an edge that faces away only stands for one that coincides with it.
     */
    List<Piece> pieces(Rule rule) {
      return List.of(
          new Piece(bottom, left, right, rule.subtracts() && bottom.facing() == Edge.Facing.UPPER),
          new Piece(top, left, right, rule.subtracts() && top.facing() == Edge.Facing.LOWER));
    }

    <T> T trapezoid(TrapezoidFactory<T> factory) {
      return factory.of(
          left,
          right,
          bottom.heightAt(left),
          bottom.heightAt(right),
          top.heightAt(left),
          top.heightAt(right));
    }
  }
}
