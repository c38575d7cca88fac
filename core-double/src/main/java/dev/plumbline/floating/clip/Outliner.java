package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Orientation;
import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Ring;
import dev.plumbline.floating.geometry.Side;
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
public final class Outliner {
  private static final Position[][] NOTHING = {};

  private Outliner() {}

  /** A line, known by two of its points in {@link Position#ORDER}. */
  private record Line(Position first, Position second) {
    /** By direction, and parallel lines from right to left. */
    int compare(Line other) {
      Side side = Orientation.turn(first, second, other.first, other.second);
      if (side == Side.ON) {
        side = Orientation.side(first, second, other.first);
      }
      return side == Side.ON ? 0 : side == Side.LEFT ? -1 : 1;
    }
  }

  /** The outline of a shell and its holes. It keeps the arrays. */
  public static Outline outline(Position[][] written) {
    Position[] corners = written.length == 1 ? Ring.convexCorners(written[0]) : null;
    if (corners == null) {
      return new Outline(written, boundary(Ring.shellAndHoles(written)), false);
    }
    if (corners.length < 3) {
      return new Outline(written, NOTHING, false);
    }
    return new Outline(written, corners == written[0] ? written : new Position[][] {corners}, true);
  }

  /** The true boundary of rings that have the inside on their left. */
  private static Position[][] boundary(Position[][] directed) {
    Position[][] rings =
        Arrays.stream(directed)
            .map(Ring::withoutRepeats)
            .filter(ring -> ring.length > 2)
            .toArray(Position[][]::new);
    Position[] ends = Ring.edgeEnds(rings);
    // For each line, the points at which the number of edges that run forwards on it changes.
    Map<Line, Map<Position, Integer>> lines = new TreeMap<>(Line::compare);
    for (int i = 0; i < ends.length; i += 2) {
      Position from = ends[i];
      Position to = ends[i + 1];
      Line line = from.compare(to) < 0 ? new Line(from, to) : new Line(to, from);
      Map<Position, Integer> changes =
          lines.computeIfAbsent(line, key -> new TreeMap<>(Position.ORDER));
      changes.merge(from, 1, Integer::sum);
      changes.merge(to, -1, Integer::sum);
    }
    if (2 * lines.size() == ends.length) {
      return rings;
    }
    TreeMap<Position, Deque<Position>> exits = new TreeMap<>(Position.ORDER);
    lines.values().forEach(changes -> link(changes, exits));
    return join(exits);
  }

  /** Walks along one line, and links the ends of each stretch whose edges do not cancel. */
  private static void link(Map<Position, Integer> changes, Map<Position, Deque<Position>> exits) {
    changes.values().removeIf(change -> change == 0);
    List<Position> stops = List.copyOf(changes.keySet());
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
  private static Position[][] join(NavigableMap<Position, Deque<Position>> exits) {
    List<Position[]> rings = new ArrayList<>();
    while (!exits.isEmpty()) {
      List<Position> ring = new ArrayList<>();
      Position at = exits.firstKey();
      do {
        ring.add(at);
        at = leave(exits, at);
      } while (!at.equals(ring.get(0)));
      rings.add(ring.toArray(new Position[0]));
    }
    return rings.toArray(new Position[0][]);
  }

  private static Position leave(Map<Position, Deque<Position>> exits, Position at) {
    Deque<Position> ways = Objects.requireNonNull(exits.get(at), "a way on");
    Position next = ways.remove();
    if (ways.isEmpty()) {
      exits.remove(at);
    }
    return next;
  }
}
