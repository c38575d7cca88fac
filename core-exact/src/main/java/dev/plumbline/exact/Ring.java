package dev.plumbline.exact;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about a ring: an array of vertices, the last of which is joined to the first. */
final class Ring {
  private Ring() {}

  /** The ring without any vertex that equals the one before it. */
  static Point[] withoutRepeats(Point[] ring) {
    Point[] kept = new Point[ring.length];
    int count = 0;
    for (Point point : ring) {
      if (count == 0 || !point.equals(kept[count - 1])) {
        kept[count++] = point;
      }
    }
    if (count > 1 && kept[count - 1].equals(kept[0])) {
      count--;
    }
    return count == ring.length ? ring : Arrays.copyOf(kept, count);
  }

  static Point[] reversed(Point[] ring) {
    Point[] reversed = new Point[ring.length];
    for (int i = 0; i < ring.length; i++) {
      reversed[i] = ring[ring.length - 1 - i];
    }
    return reversed;
  }

  /** The first ring directed counter-clockwise, and the others clockwise. */
  static Point[][] shellAndHoles(Point[][] rings) {
    Point[][] directed = new Point[rings.length][];
    for (int i = 0; i < rings.length; i++) {
      boolean clockwise = Sum.of(Terms.of(areaTerms(rings[i]))).signum() < 0;
      directed[i] = clockwise == (i == 0) ? reversed(rings[i]) : rings[i];
    }
    return directed;
  }

  /** The shoelace formula for the signed area. Terms are made as they are read, and not kept. */
  static List<Term> areaTerms(Point[] ring) {
    return new AbstractList<>() {
      @Override
      public Term get(int i) {
        return Term.of(Measure.AREA.of(ring[i], ring[(i + 1) % ring.length]));
      }

      @Override
      public int size() {
        return ring.length;
      }
    };
  }

  /**
   * The corners of a convex ring, counter-clockwise, in linear time. If all vertices lie on a line,
   * the result is their one or two extremes. Null if the ring has a dent, a spike or a crossing.
   */
  static Point @Nullable [] convexCorners(Point[] written) {
    if (written.length == 3) {
      Side turn = Orientation.side(written[0], written[1], written[2]);
      if (turn != Side.ON) {
        return turn == Side.LEFT ? written : reversed(written);
      }
    }
    Point[] ring = withoutRepeats(written);
    List<Point> corners = new ArrayList<>();
    List<Point> extremes = new ArrayList<>();
    Side direction = Side.ON;
    boolean spike = false;
    for (int i = 0; i < ring.length; i++) {
      Point before = ring[(i + ring.length - 1) % ring.length];
      Point after = ring[(i + 1) % ring.length];
      Side turn = Orientation.side(before, ring[i], after);
      boolean extreme = before.compare(ring[i]) < 0 == after.compare(ring[i]) < 0;
      if (extreme) {
        extremes.add(ring[i]);
      }
      if (turn == Side.ON) {
        spike |= extreme;
      } else if (direction == turn.opposite()) {
        return null;
      } else {
        direction = turn;
        corners.add(ring[i]);
      }
    }
    if (direction == Side.ON) {
      return Hull.of(extremes);
    }
    // Turning one way is not enough: a pentagram does, but goes there and back twice.
    if (spike || extremes.size() != 2) {
      return null;
    }
    Point[] convex = corners.toArray(new Point[0]);
    return direction == Side.LEFT ? convex : reversed(convex);
  }
}
