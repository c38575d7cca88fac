package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.merge.Piece;
import dev.plumbline.exact.merge.PieceList;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Budget;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A boundary that is what is left of the edges of many polygons.
 *
 * <p>There are two ways to find it. A {@link BoundarySearch} is quick on most input and stores
 * nothing, but boxes can fail to tell edges apart. A {@link BoundaryMerge} has no such weakness,
 * but pays for crossings that a later merge buries. So each gets a budget in turn, the search
 * first, and both budgets grow until one is enough. So the time is that of the better way, but for
 * the logarithms of a sweep, which its budget does not count.
 */
final class ClippedEdges implements Boundary {
  private static final int BUDGET_GROWTH = 8;
  private static final int PART_BEFORE_COUNTING = 4;

  private final Layout layout;
  private final BoundarySearch search;
  private final Supplier<BoundaryMerge> merge;
  private final Workers workers;

  // What an earlier use has learnt.
  private long budgetFactor = 1;
  private @Nullable PieceList merged;

  private ClippedEdges(BoundarySearch search, Supplier<BoundaryMerge> merge) {
    this.search = search;
    this.merge = merge;
    layout = search.layout();
    workers = search.workers();
  }

  /** Of a result that lies within the first layer. No layer is empty. */
  static ClippedEdges byErasing(
      Combination combination, List<List<Outline>> layers, Workers workers) {
    // Where their order is free, a small layer, such as a window, is the quickest to leave nothing.
    Layout layout =
        new Layout(
            combination.isWithin(layers.size() - 1, layers.size())
                ? layers.stream().sorted(Comparator.comparingInt(List::size)).toList()
                : layers,
            workers);
    return new ClippedEdges(
        new BoundarySearch(layout, tests -> new EdgeClipper(layout, combination, tests), workers),
        () -> BoundaryMerge.ofLayers(layout, combination));
  }

  /** Of a result that depends only on how many shapes cover a point. None is empty. */
  static ClippedEdges byCounting(
      Combination combination, List<List<Outline>> shapes, Workers workers) {
    List<Outline> polygons = shapes.stream().flatMap(List::stream).toList();
    int[] shapeOf = new int[polygons.size()];
    for (int shape = 0, at = 0; shape < shapes.size(); at += shapes.get(shape++).size()) {
      Arrays.fill(shapeOf, at, at + shapes.get(shape).size(), shape);
    }
    Layout layout = new Layout(List.of(polygons), workers);
    IntPredicate inside = covering -> combination.contains(covering, shapes.size(), false);
    return new ClippedEdges(
        new BoundarySearch(
            layout, tests -> new ParityClipper(layout, shapeOf, inside, tests), workers),
        () -> BoundaryMerge.ofShapes(layout, combination, shapeOf));
  }

  /** One term for each group of an edge's pieces that is found together. */
  @Override
  public Terms terms(Measure measure) {
    return new Terms() {
      @Override
      public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
        return inBatches(
            () -> {},
            sinks,
            sink ->
                (edge, pieces, inside) ->
                    sink.accept(measure.of(layout.vertices(), edge, pieces, inside)));
      }

      @Override
      public int magnitude() {
        return measure.of(layout.vertices(), layout.vertices().count() / 2, Side.LEFT).magnitude();
      }
    };
  }

  /**
   * Constructing the ends costs far more than finding them. So once a good part of the limit is
   * used up, the rest are only counted, and if they do fit the search is run again.
   */
  @Override
  public List<Position> ends(int mostEdges) {
    List<Position> ends = ends(mostEdges, mostEdges / PART_BEFORE_COUNTING);
    return ends != null ? ends : Objects.requireNonNull(ends(mostEdges, Long.MAX_VALUE));
  }

  /** The ends, or null if there are more pieces than are to be kept. */
  private @Nullable List<Position> ends(int mostEdges, long mostKept) {
    AtomicLong count = new AtomicLong();
    List<List<Position>> batches =
        inBatches(
            () -> count.set(0),
            ArrayList::new,
            ends ->
                (edge, pieces, inside) -> {
                  long found = count.addAndGet(pieces.size());
                  if (leastEdges(found) > mostEdges) {
                    throw Boundary.overLimit(mostEdges);
                  }
                  for (int i = 0; i < pieces.size() && found <= mostKept; i++) {
                    pieces.get(i).addEnds(layout.vertices(), edge, inside, ends);
                  }
                });
    if (count.get() > mostKept) {
      return null;
    }
    List<Position> all = new ArrayList<>(Math.toIntExact(2 * count.get()));
    batches.forEach(all::addAll);
    return all;
  }

  /**
   * How many edges a result with so many pieces must have, unless overlapping input edges take
   * turns as its boundary. One piece then runs straight on into another only where an input edge of
   * that direction ends. A merge also cuts them where rings touch, and of those rings at most one
   * runs straight.
   */
  private long leastEdges(long pieces) {
    long unjoined = pieces - 2L * layout.vertices().count();
    return merged == null ? unjoined : unjoined / 2;
  }

  /** Gives each batch a fresh result, and a sink that adds to it. An attempt may be called off. */
  private synchronized <R> List<R> inBatches(
      Runnable onRestart, Supplier<R> results, Function<R, PieceFinder.Sink> sinks) {
    Tuning tuning = workers.tuning();
    while (merged == null) {
      try {
        return search.run(budgetFactor * tuning.get(Threshold.STEPS_FOR_EACH_EDGE), results, sinks);
      } catch (Budget.Exceeded e) {
        onRestart.run();
      }
      try {
        long rate = budgetFactor * tuning.get(Threshold.CROSSINGS_FOR_EACH_EDGE);
        merged = merge.get().run(rate * layout.vertices().count(), workers);
        tuning.took(Shortcut.MERGING);
      } catch (Budget.Exceeded e) {
        budgetFactor *= BUDGET_GROWTH;
        tuning.took(Shortcut.ABANDONED_MERGE);
      }
    }
    return inBatches(merged, results, sinks);
  }

  private <R> List<R> inBatches(
      PieceList found, Supplier<R> results, Function<R, PieceFinder.Sink> sinks) {
    List<Piece> pieces = found.pieces();
    int batch = workers.tuning().get(Threshold.ITEMS_FOR_A_THREAD);
    return workers.mapReporting(
        (pieces.size() + batch - 1) / batch,
        i -> {
          R result = results.get();
          PieceFinder.Sink sink = sinks.apply(result);
          Predicates predicates = new Predicates(layout.vertices(), workers.tuning());
          for (Piece piece : pieces.subList(i * batch, Math.min(pieces.size(), (i + 1) * batch))) {
            sink.accept(piece.edge(), List.of(found.span(piece, predicates)), piece.inside());
          }
          return result;
        });
  }
}
