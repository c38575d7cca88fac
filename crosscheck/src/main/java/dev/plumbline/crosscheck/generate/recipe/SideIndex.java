package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sides drawn so far, filed by line, so that a new one is compared with very few of them. */
final class SideIndex {
  private final Map<Line, List<RingSide>> lines = new HashMap<>();

  /** Adds all of these sides; or none, if any would share more than a point with another. */
  boolean addAll(List<RingSide> sides) {
    List<List<RingSide>> grown = new ArrayList<>(sides.size());
    for (RingSide given : sides) {
      RingSide side = given.rightwards();
      List<RingSide> line = lines.computeIfAbsent(Line.of(side), key -> new ArrayList<>(1));
      if (overlapsAny(side, line)) {
        grown.forEach(list -> list.remove(list.size() - 1));
        return false;
      }
      line.add(side);
      grown.add(line);
    }
    return true;
  }

  private static boolean overlapsAny(RingSide side, List<RingSide> line) {
    for (RingSide other : line) {
      if (side.from().compareTo(other.to()) < 0
          && other.from().compareTo(side.to()) < 0
          && LatticePoint.turn(side.from(), side.to(), other.from()) == 0) {
        return true;
      }
    }
    return false;
  }

  /** The offset may wrap around. Parallel lines can then share a key, and the turn parts them. */
  private record Line(LatticePoint stride, long offset) {
    static Line of(RingSide side) {
      LatticePoint stride = side.vector().stride();
      return new Line(stride, stride.x() * side.from().y() - stride.y() * side.from().x());
    }
  }
}
