package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A non-vertical edge as the plain methods see it: running left to right.
 *
 * @param index its place among all edges, which breaks ties
 * @param shape the index of its shape
 * @param polygon the index of its polygon, counted across all shapes
 * @param facing whether it opens or closes its polygon, going up
 * @param left the x of its left end
 * @param right the x of its right end
 * @param slope the slope of its line
 * @param intercept the height of its line at x = 0
 */
record Edge(
    int index,
    int shape,
    int polygon,
    Facing facing,
    BigFraction left,
    BigFraction right,
    BigFraction slope,
    BigFraction intercept) {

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
  static List<Edge> of(List<Shape> shapes, Function<Polygon, Point[][]> rings, View view) {
    List<Edge> edges = new ArrayList<>();
    int polygon = 0;
    for (int shape = 0; shape < shapes.size(); shape++) {
      for (Polygon part : shapes.get(shape).polygons()) {
        for (Point[] ring : rings.apply(part)) {
          // A mirror reverses every ring, so it is reversed back.
          addRing(edges, shape, polygon, view == View.UPRIGHT ? ring : Ring.reversed(ring), view);
        }
        polygon++;
      }
    }
    return edges;
  }

  private static void addRing(List<Edge> edges, int shape, int polygon, Point[] ring, View view) {
    List<BigFraction> xs = new ArrayList<>();
    List<BigFraction> ys = new ArrayList<>();
    for (Point point : ring) {
      xs.add(view == View.UPRIGHT ? point.x() : point.y());
      ys.add(view == View.UPRIGHT ? point.y() : point.x());
    }
    for (int from = 0; from < ring.length; from++) {
      int to = (from + 1) % ring.length;
      BigFraction run = xs.get(to).subtract(xs.get(from));
      if (run.signum() != 0) {
        Facing facing = run.signum() > 0 ? Facing.LOWER : Facing.UPPER;
        BigFraction left = xs.get(facing == Facing.LOWER ? from : to);
        BigFraction right = xs.get(facing == Facing.LOWER ? to : from);
        BigFraction slope = ys.get(to).subtract(ys.get(from)).divide(run);
        BigFraction intercept = ys.get(from).subtract(slope.multiply(xs.get(from)));
        edges.add(new Edge(edges.size(), shape, polygon, facing, left, right, slope, intercept));
      }
    }
  }

  BigFraction heightAt(BigFraction x) {
    return slope.multiply(x).add(intercept);
  }

  boolean isHorizontal() {
    return slope.signum() == 0;
  }

  /** Whether the two edges lie on one line. */
  boolean isCollinearWith(Edge other) {
    return slope.compareTo(other.slope) == 0 && intercept.compareTo(other.intercept) == 0;
  }

  /** Where the range of x that the two edges share begins. */
  BigFraction commonLeft(Edge other) {
    return left.compareTo(other.left) > 0 ? left : other.left;
  }

  /** Where the range of x that the two edges share ends. */
  BigFraction commonRight(Edge other) {
    return right.compareTo(other.right) < 0 ? right : other.right;
  }

  /** Whether the two ranges of x share more than a point. */
  boolean overlapsInX(Edge other) {
    return left.compareTo(other.right) < 0 && other.left.compareTo(right) < 0;
  }

  /** The x at which the edges meet in one point, ends included. */
  Optional<BigFraction> meetingX(Edge other) {
    if (slope.compareTo(other.slope) == 0) {
      return Optional.empty();
    }
    BigFraction x = other.intercept.subtract(intercept).divide(slope.subtract(other.slope));
    boolean onBoth = x.compareTo(commonLeft(other)) >= 0 && x.compareTo(commonRight(other)) <= 0;
    return onBoth ? Optional.of(x) : Optional.empty();
  }
}
