package dev.plumbline.exact.trace;

import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.RingTree;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.parallel.Budget;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The boundary of a result, as arcs of the input rings.
 *
 * <p>Where edges of different polygons only ever cross, two at a time, what covers a ring changes
 * at its crossings and nowhere else. So it is looked up at one vertex of each ring, and carried
 * from crossing to crossing. The edges in between are never asked about.
 *
 * <p>Edges that touch are {@link Crossings shifted} apart. As the shift vanishes, the arcs become
 * the true boundary, and pairs of opposite pieces where slivers have closed. Such a pair adds
 * nothing to an area or to a winding number, but it has a length.
 */
public final class RingOverlay {
  private final RingTree tree;
  private final Vertices vertices;
  private final Workers workers;
  private final Combination combination;
  private final int[] polygonOfEdge;
  private final int[] shapeOfPolygon;
  private final Crossings crossings;
  private final boolean simple;

  // The side on which a ring has the result, or ON if it is no boundary: at its first vertex, and
  // on the arc that follows each place.
  private final Side[] insideAtStart;
  private final Side[] insideAfter;

  private RingOverlay(
      List<List<Outline>> shapes,
      Combination combination,
      boolean mayTouch,
      long freeCrossings,
      Workers workers) {
    this.workers = workers;
    this.combination = combination;
    List<Position[]> rings = new ArrayList<>();
    int polygons = 0;
    boolean allSimple = true;
    for (List<Outline> shape : shapes) {
      polygons += shape.size();
      for (Outline polygon : shape) {
        allSimple &= polygon.simple();
        Collections.addAll(rings, polygon.rings());
      }
    }
    simple = allSimple;
    tree = new RingTree(rings.toArray(new Position[0][]), workers);
    vertices = tree.vertices();
    polygonOfEdge = new int[vertices.count()];
    shapeOfPolygon = new int[polygons];
    number(shapes);
    Budget steps = Crossings.stepsFor(tree, workers);
    long rate = workers.tuning().get(Threshold.CROSSINGS_TO_TRACE);
    long few = rate * vertices.count();
    Budget allowed = new Budget(few + (simple ? freeCrossings : 0));
    crossings =
        new Crossings(
            tree, polygonOfEdge, mayTouch ? new Budget(few) : null, allowed, steps, workers);
    Declined.unless(isGeneric() || crossings.placeCount() / 2 <= few);
    insideAtStart = new Side[rings.size()];
    insideAfter = new Side[crossings.placeCount()];
    workers.forRanges(
        rings.size(),
        (from, to) -> classify(from, to, new Depths(shapes.size(), combination), steps));
  }

  /**
   * Overlays shapes that have at least one polygon among them. Empty if the search is over its
   * budget, or if edges touch and may not.
   *
   * @param freeCrossings how many crossings it may find beyond a few for each edge, if the overlay
   *     turns out {@link #isGeneric generic}. Of any other, most may cancel.
   */
  public static Optional<RingOverlay> of(
      List<List<Outline>> shapes,
      Combination combination,
      boolean mayTouch,
      long freeCrossings,
      Workers workers) {
    try {
      return Optional.of(new RingOverlay(shapes, combination, mayTouch, freeCrossings, workers));
    } catch (Declined | Budget.Exceeded e) {
      return Optional.empty();
    }
  }

  private void number(List<List<Outline>> shapes) {
    int polygon = 0;
    int edge = 0;
    for (int shape = 0; shape < shapes.size(); shape++) {
      for (Outline outline : shapes.get(shape)) {
        int end = edge + Vertices.count(outline.rings());
        Arrays.fill(polygonOfEdge, edge, end, polygon);
        shapeOfPolygon[polygon++] = shape;
        edge = end;
      }
    }
  }

  private void classify(int from, int to, Depths depths, Budget steps) {
    Predicates predicates = new Predicates(vertices, workers.tuning());
    for (int ring = from; ring < to; ring++) {
      int own = polygonOfEdge[tree.firstVertex(ring)];
      tree.surrounding(
          ring,
          predicates,
          (outer, winding) -> {
            int polygon = polygonOfEdge[tree.firstVertex(outer)];
            if (polygon != own) {
              depths.add(shapeOfPolygon[polygon], winding);
            }
          });
      steps.spend(predicates.takeSteps());
      insideAtStart[ring] = depths.inside(shapeOfPolygon[own]);
      int end = crossings.firstOfRing(ring + 1);
      for (int place = crossings.firstOfRing(ring); place < end; place++) {
        depths.add(
            shapeOfPolygon[polygonOfEdge[crossings.otherEdge(place)]],
            crossings.enters(place) ? 1 : -1);
        insideAfter[place] = depths.inside(shapeOfPolygon[own]);
      }
      depths.clear();
    }
    predicates.publishCounts();
  }

  /** How many polygons of each shape cover a point of a ring, its own left out. */
  private static final class Depths {
    private final Combination combination;
    private final int[] depths;
    private final List<Integer> raised = new ArrayList<>();
    private int covering;

    Depths(int shapes, Combination combination) {
      this.combination = combination;
      depths = new int[shapes];
    }

    void add(int shape, int change) {
      if (depths[shape] == 0) {
        covering++;
        raised.add(shape);
      }
      depths[shape] += change;
      covering -= depths[shape] == 0 ? 1 : 0;
    }

    Side inside(int shape) {
      return depths[shape] != 0
          ? Side.ON
          : combination.sideOf(shape, covering, depths.length, depths[0] != 0);
    }

    void clear() {
      for (int i = 0; i < raised.size(); i++) {
        depths[raised.get(i)] = 0;
      }
      raised.clear();
      covering = 0;
    }
  }

  public Vertices vertices() {
    return vertices;
  }

  public int ringCount() {
    return tree.ringCount();
  }

  /** Whether edges of different polygons touch, so that some pieces may cancel. */
  public boolean isTouching() {
    return crossings.areTouching();
  }

  /**
   * Whether the rings of each polygon keep apart, and those of others only cross them, two at a
   * time.
   */
  public boolean isGeneric() {
    return simple && crossings.areGeneric();
  }

  /**
   * A {@link #isGeneric generic} result has at least so many corners: the crossings at which its
   * boundary turns.
   */
  public int leastCorners() {
    int turningPlaces = 0;
    for (int ring = 0; ring < insideAtStart.length; ring++) {
      Side inside = insideAtStart[ring];
      for (int place = crossings.firstOfRing(ring), end = crossings.firstOfRing(ring + 1);
          place < end;
          place++) {
        turningPlaces += insideAfter[place] != inside ? 1 : 0;
        inside = insideAfter[place];
      }
    }
    return turningPlaces / 2;
  }

  /** Takes the part of an edge that has the result on one side. */
  public interface PieceSink {
    /** The list is valid during the call. */
    void accept(int edge, List<Span> pieces, Side inside);

    /** Takes an edge that is boundary from end to end. */
    void acceptWhole(int edge, Side inside);
  }

  /** Hands over the pieces of boundary on a range of rings. */
  public void pieces(int from, int to, PieceSink sink) {
    Predicates predicates = new Predicates(vertices, workers.tuning());
    for (int ring = from; ring < to; ring++) {
      Side inside = insideAtStart[ring];
      for (int edge = tree.firstVertex(ring), end = tree.firstVertex(ring + 1);
          edge < end;
          edge++) {
        if (crossings.firstPlace(edge) < crossings.firstPlace(edge + 1)) {
          inside = cutUp(edge, inside, sink, predicates);
        } else if (inside != Side.ON) {
          sink.acceptWhole(edge, inside);
        }
      }
    }
  }

  /** Hands over the pieces of an edge that is crossed, and returns the inside at its end. */
  private Side cutUp(int edge, Side atStart, PieceSink sink, Predicates predicates) {
    List<Span> insideLeft = new ArrayList<>();
    List<Span> insideRight = new ArrayList<>();
    boolean generic = crossings.areGeneric();
    Side inside = atStart;
    Cut from = Cut.START;
    for (int place = crossings.firstPlace(edge), end = crossings.firstPlace(edge + 1);
        place <= end;
        place++) {
      if (place == end || insideAfter[place] != inside) {
        Cut to =
            place == end
                ? Cut.END
                : generic ? crossings.cut(place) : crossings.estimatedCut(place, predicates);
        if (inside != Side.ON && from == Cut.START && to == Cut.END) {
          sink.acceptWhole(edge, inside);
        } else if (inside != Side.ON && (generic || predicates.compare(from, to) < 0)) {
          (inside == Side.LEFT ? insideLeft : insideRight).add(new Span(from, to));
        }
        from = to;
        inside = place == end ? inside : insideAfter[place];
      }
    }
    if (!insideLeft.isEmpty()) {
      sink.accept(edge, insideLeft, Side.LEFT);
    }
    if (!insideRight.isEmpty()) {
      sink.accept(edge, insideRight, Side.RIGHT);
    }
    return inside;
  }

  /**
   * The rings of a {@link #isGeneric generic} result, each with the inside on its left. They keep
   * apart, and every vertex is a corner. Empty for an xor, whose rings touch at every crossing.
   */
  public Optional<Position[][]> rings() {
    return combination == Combination.XOR
        ? Optional.empty()
        : Optional.of(new ArcWalk(tree, crossings, insideAtStart, insideAfter, workers).rings());
  }
}
