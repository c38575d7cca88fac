package dev.plumbline.exact.plain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A non-vertical edge of a ring, from left to right.
 *
 * @param index its place among all edges, which breaks ties
 * @param owner its polygon
 * @param step what crossing it upwards adds to that polygon's winding number: 1 or -1
 * @param left its left end
 * @param right its right end
 * @param slope the slope of its line
 * @param intercept the height of its line at x = 0
 */
record Edge(
    int index,
    Owner owner,
    int step,
    Corner left,
    Corner right,
    BigFraction slope,
    BigFraction intercept) {
  /**
   * A polygon, as its edges know it.
   *
   * @param shape the number of its shape
   * @param polygon its own number, counted across all shapes
   * @param fill as in {@link WrittenPolygon}
   * @param top its greatest y
   */
  record Owner(int shape, int polygon, IntPredicate fill, BigFraction top) {}

  /** The non-vertical edges of all rings. */
  static List<Edge> of(List<List<WrittenPolygon>> shapes) {
    List<Edge> edges = new ArrayList<>();
    int polygons = 0;
    for (int shape = 0; shape < shapes.size(); shape++) {
      for (WrittenPolygon polygon : shapes.get(shape)) {
        Owner owner = new Owner(shape, polygons++, polygon.fill(), polygon.top());
        polygon.rings().forEach(ring -> addRing(ring, owner, edges));
      }
    }
    return edges;
  }

  private static void addRing(List<Corner> ring, Owner owner, List<Edge> edges) {
    for (int i = 0; i < ring.size(); i++) {
      Corner from = ring.get(i);
      Corner to = ring.get((i + 1) % ring.size());
      BigFraction run = to.x().subtract(from.x());
      if (run.signum() != 0) {
        BigFraction slope = to.y().subtract(from.y()).divide(run);
        BigFraction intercept = from.y().subtract(slope.multiply(from.x()));
        edges.add(
            run.signum() > 0
                ? new Edge(edges.size(), owner, 1, from, to, slope, intercept)
                : new Edge(edges.size(), owner, -1, to, from, slope, intercept));
      }
    }
  }

  /** Slope times x plus intercept. It is reduced just once, as that is most of a method's time. */
  BigFraction heightAt(BigFraction x) {
    BigInteger top = slope.getNumerator().multiply(x.getNumerator());
    BigInteger bottom = slope.getDenominator().multiply(x.getDenominator());
    return BigFraction.of(
        top.multiply(intercept.getDenominator()).add(intercept.getNumerator().multiply(bottom)),
        bottom.multiply(intercept.getDenominator()));
  }

  /** Whether the two ranges of x share more than a point. */
  boolean overlapsInX(Edge other) {
    return left.x().compareTo(other.right.x()) < 0 && other.left.x().compareTo(right.x()) < 0;
  }

  /**
   * Where the other edge lies at one end of the range of x that the two share.
   *
   * @param x that end
   * @param sign negative below this edge, 0 on it, and positive above
   */
  record Gap(BigFraction x, int sign) {}

  Gap gapAtLeft(Edge other) {
    return other.left.x().compareTo(left.x()) >= 0
        ? new Gap(other.left.x(), sideOf(other.left))
        : new Gap(left.x(), -other.sideOf(left));
  }

  Gap gapAtRight(Edge other) {
    return other.right.x().compareTo(right.x()) <= 0
        ? new Gap(other.right.x(), sideOf(other.right))
        : new Gap(right.x(), -other.sideOf(right));
  }

  /** -1, 0 or 1 as a point within this edge's range of x is below, on or above it. */
  private int sideOf(Corner point) {
    int overLeft = Integer.signum(point.y().compareTo(left.y()));
    int overRight = Integer.signum(point.y().compareTo(right.y()));
    return overLeft == overRight
        ? overLeft
        : Integer.signum(point.y().compareTo(heightAt(point.x())));
  }

  /** Whether each edge passes from one side of the other to its other side. */
  boolean crosses(Edge other) {
    return overlapsInX(other) && gapAtLeft(other).sign * gapAtRight(other).sign < 0;
  }

  /** The x at which two lines of different slopes meet. */
  BigFraction meetingX(Edge other) {
    return other.intercept.subtract(intercept).divide(slope.subtract(other.slope));
  }
}
