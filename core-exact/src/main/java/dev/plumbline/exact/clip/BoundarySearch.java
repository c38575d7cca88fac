package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.parallel.Budget;
import dev.plumbline.exact.parallel.Workers;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Finds a boundary edge by edge, each by a search of its neighbours. Nothing is stored, and batches
 * of edges run in parallel.
 *
 * @param layout the polygons
 * @param finders what searches for one thread
 * @param workers the threads that it may use
 */
record BoundarySearch(Layout layout, Function<Predicates, PieceFinder> finders, Workers workers) {
  /** Enough batches to keep threads busy to the end, and to show progress. */
  private static final int BATCHES = 256;

  /** The share of all edges whose steps may be spent in advance, since some edges cost far more. */
  private static final int ADVANCE = 8;

  /** Threads settle their accounts when this many edges' worth of steps is open. */
  private static final int EDGES_OF_CREDIT = 16;

  /**
   * Gives each batch a fresh result, and a sink that adds to it.
   *
   * @param steps how many the searches earn with each edge that is done, and each piece found
   * @throws Budget.Exceeded if they take more
   */
  <R> List<R> run(long steps, Supplier<R> results, Function<R, PieceFinder.Sink> sinks) {
    int edges = layout.vertices().count();
    int batch = Math.max(workers.tuning().get(Threshold.EDGES_FOR_A_THREAD), edges / BATCHES);
    Budget budget =
        new Budget(workers.tuning().get(Threshold.FREE_STEPS) + steps * (1 + edges / ADVANCE));
    return workers.mapReporting(
        (edges + batch - 1) / batch,
        i -> {
          R result = results.get();
          Account account = new Account(budget, steps, sinks.apply(result));
          search(i * batch, Math.min(edges, (i + 1) * batch), account);
          return result;
        });
  }

  private void search(int first, int end, Account account) {
    Predicates predicates = new Predicates(layout.vertices(), workers.tuning());
    PieceFinder finder = finders.apply(predicates);
    for (int edge = first; edge < end; edge++) {
      finder.find(edge, account);
      account.edgeDone(predicates.takeSteps());
    }
    account.settle();
    predicates.publishCounts();
  }

  /** One batch's dealings with the budget. It passes pieces on, and is credited for them. */
  private static final class Account implements PieceFinder.Sink {
    private final Budget budget;
    private final long rate;
    private final PieceFinder.Sink sink;
    private long debt;

    Account(Budget budget, long rate, PieceFinder.Sink sink) {
      this.budget = budget;
      this.rate = rate;
      this.sink = sink;
    }

    @Override
    public void accept(int edge, List<Span> pieces, Side inside) {
      debt -= rate * pieces.size();
      sink.accept(edge, pieces, inside);
    }

    void edgeDone(long steps) {
      debt += steps - rate;
      if (debt > EDGES_OF_CREDIT * rate) {
        settle();
      }
    }

    void settle() {
      budget.spend(debt);
      debt = 0;
    }
  }
}
