package dev.plumbline.floating.plain;

import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Ring;
import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A non-vertical edge as the plain methods see it: running left to right. Its arithmetic is the
 * textbook's, on purpose.
 *
 * @param index its place among all edges, which breaks ties
 * @param shape the index of its shape
 * @param polygon the index of its polygon, counted across all shapes
 * @param facing whether it opens or closes its polygon, going up
 * @param left its left end
 * @param right its right end
 * @param slope the slope of its line
 * @param intercept the height of its line at x = 0
 */
record Edge(
    int index,
    int shape,
    int polygon,
    Facing facing,
    Position left,
    Position right,
    double slope,
    double intercept)
    implements Eps.Segment {

  /** A lower edge has its polygon above it, and an upper edge has it below. */
  enum Facing {
    LOWER,
    UPPER;

    /** The change in winding number on crossing the edge upwards. */
    int weight() {
      return this == LOWER ? 1 : -1;
    }
  }

  /** The plane as it is, or mirrored in y = x, which lays its vertical edges flat. */
  enum View {
    UPRIGHT,
    TRANSPOSED
  }

  /** The non-vertical edges of the given rings of each polygon. */
  static List<Edge> of(
      List<List<Outline>> shapes, Function<Outline, Position[][]> rings, View view, Eps eps) {
    List<Edge> edges = new ArrayList<>();
    int polygon = 0;
    for (int shape = 0; shape < shapes.size(); shape++) {
      for (Outline part : shapes.get(shape)) {
        for (Position[] ring : rings.apply(part)) {
          addRing(edges, shape, polygon, view == View.UPRIGHT ? ring : mirrored(ring, eps), eps);
        }
        polygon++;
      }
    }
    return edges;
  }

  /** A mirror reverses every ring, so it is reversed back. */
  private static Position[] mirrored(Position[] ring, Eps eps) {
    return Arrays.stream(Ring.reversed(ring)).map(eps::mirrored).toArray(Position[]::new);
  }

  private static void addRing(List<Edge> edges, int shape, int polygon, Position[] ring, Eps eps) {
    for (int i = 0; i < ring.length; i++) {
      Position from = ring[i];
      Position to = ring[(i + 1) % ring.length];
      if (!eps.isVertical(from, to)) {
        Facing facing = from.x() < to.x() ? Facing.LOWER : Facing.UPPER;
        Position left = facing == Facing.LOWER ? from : to;
        Position right = facing == Facing.LOWER ? to : from;
        double slope = (right.y() - left.y()) / (right.x() - left.x());
        double intercept = left.y() - slope * left.x();
        edges.add(new Edge(edges.size(), shape, polygon, facing, left, right, slope, intercept));
      }
    }
  }

  double heightAt(double x) {
    return slope * x + intercept;
  }

  boolean isParallelTo(Edge other, Eps eps) {
    return eps.areParallel(cross(other.left, other.right), this, other);
  }

  /** Whether two parallel edges lie on one line. */
  boolean isCollinearWith(Edge other, Eps eps) {
    return eps.areCollinear(cross(left, other.left), this, other);
  }

  /** Where the range of x that the two edges share begins. */
  Position commonLeft(Edge other) {
    return left.x() > other.left.x() ? left : other.left;
  }

  /** Where the range of x that the two edges share ends. */
  Position commonRight(Edge other) {
    return right.x() < other.right.x() ? right : other.right;
  }

  /** Whether the two ranges of x share more than a point. */
  boolean overlapsInX(Edge other, Eps eps) {
    return eps.areOverlapping(commonRight(other).x() - commonLeft(other).x(), this, other);
  }

  /** The point in which two edges that are not parallel meet, ends included. */
  Optional<Position> meeting(Edge other, Eps eps) {
    double u = other.cross(other.left, left) / cross(other.left, other.right);
    if (!eps.isWithin(u, this, other)) {
      return Optional.empty();
    }
    Position point = eps.crossing(left.towards(right, u), left, right, other.left, other.right);
    boolean onBoth = eps.isOnSegment(point.dot(other.left, other.right), this, other, point);
    return onBoth ? Optional.of(point) : Optional.empty();
  }

  /** The cross product of this edge's direction with the way from one point to another. */
  private double cross(Position from, Position to) {
    return (right.x() - left.x()) * (to.y() - from.y())
        - (right.y() - left.y()) * (to.x() - from.x());
  }
}
