package dev.plumbline.exact.merge;

import dev.plumbline.exact.geometry.Vertices;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The crossings of strands that are neighbours in a sweep line, earliest first. When a strand gets
 * another neighbour, its old crossing stays in the heap, and is dropped on reaching the top.
 */
final class CrossingQueue {
  private final Vertices vertices;
  private final PriorityQueue<Crossing> heap = new PriorityQueue<>();

  /** Where a strand crosses the one above it. */
  final class Crossing implements Comparable<Crossing> {
    final SweepPoint point;
    final Strand lower;

    private Crossing(SweepPoint point, Strand lower) {
      this.point = point;
      this.lower = lower;
    }

    @Override
    public int compareTo(Crossing other) {
      return point.compare(other.point, vertices);
    }
  }

  CrossingQueue(Vertices vertices) {
    this.vertices = vertices;
  }

  void add(SweepPoint point, Strand lower) {
    lower.crossing = point;
    heap.add(new Crossing(point, lower));
  }

  /** Takes out the earliest crossing, if there is one before a point. */
  @SuppressWarnings("ReferenceEquality") // The question is whether this very crossing still holds.
  @Nullable Crossing pollBefore(SweepPoint limit) {
    for (Crossing first = heap.peek(); first != null; first = heap.peek()) {
      if (first.lower.crossing == first.point) {
        return first.point.compare(limit, vertices) < 0 ? heap.remove() : null;
      }
      heap.remove();
    }
    return null;
  }
}
