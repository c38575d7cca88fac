package dev.plumbline.exact.geometry;

import dev.plumbline.exact.number.Sum;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** The same ring, from the lowest of its leftmost vertices. */
  public static Position[] fromLeast(Position[] ring) {
    int least = 0;
    for (int i = 1; i < ring.length; i++) {
      least = ring[i].compare(ring[least]) < 0 ? i : least;
    }
    Position[] turned = new Position[ring.length];
    System.arraycopy(ring, least, turned, 0, ring.length - least);
    System.arraycopy(ring, 0, turned, ring.length - least, least);
    return turned;
  }

  /** The first ring directed counter-clockwise, and the others clockwise. */
  public static Position[][] shellAndHoles(Position[][] rings) {
    Position[][] directed = new Position[rings.length][];
    for (int i = 0; i < rings.length; i++) {
      directed[i] = isClockwise(rings[i]) == (i == 0) ? reversed(rings[i]) : rings[i];
    }
    return directed;
  }

  private static boolean isClockwise(Position[] ring) {
    Filter.Sign sign = Filter.area(ring, Frame.IDENTITY);
    return sign == Filter.Sign.UNSURE
        ? Sum.of(Terms.of(areaTerms(ring))).signum() < 0
        : sign == Filter.Sign.NEGATIVE;
  }

  /** The shoelace formula for the signed area. Terms are made as they are read, and not kept. */
  public static List<Term> areaTerms(Position[] ring) {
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
