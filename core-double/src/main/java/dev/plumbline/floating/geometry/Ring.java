package dev.plumbline.floating.geometry;

import dev.plumbline.floating.number.Total;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about a ring: an array of vertices, the last of which is joined to the first. */
public final class Ring {
  private Ring() {}

  /** The ring without any vertex that equals the one before it. */
  public static Position[] withoutRepeats(Position[] ring) {
    Position[] kept = new Position[ring.length];
    int count = 0;
    for (Position point : ring) {
      if (count == 0 || !point.equals(kept[count - 1])) {
        kept[count++] = point;
      }
    }
    if (count > 1 && kept[count - 1].equals(kept[0])) {
      count--;
    }
    return count == ring.length ? ring : Arrays.copyOf(kept, count);
  }

  public static Position[] reversed(Position[] ring) {
    Position[] reversed = new Position[ring.length];
    for (int i = 0; i < ring.length; i++) {
      reversed[i] = ring[ring.length - 1 - i];
    }
    return reversed;
  }

  /** The first ring directed counter-clockwise, and the others clockwise. */
  public static Position[][] shellAndHoles(Position[][] rings) {
    Position[][] directed = new Position[rings.length][];
    for (int i = 0; i < rings.length; i++) {
      boolean clockwise = area(rings[i]) < 0;
      directed[i] = clockwise == (i == 0) ? reversed(rings[i]) : rings[i];
    }
    return directed;
  }

  /** The shoelace formula for the signed area, each ring about its own first vertex. */
  public static double area(Position[]... rings) {
    Total total = new Total();
    for (Position[] ring : rings) {
      for (int i = 2; i < ring.length; i++) {
        total.add(Orientation.determinant(ring[0], ring[i - 1], ring[i]));
      }
    }
    return total.value() / 2;
  }

  /** The start and the end of each edge in turn. */
  public static Position[] edgeEnds(Position[][] rings) {
    List<Position> ends = new ArrayList<>();
    for (Position[] ring : rings) {
      for (int i = 0; i < ring.length; i++) {
        ends.add(ring[i]);
        ends.add(ring[(i + 1) % ring.length]);
      }
    }
    return ends.toArray(new Position[0]);
  }

  /** A convex ring without the corners that stand out from it by no more than a distance. */
  public static Position[] withoutFlatCorners(Position[] ring, double distance) {
    Deque<Position> kept = new ArrayDeque<>(ring.length);
    for (int i = 0; i < ring.length; i++) {
      Position before = kept.isEmpty() ? ring[ring.length - 1] : kept.getLast();
      Position after = i + 1 < ring.length ? ring[i + 1] : kept.peekFirst();
      if (after == null
          || ring[i].distanceTo(before.towards(after, ring[i].nearestShare(before, after)))
              > distance) {
        kept.add(ring[i]);
      }
    }
    return kept.toArray(new Position[0]);
  }

  /**
   * The corners of a convex ring, counter-clockwise, in linear time. If all vertices lie on a line,
   * the result is their one or two extremes. Null if the ring has a dent, a spike or a crossing.
   */
  public static Position @Nullable [] convexCorners(Position[] written) {
    if (written.length == 3) {
      Side turn = Orientation.side(written[0], written[1], written[2]);
      if (turn != Side.ON) {
        return turn == Side.LEFT ? written : reversed(written);
      }
    }
    Position[] ring = withoutRepeats(written);
    List<Position> corners = new ArrayList<>();
    List<Position> extremes = new ArrayList<>();
    Side direction = Side.ON;
    boolean spike = false;
    for (int i = 0; i < ring.length; i++) {
      Position before = ring[(i + ring.length - 1) % ring.length];
      Position after = ring[(i + 1) % ring.length];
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
    Position[] convex = corners.toArray(new Position[0]);
    return direction == Side.LEFT ? convex : reversed(convex);
  }
}
