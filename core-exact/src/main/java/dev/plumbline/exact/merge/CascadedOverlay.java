package dev.plumbline.exact.merge;

import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.parallel.Budget;
import dev.plumbline.exact.parallel.Workers;
import java.util.List;

/**
 * Overlays many regions by halves. Each merge keeps only the boundary of its result, so edges that
 * are buried early never cross those that come later. With m regions, a piece is in log m merges at
 * most. Halves run in parallel.
 *
 * @param vertices the input edges
 * @param crossings pays for each strand that passes through a point; may be shared by threads
 * @param workers the threads that it may use
 */
public record CascadedOverlay(Vertices vertices, Budget crossings, Workers workers) {
  /** Makes an operand when it is needed, with the threads that are free then. */
  public interface Operands {
    PieceList get(int index, CascadedOverlay overlay);
  }

  /**
   * Combines the regions from {@code first} up to {@code end}: one or more, and for a difference
   * two.
   *
   * @throws Budget.Exceeded if they cross too often
   */
  public PieceList of(Combination merge, int first, int end, Operands operands) {
    if (end - first == 1) {
      return operands.get(first, this);
    }
    int middle = (first + end) >>> 1;
    if (workers.threads() == 1 || !workers.isWorthSharing(vertices.count())) {
      return of(merge, of(merge, first, middle, operands), of(merge, middle, end, operands));
    }
    // Two operands may differ greatly in size, so each gets all threads.
    int threads = end - first == 2 ? workers.threads() : (workers.threads() + 1) / 2;
    CascadedOverlay half = new CascadedOverlay(vertices, crossings, workers.withThreads(threads));
    List<PieceList> halves =
        workers.map(
            2,
            i ->
                i == 0
                    ? half.of(merge, first, middle, operands)
                    : half.of(merge, middle, end, operands));
    return of(merge, halves.get(0), halves.get(1));
  }

  private PieceList of(Combination merge, PieceList first, PieceList second) {
    Predicates predicates = new Predicates(vertices, workers.tuning());
    PieceList merged =
        WindingSweep.of(
            first,
            second,
            2,
            // The first region winds once round its points, and the second twice.
            winding -> merge.contains(Integer.bitCount(winding), 2, winding % 2 == 1),
            (point, through, simple) -> crossings.spend(through),
            predicates);
    predicates.publishCounts();
    return merged;
  }
}
