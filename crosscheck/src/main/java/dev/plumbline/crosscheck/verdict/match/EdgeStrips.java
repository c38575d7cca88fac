package dev.plumbline.crosscheck.verdict.match;

import dev.plumbline.crosscheck.verdict.match.RoundedRings.Vertex;
import java.util.ArrayList;
import java.util.List;

/**
 * The strips of a rounding band, in doubles. A strip is convex, so it holds a triangle if it holds
 * the corners.
 *
 * <p>Each is made narrower by 32 u, where u is an ulp of the largest coordinate M. A distance is
 * off by under 12 u: its cross product by 2^-51 times 2 M times the edge's extent, which comes to 8
 * u, and the rest by a few roundings. A test rests on two distances at most, and on a point along a
 * side, which is off by under 3 u. Rounding the edge's ends takes u / 2 more. So what passes is in
 * the exact band, and so is the exact point that was rounded to it.
 */
final class EdgeStrips {
  /** Above this an underflow matters only to an edge shorter than u, which its box decides. */
  private static final double LEAST_COORDINATE = 0x1p-400;

  private record Edge(Vertex from, Vertex to) {
    /** In x or in y. A square meets a segment unless x, y or the segment's line separates them. */
    double distance(Vertex point) {
      double wayX = to.x() - from.x();
      double wayY = to.y() - from.y();
      double cross = wayX * (point.y() - from.y()) - wayY * (point.x() - from.x());
      double beyond =
          Math.max(beyond(point.x(), from.x(), to.x()), beyond(point.y(), from.y(), to.y()));
      return Math.max(beyond, cross == 0 ? 0 : Math.abs(cross) / (Math.abs(wayX) + Math.abs(wayY)));
    }

    /** Whether the distance is at most so much. Mostly x or y alone rules that out. */
    boolean isWithin(double most, Vertex point) {
      return beyond(point.x(), from.x(), to.x()) <= most
          && beyond(point.y(), from.y(), to.y()) <= most
          && distance(point) <= most;
    }

    private static double beyond(double value, double from, double to) {
      double low = from < to ? from : to;
      double high = from < to ? to : from;
      return value < low ? low - value : value - high;
    }

    /** About how far along it a point lies, as a share of the way. */
    double share(Vertex point) {
      double wayX = to.x() - from.x();
      double wayY = to.y() - from.y();
      double along = wayX * (point.x() - from.x()) + wayY * (point.y() - from.y());
      return along / (wayX * wayX + wayY * wayY);
    }

    Vertex at(double share) {
      return new Vertex(
          from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }
  }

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
    reach = Math.min(distance, 0x1p480) * (1 - 0x1p-40) - 32 * Math.ulp(largest);
  }

  /** Whether they are wide enough to hold their own edges as rounded. */
  boolean outreachRounding() {
    return reach > 0;
  }

  /** True only if a triangle lies in the strips. */
  boolean hold(Vertex a, Vertex b, Vertex c) {
    return oneHolds(a, b, c)
        || holdAlong(new Edge(a, c), b)
        || holdAlong(new Edge(a, b), c)
        || holdAlong(new Edge(b, c), a);
  }

  private boolean oneHolds(Vertex a, Vertex b, Vertex c) {
    for (int tried = 0; tried < edges.size(); tried++) {
      Edge edge = edges.get(recent);
      if (edge.isWithin(reach, a) && edge.isWithin(reach, b) && edge.isWithin(reach, c)) {
        return true;
      }
      recent = recent + 1 == edges.size() ? 0 : recent + 1;
    }
    return false;
  }

  /**
   * An answer's edge may span several that are nearly in line. No point of a triangle is further
   * from a side than the third corner is, so it is enough that strips which are narrower by that
   * much hold the side, one stretch after another.
   */
  private boolean holdAlong(Edge side, Vertex corner) {
    double left = reach - side.distance(corner);
    double held = 0;
    for (double before = -1; left > 0 && before < held && held < 1; ) {
      before = held;
      Vertex start = side.at(held);
      for (Edge edge : edges) {
        if (edge.isWithin(left, start)) {
          double end = Math.min(1, Math.max(side.share(edge.from), side.share(edge.to)));
          end = edge.distance(side.to) <= left ? 1 : end;
          held = end > held && edge.distance(side.at(end)) <= left ? end : held;
        }
      }
    }
    return held == 1;
  }
}
