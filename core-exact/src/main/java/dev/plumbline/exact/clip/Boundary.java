package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.number.Ratio;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The boundary of a result, as pieces of input edges. They are not stored, but found anew for each
 * use, in batches of edges that run in parallel.
 */
final class Boundary {
  /** Enough batches to keep threads busy to the end, and to show progress. */
  private static final int BATCHES = 256;

  private final Layout layout;
  private final Function<Predicates, PieceFinder> finders;

  /** Whether it is of a union, to which an edge that also occurs backwards never belongs. */
  private final boolean union;

  private final Workers workers;

  private Boundary(
      Layout layout, Function<Predicates, PieceFinder> finders, boolean union, Workers workers) {
    this.layout = layout;
    this.finders = finders;
    this.union = union;
    this.workers = workers;
  }

  /** Of what all layers cover. No layer is empty. */
  static Boundary ofIntersection(List<List<Outline>> layers, Workers workers) {
    Layout layout = new Layout(layers, workers);
    return new Boundary(
        layout,
        tests -> new EdgeClipper(layout, Combination.INTERSECTION, tests),
        layers.size() == 1,
        workers);
  }

  /** Of what one layer covers, and a second does not. Neither is empty. */
  static Boundary ofDifference(List<Outline> kept, List<Outline> taken, Workers workers) {
    Layout layout = new Layout(List.of(kept, taken), workers);
    return new Boundary(
        layout, tests -> new EdgeClipper(layout, Combination.DIFFERENCE, tests), false, workers);
  }

  /** Of what an odd number of shapes cover. There is at least one polygon. */
  static Boundary ofXor(List<List<Outline>> shapes, Workers workers) {
    List<Outline> polygons = shapes.stream().flatMap(List::stream).toList();
    int[] shapeOf = new int[polygons.size()];
    for (int shape = 0, at = 0; shape < shapes.size(); at += shapes.get(shape++).size()) {
      Arrays.fill(shapeOf, at, at + shapes.get(shape).size(), shape);
    }
    Layout layout = new Layout(List.of(polygons), workers);
    return new Boundary(layout, tests -> new ParityClipper(layout, shapeOf, tests), false, workers);
  }

  /** One term for each edge that has pieces; two if it has the result now left and now right. */
  Terms terms(Measure measure) {
    return new Terms() {
      @Override
      public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
        return inBatches(
            sinks,
            sink -> (edge, pieces, inside) -> sink.accept(term(edge, pieces, inside, measure)));
      }

      @Override
      public int magnitude() {
        return factor(layout.vertices().count() / 2, Side.LEFT, measure).magnitude();
      }
    };
  }

  private Term term(int edge, List<Span> pieces, Side inside, Measure measure) {
    List<Ratio> share = new ArrayList<>(2 * pieces.size());
    for (Span piece : pieces) {
      share.add(piece.to().share(layout.vertices()));
      if (piece.from() != Cut.START) {
        share.add(piece.from().share(layout.vertices()).negate());
      }
    }
    return new Term(factor(edge, inside, measure), share);
  }

  private Ratio factor(int edge, Side inside, Measure measure) {
    Position from = layout.vertices().point(edge);
    Position to = layout.vertices().point(layout.vertices().next(edge));
    return inside == Side.LEFT ? measure.of(from, to) : measure.of(to, from);
  }

  /**
   * The start and the end of each piece in turn, directed so that the result is on its left.
   *
   * @throws ArithmeticException as soon as there are more pieces than a limit
   */
  List<Position> ends(int mostPieces) {
    AtomicLong count = new AtomicLong();
    List<List<Position>> batches =
        inBatches(
            ArrayList::new,
            ends ->
                (edge, pieces, inside) -> {
                  requireAtMost(mostPieces, count.addAndGet(pieces.size()));
                  for (Span piece : pieces) {
                    Position from = piece.from().position(layout.vertices(), edge);
                    Position to = piece.to().position(layout.vertices(), edge);
                    ends.add(inside == Side.LEFT ? from : to);
                    ends.add(inside == Side.LEFT ? to : from);
                  }
                });
    List<Position> all = new ArrayList<>(Math.toIntExact(2 * count.get()));
    batches.forEach(all::addAll);
    return all;
  }

  static void requireAtMost(int mostPieces, long pieces) {
    if (pieces > mostPieces) {
      throw new ArithmeticException(
          String.format(Locale.ROOT, "the result is over the limit of %,d edges", mostPieces));
    }
  }

  /** Gives each batch a fresh result, and a sink that adds to it. */
  private <R> List<R> inBatches(Supplier<R> results, Function<R, PieceFinder.Sink> sinks) {
    int edges = layout.vertices().count();
    int batch = Math.max(workers.tuning().get(Threshold.EDGES_FOR_A_THREAD), edges / BATCHES);
    return workers.mapReporting(
        (edges + batch - 1) / batch,
        i -> {
          R result = results.get();
          clip(i * batch, Math.min(edges, (i + 1) * batch), sinks.apply(result));
          return result;
        });
  }

  private void clip(int first, int end, PieceFinder.Sink sink) {
    Predicates predicates = new Predicates(layout.vertices(), workers.tuning());
    PieceFinder finder = finders.apply(predicates);
    boolean[] shared =
        union ? SharedEdges.among(layout.vertices(), first, end) : new boolean[end - first];
    for (int edge = first; edge < end; edge++) {
      if (shared[edge - first]) {
        workers.tuning().took(Shortcut.SHARED_EDGE);
      } else {
        finder.find(edge, sink);
      }
    }
    predicates.publishCounts();
  }
}
