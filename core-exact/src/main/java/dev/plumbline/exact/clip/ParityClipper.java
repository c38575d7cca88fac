package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.WindingCover.Stretch;
import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.index.BoxTree;
import dev.plumbline.exact.index.Neighbours;
import dev.plumbline.exact.index.SegmentQuery;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * Finds the pieces of an edge that bound what an odd number of shapes cover. All polygons are in
 * one layer, so the time follows an edge's neighbours, and not the number of shapes.
 *
 * <p>The other polygons of the edge's own shape erase from it, as in a union. What is left bounds
 * that shape. Along it, the shapes that cover each side are counted, and it is boundary where one
 * count is odd and the other even. Where several shapes end along it, the first takes the piece.
 */
final class ParityClipper implements PieceFinder, BoxTree.Search {
  private final Layout layout;
  private final Layout.Layer layer;
  private final int[] shapeOfSource;
  private final IntPredicate inside;
  private final PolygonCover cover;
  private final Neighbours neighbours;
  private final Remainder remainder;
  private final List<Event> events = new ArrayList<>();

  /** At a cut, one shape gains or loses a polygon on the left of the edge, or on its right. */
  private record Event(Cut cut, int shape, int left, int right) {}

  /**
   * Works on a layout of one layer, given the shape of each polygon that went into it.
   *
   * @param inside whether the result has a point that so many shapes cover
   */
  ParityClipper(Layout layout, int[] shapeOfSource, IntPredicate inside, Predicates predicates) {
    this.inside = inside;
    this.layout = layout;
    this.shapeOfSource = shapeOfSource;
    layer = layout.layers().get(0);
    cover = new PolygonCover(layout, predicates);
    neighbours = new Neighbours(predicates);
    remainder = new Remainder(new SegmentQuery(predicates));
  }

  @Override
  public void find(int edge, Sink sink) {
    events.clear();
    remainder.reset(edge, layout.vertices().next(edge));
    layer.search(layout.polygonOf(edge), neighbours, this);
    List<Span> ofOwnShape = remainder.spans();
    if (!ofOwnShape.isEmpty()) {
      int own = shapeOf(layout.polygonOf(edge));
      ofOwnShape.forEach(span -> addEvents(span, own, 1, 0));
      events.sort((a, b) -> query().compare(a.cut, b.cut));
      walk(edge, new Counts(own), sink);
    }
  }

  private void walk(int edge, Counts counts, Sink sink) {
    List<Span> insideLeft = new ArrayList<>();
    List<Span> insideRight = new ArrayList<>();
    Cut from = Cut.START;
    for (Event event : events) {
      if (query().compare(from, event.cut) < 0) {
        boolean left = inside.test(counts.left);
        if (counts.isOwnEdge() && left != inside.test(counts.right)) {
          append(left ? insideLeft : insideRight, from, event.cut);
        }
        from = event.cut;
      }
      counts.add(event);
    }
    if (!insideLeft.isEmpty()) {
      sink.accept(edge, insideLeft, Side.LEFT);
    }
    if (!insideRight.isEmpty()) {
      sink.accept(edge, insideRight, Side.RIGHT);
    }
  }

  /** Pieces earn the search its budget, so one that runs straight on must count as one. */
  private static void append(List<Span> pieces, Cut from, Cut to) {
    int last = pieces.size() - 1;
    if (last >= 0 && pieces.get(last).to() == from) {
      pieces.set(last, new Span(pieces.get(last).from(), to));
    } else {
      pieces.add(new Span(from, to));
    }
  }

  @Override
  public boolean visit(int polygon) {
    int own = layout.polygonOf(query().start());
    if (polygon == own) {
      return true;
    }
    for (Stretch stretch : cover.stretches(polygon, query())) {
      if (shapeOf(polygon) != shapeOf(own)) {
        if (CoveredSide.EITHER.isCovered(stretch)) {
          addEvents(stretch.span(), shapeOf(polygon), stretch.left(), stretch.right());
        }
      } else if ((polygon < own ? CoveredSide.EITHER : CoveredSide.RIGHT).isCovered(stretch)) {
        remainder.erase(stretch.span());
      }
    }
    return !remainder.isGone();
  }

  private void addEvents(Span span, int shape, int left, int right) {
    events.add(new Event(span.from(), shape, left, right));
    events.add(new Event(span.to(), shape, -left, -right));
  }

  private int shapeOf(int polygon) {
    return shapeOfSource[layer.source(polygon)];
  }

  @Override
  public SegmentQuery query() {
    return remainder.query();
  }

  /** What covers the two sides of the edge, at one place of a walk. */
  private static final class Counts {
    private static final Depth BARE = new Depth(0, 0);

    private final int own;
    private final Map<Integer, Depth> depths = new HashMap<>();
    private int left;
    private int right;
    private boolean ownEnds;
    private int earlierEnding;

    /** How many polygons of one shape cover each side. */
    private record Depth(int left, int right) {
      /** 1 if the shape ends along the edge, and else 0. */
      int ending() {
        return (left > 0) != (right > 0) ? 1 : 0;
      }
    }

    Counts(int own) {
      this.own = own;
    }

    void add(Event event) {
      Depth before = depths.getOrDefault(event.shape, BARE);
      Depth after = new Depth(before.left + event.left, before.right + event.right);
      depths.put(event.shape, after);
      left += (after.left > 0 ? 1 : 0) - (before.left > 0 ? 1 : 0);
      right += (after.right > 0 ? 1 : 0) - (before.right > 0 ? 1 : 0);
      if (event.shape < own) {
        earlierEnding += after.ending() - before.ending();
      } else if (event.shape == own) {
        ownEnds = after.ending() == 1;
      }
    }

    boolean isOwnEdge() {
      return ownEnds && earlierEnding == 0;
    }
  }
}
