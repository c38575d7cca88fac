package dev.plumbline.crosscheck.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sides drawn so far, filed by line, so that a new one is compared with very few of them. */
final class TakenSides {
  private final Map<Line, List<Side>> lines = new HashMap<>();

  /** Takes all of these sides; or none, if any would share more than a point with another. */
  boolean take(List<Side> sides) {
    List<List<Side>> grown = new ArrayList<>(sides.size());
    for (Side given : sides) {
      Side side = given.rightwards();
      List<Side> line = lines.computeIfAbsent(Line.of(side), key -> new ArrayList<>(1));
      if (overlapsAny(side, line)) {
        grown.forEach(list -> list.remove(list.size() - 1));
        return false;
      }
      line.add(side);
      grown.add(line);
    }
    return true;
  }

  private static boolean overlapsAny(Side side, List<Side> line) {
    for (Side other : line) {
      if (side.from().compareTo(other.to()) < 0
          && other.from().compareTo(side.to()) < 0
          && Dot.turn(side.from(), side.to(), other.from()) == 0) {
        return true;
      }
    }
    return false;
  }

  /** The offset may wrap around. Parallel lines can then share a key, and the turn parts them. */
  private record Line(Dot stride, long offset) {
    static Line of(Side side) {
      Dot stride = side.vector().stride();
      return new Line(stride, stride.x() * side.from().y() - stride.y() * side.from().x());
    }
  }
}
