package dev.plumbline.crosscheck.fuzz.search;

import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Coverage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * How much of a program's code some runs reached. A line counts if an edge arrives at it, and it is
 * reached if any of those edges was taken. The code is the user's own, or else the library's.
 *
 * @param lines how many count
 * @param reached how many of those were reached
 * @param missed for each of the user's own files that has any, the other lines as ranges like 7-9
 */
public record CodeReach(int lines, int reached, SortedMap<String, List<String>> missed) {
  /** Adds a run's edges to a set, and returns whether any was new. */
  public static boolean add(Coverage coverage, BitSet taken) {
    boolean grew = false;
    for (int i = 0; i < coverage.size(); i++) {
      grew |= !taken.get(coverage.edge(i));
      taken.set(coverage.edge(i));
    }
    return grew;
  }

  /** Empty if no run reported an edge, as when all of them crashed. */
  public static Optional<CodeReach> of(CodeMap map, BitSet taken) {
    boolean hasOwn = map.edges().stream().anyMatch(CodeMap.Edge::isOwn);
    Map<String, SortedMap<Integer, Boolean>> files = new TreeMap<>();
    for (int i = 0; i < map.edges().size(); i++) {
      CodeMap.Edge edge = map.edges().get(i);
      if (edge.isOwn() == hasOwn && edge.line() > 0) {
        files
            .computeIfAbsent(edge.file(), file -> new TreeMap<>())
            .merge(edge.line(), taken.get(i), Boolean::logicalOr);
      }
    }
    int lines = 0;
    int reached = 0;
    SortedMap<String, List<String>> missed = new TreeMap<>();
    for (Map.Entry<String, SortedMap<Integer, Boolean>> file : files.entrySet()) {
      lines += file.getValue().size();
      reached += (int) file.getValue().values().stream().filter(Boolean::booleanValue).count();
      if (hasOwn && file.getValue().containsValue(false)) {
        missed.put(file.getKey(), ranges(file.getValue()));
      }
    }
    return Optional.of(new CodeReach(lines, reached, missed))
        .filter(reach -> reach.lines > 0 && !taken.isEmpty());
  }

  /** A range goes on until a line that was reached. */
  private static List<String> ranges(SortedMap<Integer, Boolean> lines) {
    List<String> ranges = new ArrayList<>();
    int first = 0;
    for (Map.Entry<Integer, Boolean> line : lines.entrySet()) {
      if (line.getValue()) {
        first = 0;
      } else if (first == 0) {
        first = line.getKey();
        ranges.add(Integer.toString(first));
      } else {
        ranges.set(ranges.size() - 1, first + "-" + line.getKey());
      }
    }
    return ranges;
  }

  /** Rounded down, so that 100 means all. */
  public int percent() {
    return (int) (100L * reached / lines);
  }
}
