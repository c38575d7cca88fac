package dev.plumbline.exact.outline;

import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.trace.Nesting;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Snap-rounds only the edges that meet once their vertices are rounded.
 *
 * <p>Those cannot cross each other afterwards, but one could come to cross an edge that was left
 * alone. So the result counts only if it links, which is an exact test. No edge moves further than
 * snap rounding may move it: one that is left alone stays straight, and each of its ends is the
 * nearest point, or where snapping has put it.
 */
final class LocalSnapping {
  private final Segments edges;
  private final Segments nearest;
  private final BitSet meeting;

  private LocalSnapping(Segments edges, Segments nearest, BitSet meeting) {
    this.edges = edges;
    this.nearest = nearest;
    this.meeting = meeting;
  }

  /**
   * Empty unless some edges meet, but not all.
   *
   * @param edges those of simple rings, ring after ring
   * @param nearest the same, with each point rounded
   */
  static Optional<LocalSnapping> of(Segments edges, Segments nearest) {
    return Nesting.meetingEdges(nearest.rings())
        .filter(meeting -> !meeting.isEmpty() && meeting.cardinality() < edges.count())
        .map(meeting -> new LocalSnapping(edges, nearest, meeting));
  }

  /** The rounded region, if that is valid. The function takes one of a snapper's sets of routes. */
  Optional<LinkedFaces> link(Grid grid, Function<SnapRounder, Segments> choice, Workers workers) {
    int[] ends = endsOf(meeting.stream()).toArray();
    int[] used = Arrays.stream(ends).sorted().distinct().toArray();
    Segments few =
        new Segments(
            Arrays.stream(used).mapToObj(end -> edges.points()[end]).toArray(Position[]::new),
            Arrays.stream(ends).map(end -> Arrays.binarySearch(used, end)).toArray());
    SnapRounder snapper = new SnapRounder(few, grid, workers);
    Segments routes = choice.apply(snapper);
    Position[] points = nearest.points().clone();
    int[] pointOfCell = new int[routes.points().length];
    for (int i = 0; i < used.length; i++) {
      points[used[i]] = routes.points()[snapper.cellOf(i)];
      pointOfCell[snapper.cellOf(i)] = used[i];
    }
    IntStream others = IntStream.range(0, edges.count()).filter(edge -> !meeting.get(edge));
    int[] allEnds =
        IntStream.concat(
                Arrays.stream(routes.ends()).map(cell -> pointOfCell[cell]), endsOf(others))
            .toArray();
    int[] weights = new int[allEnds.length / 2];
    Arrays.setAll(weights, i -> i < routes.count() ? routes.weight(i) : 1);
    Optional<LinkedFaces> linked =
        LinkedFaces.link(new Segments(points, allEnds, weights), workers);
    linked.ifPresent(any -> workers.tuning().took(Shortcut.LOCAL_SNAPPING));
    return linked;
  }

  private IntStream endsOf(IntStream some) {
    return some.mapMulti(
        (edge, ends) -> {
          ends.accept(edges.from(edge));
          ends.accept(edges.to(edge));
        });
  }
}
