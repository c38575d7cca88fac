package dev.plumbline.crosscheck.verdict.match;

import dev.plumbline.crosscheck.verdict.match.RoundedRings.Vertex;
import java.util.ArrayList;
import java.util.List;

/**
 * The strips of a rounding band, in doubles. A strip is convex, so it holds a triangle if it holds
 * the corners.
 *
 * <p>Each is made narrower by 16 u, where u is an ulp of the largest coordinate M. The test of a
 * point is off by under 11 u: its cross product by 2^-51 times 2 M times the edge's extent, which
 * comes to 8 u, and the rest by a few roundings. Rounding the edge's ends takes u / 2 more. So what
 * passes is in the exact strip, and so is the exact point that was rounded to it.
 */
final class EdgeStrips {
  /** Above this an underflow matters only to an edge shorter than u, which its box decides. */
  private static final double LEAST_COORDINATE = 0x1p-400;

  private record Edge(Vertex from, Vertex to) {}

  private final List<Edge> edges = new ArrayList<>();
  private final double reach;

  /** The strip that held the last triangle. The next is mostly in it, or in its neighbour. */
  private int recent;

  /** Strips along some rings, for points that have no coordinate larger than a given one. */
  EdgeStrips(List<RoundedRings> shapes, double largestPoint, double distance) {
    double largest = Math.max(largestPoint, LEAST_COORDINATE);
    for (RoundedRings shape : shapes) {
      largest = shape.suitDoubles() ? Math.max(largest, shape.largest()) : Double.MAX_VALUE;
      for (List<Vertex> ring : shape.rings()) {
        for (int i = 0; i < ring.size(); i++) {
          edges.add(new Edge(ring.get(i), ring.get((i + 1) % ring.size())));
        }
      }
    }
    reach = Math.min(distance, 0x1p480) * (1 - 0x1p-40) - 16 * Math.ulp(largest);
  }

  /** Whether they are wide enough to hold their own edges as rounded. */
  boolean outreachRounding() {
    return reach > 0;
  }

  /** True only if a triangle lies in one strip. */
  boolean oneHolds(Vertex a, Vertex b, Vertex c) {
    for (int tried = 0; tried < edges.size(); tried++) {
      Edge edge = edges.get(recent);
      if (holds(edge, a) && holds(edge, b) && holds(edge, c)) {
        return true;
      }
      recent = (recent + 1) % edges.size();
    }
    return false;
  }

  /** A square meets a segment unless x, y or the segment's own line separates them. */
  private boolean holds(Edge edge, Vertex point) {
    double x = point.x() - edge.from.x();
    double y = point.y() - edge.from.y();
    double wayX = edge.to.x() - edge.from.x();
    double wayY = edge.to.y() - edge.from.y();
    return Math.abs(wayX * y - wayY * x) <= reach * (Math.abs(wayX) + Math.abs(wayY))
        && isNear(point.x(), edge.from.x(), edge.to.x())
        && isNear(point.y(), edge.from.y(), edge.to.y());
  }

  private boolean isNear(double value, double from, double to) {
    return Math.min(from, to) - value <= reach && value - Math.max(from, to) <= reach;
  }
}
