package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Directed segments between numbered points. A point may occur under several numbers.
 *
 * @param points by number
 * @param ends the number of the start and of the end of each segment in turn
 * @param weights how often each is run through; null if each is once
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared, and may be millions long.
record Segments(Position[] points, int[] ends, int @Nullable [] weights) {
  Segments(Position[] points, int[] ends) {
    this(points, ends, null);
  }

  /** The segments whose start and end are given in turn. */
  static Segments ofPairs(List<Position> points) {
    int[] ends = new int[points.size()];
    Arrays.setAll(ends, i -> i);
    return new Segments(points.toArray(new Position[0]), ends);
  }

  /** The edges of some rings. */
  static Segments ofRings(Position[][] rings) {
    Position[] points = new Position[Vertices.count(rings)];
    int[] ends = new int[2 * points.length];
    int v = 0;
    for (Position[] ring : rings) {
      for (int i = 0; i < ring.length; i++, v++) {
        points[v] = ring[i];
        ends[2 * v] = v;
        ends[2 * v + 1] = i + 1 < ring.length ? v + 1 : v - i;
      }
    }
    return new Segments(points, ends);
  }

  /** The points of the rings, if these are the edges of simple rings, ring after ring. */
  Position[][] rings() {
    List<Position[]> rings = new ArrayList<>();
    for (int first = 0, last = 0; last < count(); last++) {
      if (to(last) == from(first)) {
        rings.add(
            IntStream.rangeClosed(first, last)
                .mapToObj(edge -> points[from(edge)])
                .toArray(Position[]::new));
        first = last + 1;
      }
    }
    return rings.toArray(new Position[0][]);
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

  int weight(int segment) {
    return weights == null ? 1 : weights[segment];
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
    return new Segments(moved, ends, weights);
  }
}
