package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Directed segments between numbered points. A point may occur under several numbers.
 *
 * @param points by number
 * @param ends the number of the start and of the end of each segment in turn
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared, and may be millions long.
record Segments(Position[] points, int[] ends) {
  /** The segments whose start and end are given in turn. */
  static Segments ofPairs(List<Position> points) {
    int[] ends = new int[points.size()];
    Arrays.setAll(ends, i -> i);
    return new Segments(points.toArray(new Position[0]), ends);
  }

  int count() {
    return ends.length / 2;
  }

  int from(int segment) {
    return ends[2 * segment];
  }

  int to(int segment) {
    return ends[2 * segment + 1];
  }

  /** The same segments with each point moved. */
  Segments moved(UnaryOperator<Position> move, Workers workers) {
    Position[] moved = new Position[points.length];
    workers.forRanges(
        points.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            moved[i] = move.apply(points[i]);
          }
        });
    return new Segments(moved, ends);
  }
}
