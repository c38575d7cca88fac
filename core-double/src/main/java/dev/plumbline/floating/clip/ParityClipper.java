package dev.plumbline.floating.clip;

import dev.plumbline.floating.clip.WindingCover.Stretch;
import dev.plumbline.floating.geometry.Side;
import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.index.BoxTree;
import dev.plumbline.floating.index.SegmentQuery;
import dev.plumbline.floating.tolerance.Eps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the pieces of an edge that bound what an odd number of shapes cover. All polygons share one
 * tree, so an edge costs what its neighbours do, however many shapes there are.
 *
 * <p>The other polygons of the edge's own shape erase from it, as in a union. What is left is
 * boundary where an odd number of shapes cover one side, and an even number the other. Where
 * several shapes end along it, the piece goes to the first of them.
 */
final class ParityClipper implements PieceFinder, BoxTree.Search {
  private final Layout layout;
  private final BoxTree tree;
  private final int[] shapeOfSource;
  private final PolygonCover cover;
  private final Remainder remainder;
  private final Counts counts;
  private final List<Event> events = new ArrayList<>();
  private int edge;

  /** At a cut, one shape gains or loses a polygon on the left of the edge, or on its right. */
  private record Event(double cut, int shape, int left, int right) {}

  /** Works on a layout of one layer, given the shape of each polygon that went into it. */
  ParityClipper(Layout layout, int[] shapeOfSource, int shapes, Eps eps) {
    this.layout = layout;
    this.shapeOfSource = shapeOfSource;
    tree = layout.layers().get(0).tree();
    cover = new PolygonCover(layout, eps);
    remainder = new Remainder(new SegmentQuery(layout.vertices()));
    counts = new Counts(shapes);
  }

  @Override
  public void find(int edge, Sink sink) {
    this.edge = edge;
    events.clear();
    remainder.reset(edge, layout.vertices().next(edge));
    tree.search(this);
    if (remainder.isGone()) {
      return;
    }
    int own = shapeOf(layout.polygonOf(edge));
    remainder.spans().forEach(span -> addEvents(span, own, 1, 0));
    events.sort(Comparator.comparingDouble(Event::cut));
    double from = 0;
    for (Event event : events) {
      if (from < event.cut && counts.isBoundaryOf(own)) {
        sink.accept(edge, new Span(from, event.cut), counts.oddSide());
      }
      from = event.cut;
      counts.add(event, own);
    }
  }

  @Override
  public SegmentQuery query() {
    return remainder.query();
  }

  @Override
  public boolean visit(int polygon) {
    int own = layout.polygonOf(edge);
    int shape = shapeOf(polygon);
    if (shape != shapeOf(own)) {
      for (Stretch stretch : cover.stretches(polygon, edge, query(), CoveredSide.EITHER)) {
        addEvents(stretch.span(), shape, stretch.left() > 0 ? 1 : 0, stretch.right() > 0 ? 1 : 0);
      }
    } else if (polygon != own) {
      CoveredSide covered = polygon < own ? CoveredSide.EITHER : CoveredSide.RIGHT;
      for (Stretch stretch : cover.stretches(polygon, edge, query(), covered)) {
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
    return shapeOfSource[tree.item(polygon)];
  }

  /**
   * How many polygons of each shape cover the two sides of an edge, at one place on it. Every event
   * has its opposite, so a whole edge leaves all counts at zero for the next.
   */
  private static final class Counts {
    private final int[] left;
    private final int[] right;
    private int shapesOnLeft;
    private int shapesOnRight;
    private int earlierEnding;

    Counts(int shapes) {
      left = new int[shapes];
      right = new int[shapes];
    }

    void add(Event event, int own) {
      tally(event.shape, own, -1);
      left[event.shape] += event.left;
      right[event.shape] += event.right;
      tally(event.shape, own, 1);
    }

    private void tally(int shape, int own, int change) {
      shapesOnLeft += left[shape] > 0 ? change : 0;
      shapesOnRight += right[shape] > 0 ? change : 0;
      earlierEnding += shape < own && ends(shape) ? change : 0;
    }

    private boolean ends(int shape) {
      return (left[shape] > 0) != (right[shape] > 0);
    }

    boolean isBoundaryOf(int own) {
      return ends(own) && earlierEnding == 0 && (shapesOnLeft + shapesOnRight) % 2 == 1;
    }

    Side oddSide() {
      return shapesOnLeft % 2 == 1 ? Side.LEFT : Side.RIGHT;
    }
  }
}
