package dev.plumbline.crosscheck.model;

import dev.plumbline.exact.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Which way a ring runs, and where it fails to turn. All is decided exactly. */
public final class RingTurns {
  private RingTurns() {}

  /** 1 for counter-clockwise, -1 for clockwise, and 0 for a ring of no area. */
  public static int direction(List<Point> ring) {
    List<Vec> corners = ring.stream().map(Vec::of).toList();
    BigFraction twiceArea = BigFraction.ZERO;
    for (int i = 0; i < corners.size(); i++) {
      twiceArea = twiceArea.add(corners.get(i).cross(corners.get((i + 1) % corners.size())));
    }
    return twiceArea.signum();
  }

  /** The vertices that an earlier one of the ring equals. */
  public static List<Point> repeated(List<Point> ring) {
    Set<Point> seen = new HashSet<>();
    return ring.stream().filter(point -> !seen.add(point)).toList();
  }

  /** The vertices that are on one line with both their neighbours. */
  public static List<Point> flatCorners(List<Point> ring) {
    List<Vec> corners = ring.stream().map(Vec::of).toList();
    int size = corners.size();
    return IntStream.range(0, size)
        .filter(
            i ->
                corners
                        .get(i)
                        .sideOf(corners.get((i + size - 1) % size), corners.get((i + 1) % size))
                    == 0)
        .mapToObj(ring::get)
        .toList();
  }
}
