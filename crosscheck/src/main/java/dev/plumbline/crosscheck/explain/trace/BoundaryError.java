package dev.plumbline.crosscheck.explain.trace;

import dev.plumbline.crosscheck.explain.figure.Segment;
import dev.plumbline.crosscheck.explain.figure.Vec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A piece of boundary that one run counted and a better run did not, or the other way round.
 *
 * @param invented whether the worse run counted it; if not, it lost it
 * @param edge the edge of the input that it is part of, unless the solver made the edge itself
 * @param from where it begins
 * @param to where it ends
 */
public record BoundaryError(boolean invented, Optional<Segment> edge, Vec from, Vec to) {
  /** Two runs may round the end of one piece differently, by about this share of its edge. */
  private static final double ROUNDING = 1e-14;

  /** The pieces in which two runs differ, the longest first. */
  public static List<BoundaryError> between(Trace worse, Trace better) {
    Map<List<TracedPoint>, NavigableMap<Double, Integer>> changes = new LinkedHashMap<>();
    tally(worse, 1, changes);
    tally(better, -1, changes);
    List<BoundaryError> errors = new ArrayList<>();
    changes.forEach((ends, along) -> walk(ends.get(0), ends.get(1), along, errors));
    return errors.stream()
        .map(error -> Map.entry(error.from.squaredDistanceTo(error.to).negate(), error))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Notes for each edge the shares at which the difference between the two counts changes. */
  private static void tally(
      Trace trace, int weight, Map<List<TracedPoint>, NavigableMap<Double, Integer>> changes) {
    for (Trace.Piece piece : trace.boundary()) {
      if (piece.from() < piece.to()) {
        NavigableMap<Double, Integer> along =
            changes.computeIfAbsent(List.of(piece.start(), piece.end()), key -> new TreeMap<>());
        along.merge(Math.min(Math.max(piece.from(), 0), 1), weight, Integer::sum);
        along.merge(Math.min(Math.max(piece.to(), 0), 1), -weight, Integer::sum);
      }
    }
  }

  private static void walk(
      TracedPoint start,
      TracedPoint end,
      NavigableMap<Double, Integer> along,
      List<BoundaryError> errors) {
    if (start.unmirrored().isEmpty() || end.unmirrored().isEmpty()) {
      return;
    }
    Vec a = start.unmirrored().get();
    Vec b = end.unmirrored().get();
    Optional<Segment> edge = start.vertex().flatMap(p -> end.vertex().map(q -> new Segment(p, q)));
    int surplus = 0;
    double from = 0;
    for (Map.Entry<Double, Integer> change : along.entrySet()) {
      if (change.getValue() != 0) {
        double to = change.getKey();
        if (surplus != 0 && to - from > ROUNDING) {
          errors.add(new BoundaryError(surplus > 0, edge, point(a, b, from), point(a, b, to)));
        }
        surplus += change.getValue();
        from = to;
      }
    }
  }

  private static Vec point(Vec a, Vec b, double share) {
    return a.towards(b, BigFraction.from(share));
  }
}
