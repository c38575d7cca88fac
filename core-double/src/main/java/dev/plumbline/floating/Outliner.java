package dev.plumbline.floating;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Finds a polygon's true boundary, in O(n log n).
 *
 * <p>Where edges lie on one line and run against each other, as in a spike or a wall between a hole
 * and its shell, they cancel. What is left begins and ends at vertices, so nothing is rounded. No
 * tolerance is used: a spike that rounding has opened is a thin piece of area.
 */
final class Outliner {
  private Outliner() {}

  /** A line, known by two of its points in {@link Point#ORDER}. */
  private record Line(Point first, Point second) {
    /** By direction, and parallel lines from right to left. */
    int compare(Line other) {
      Side side = Orientation.turn(first, second, other.first, other.second);
      if (side == Side.ON) {
        side = Orientation.side(first, second, other.first);
      }
      return side == Side.ON ? 0 : side == Side.LEFT ? -1 : 1;
    }
  }

  /** The outline of rings that have the inside on their left. */
  static Point[][] outline(Point[][] directed) {
    Point[][] rings =
        Arrays.stream(directed)
            .map(Ring::withoutRepeats)
            .filter(ring -> ring.length > 2)
            .toArray(Point[][]::new);
    Point[] ends = Ring.edgeEnds(rings);
    // For each line, the points at which the number of edges that run forwards on it changes.
    Map<Line, Map<Point, Integer>> lines = new TreeMap<>(Line::compare);
    for (int i = 0; i < ends.length; i += 2) {
      Point from = ends[i];
      Point to = ends[i + 1];
      Line line = from.compare(to) < 0 ? new Line(from, to) : new Line(to, from);
      Map<Point, Integer> changes = lines.computeIfAbsent(line, key -> new TreeMap<>(Point.ORDER));
      changes.merge(from, 1, Integer::sum);
      changes.merge(to, -1, Integer::sum);
    }
    if (2 * lines.size() == ends.length) {
      return rings;
    }
    TreeMap<Point, Deque<Point>> exits = new TreeMap<>(Point.ORDER);
    lines.values().forEach(changes -> link(changes, exits));
    return join(exits);
  }

  /** Walks along one line, and links the ends of each stretch whose edges do not cancel. */
  private static void link(Map<Point, Integer> changes, Map<Point, Deque<Point>> exits) {
    changes.values().removeIf(change -> change == 0);
    List<Point> stops = List.copyOf(changes.keySet());
    int forwards = 0;
    for (int i = 1; i < stops.size(); i++) {
      forwards += changes.getOrDefault(stops.get(i - 1), 0);
      for (int copy = 0; copy < Math.abs(forwards); copy++) {
        exits
            .computeIfAbsent(stops.get(forwards > 0 ? i - 1 : i), point -> new ArrayDeque<>(1))
            .add(stops.get(forwards > 0 ? i : i - 1));
      }
    }
  }

  /** Joins links into rings. As many leave each point as arrive, so no walk gets stuck. */
  private static Point[][] join(NavigableMap<Point, Deque<Point>> exits) {
    List<Point[]> rings = new ArrayList<>();
    while (!exits.isEmpty()) {
      List<Point> ring = new ArrayList<>();
      Point at = exits.firstKey();
      do {
        ring.add(at);
        at = leave(exits, at);
      } while (!at.equals(ring.get(0)));
      rings.add(ring.toArray(new Point[0]));
    }
    return rings.toArray(new Point[0][]);
  }

  private static Point leave(Map<Point, Deque<Point>> exits, Point at) {
    Deque<Point> ways = Objects.requireNonNull(exits.get(at), "a way on");
    Point next = ways.remove();
    if (ways.isEmpty()) {
      exits.remove(at);
    }
    return next;
  }
}
