package dev.plumbline.exact.trace;

import dev.plumbline.exact.geometry.Contact;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.EdgePairs;
import dev.plumbline.exact.index.RingTree;
import dev.plumbline.exact.parallel.Budget;
import dev.plumbline.exact.parallel.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;

/** How rings lie within each other, where none meets another or itself. */
public final class Nesting {
  /** The parent of a ring that lies in no other. */
  public static final int NO_PARENT = -1;

  private final RingTree tree;
  private final Vertices vertices;
  private final Workers workers;
  private final Budget steps;
  private final int[] leastVertices;
  private final boolean[] counterClockwise;
  private final int[] parents;

  private Nesting(Position[][] rings, Workers workers) {
    this.workers = workers;
    tree = new RingTree(rings, workers);
    vertices = tree.vertices();
    steps = Crossings.stepsFor(tree, workers);
    leastVertices = new int[rings.length];
    counterClockwise = new boolean[rings.length];
    parents = new int[rings.length];
  }

  /**
   * The nesting of one or more rings. Empty if any edges meet but for neighbours at their common
   * vertex, if an edge has no length, or if boxes tell the edges apart too poorly.
   */
  public static Optional<Nesting> of(Position[][] rings, Workers workers) {
    for (Position[] ring : rings) {
      if (ring.length < 3) {
        return Optional.empty();
      }
    }
    try {
      Nesting nesting = new Nesting(rings, workers);
      nesting.forMeetingEdges(edge -> Declined.unless(false));
      workers.forRanges(rings.length, nesting::orient);
      workers.forRanges(rings.length, nesting::findParents);
      return Optional.of(nesting);
    } catch (Declined | Budget.Exceeded e) {
      return Optional.empty();
    }
  }

  /**
   * The edges of one or more rings that keep them from having a nesting, numbered through all
   * rings. Empty if boxes tell the edges apart too poorly, which depends on the rings alone.
   */
  public static Optional<BitSet> meetingEdges(Position[][] rings) {
    BitSet meeting = new BitSet();
    try {
      new Nesting(rings, Workers.ONE).forMeetingEdges(meeting::set);
      return Optional.of(meeting);
    } catch (Budget.Exceeded e) {
      return Optional.empty();
    }
  }

  /** An edge of no length is a chain of its own, and so is tested against its neighbours. */
  private void forMeetingEdges(IntConsumer action) {
    new EdgePairs(tree, MonotoneChains.of(tree, workers))
        .visit(
            () -> {
              Predicates predicates = new Predicates(vertices, workers.tuning());
              return (edge, other) -> {
                if (!areApart(edge, other, predicates)) {
                  action.accept(edge);
                  action.accept(other);
                }
                return 0;
              };
            },
            steps,
            workers);
  }

  private boolean areApart(int edge, int other, Predicates predicates) {
    if (vertices.next(edge) == other) {
      return goesOn(edge, predicates);
    }
    return vertices.next(other) == edge
        ? goesOn(other, predicates)
        : Contact.of(edge, other, predicates) == Contact.NONE;
  }

  /** Whether an edge and the next both have a length, and do not fold back onto each other. */
  private boolean goesOn(int edge, Predicates predicates) {
    int corner = vertices.next(edge);
    int after = vertices.next(corner);
    return predicates.side(edge, corner, after) != Side.ON
        || vertices.compare(edge, corner) * vertices.compare(corner, after) > 0;
  }

  /** A ring runs the way in which it turns at its least vertex. */
  private void orient(int from, int to) {
    Predicates predicates = new Predicates(vertices, workers.tuning());
    for (int ring = from; ring < to; ring++) {
      int first = tree.firstVertex(ring);
      int end = tree.firstVertex(ring + 1);
      int least = first;
      for (int v = first + 1; v < end; v++) {
        least = vertices.compare(v, least) < 0 ? v : least;
      }
      leastVertices[ring] = least;
      int before = (least == first ? end : least) - 1;
      counterClockwise[ring] = predicates.side(before, least, vertices.next(least)) == Side.LEFT;
    }
  }

  /** Of the rings round a ring, the innermost is the one that begins furthest right. */
  private void findParents(int from, int to) {
    Predicates predicates = new Predicates(vertices, workers.tuning());
    for (int ring = from; ring < to; ring++) {
      int inner = ring;
      parents[inner] = NO_PARENT;
      tree.surrounding(
          inner,
          predicates,
          (outer, winding) -> {
            if (parents[inner] == NO_PARENT
                || vertices.compare(leastVertices[outer], leastVertices[parents[inner]]) > 0) {
              parents[inner] = outer;
            }
          });
      steps.spend(predicates.takeSteps());
    }
  }

  /** The innermost ring round a ring, or {@link #NO_PARENT}. */
  public int parent(int ring) {
    return parents[ring];
  }

  public boolean isCounterClockwise(int ring) {
    return counterClockwise[ring];
  }

  /** Whether the rings bound a region on their left: they run by turns one way and the other. */
  public boolean boundsRegion() {
    for (int ring = 0; ring < parents.length; ring++) {
      if (counterClockwise[ring]
          == (parents[ring] != NO_PARENT && counterClockwise[parents[ring]])) {
        return false;
      }
    }
    return true;
  }

  /** Each ring from its least vertex on, without the vertices at which it runs straight. */
  public Position[][] corners() {
    Position[][] corners = new Position[parents.length][];
    workers.forRanges(
        corners.length,
        (from, to) -> {
          Predicates predicates = new Predicates(vertices, workers.tuning());
          for (int ring = from; ring < to; ring++) {
            corners[ring] = corners(ring, predicates);
          }
        });
    return corners;
  }

  private Position[] corners(int ring, Predicates predicates) {
    Position[] kept = new Position[tree.firstVertex(ring + 1) - tree.firstVertex(ring)];
    int least = leastVertices[ring];
    kept[0] = vertices.point(least);
    int count = 1;
    for (int before = least, v = vertices.next(least);
        v != least;
        before = v, v = vertices.next(v)) {
      if (predicates.side(before, v, vertices.next(v)) != Side.ON) {
        kept[count++] = vertices.point(v);
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }
}
