package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.Layout.Layer;
import dev.plumbline.exact.clip.WindingCover.Stretch;
import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.index.BoxTree;
import dev.plumbline.exact.index.Neighbours;
import dev.plumbline.exact.index.SegmentQuery;
import java.util.List;

/**
 * Finds the pieces of an edge that bound the intersection of a layout's layers, or the difference
 * of its two. With one layer, the intersection is the union of its polygons.
 *
 * <p>Where edges coincide and face the same way, the piece goes to the first of them.
 */
final class EdgeClipper implements PieceFinder {
  private final Layout layout;

  /** For each layer, whether the result lies within it, and else outside it. */
  private final boolean[] within;

  private final PolygonCover cover;
  private final Neighbours neighbours;
  private final Eraser kept;
  private final Eraser uncovered;

  EdgeClipper(Layout layout, Combination combination, Predicates predicates) {
    this.layout = layout;
    within = new boolean[layout.layers().size()];
    for (int i = 0; i < within.length; i++) {
      within[i] = combination.isWithin(i, within.length);
    }
    cover = new PolygonCover(layout, predicates);
    neighbours = new Neighbours(predicates);
    kept = new Eraser(new Remainder(new SegmentQuery(predicates)));
    uncovered = new Eraser(new Remainder(new SegmentQuery(predicates)));
  }

  @Override
  public void find(int edge, Sink sink) {
    int own = layout.polygonOf(edge);
    Remainder remainder = kept.start(edge);
    List<Layer> layers = layout.layers();
    int home = 0; // Right by the end of the loop, if anything is left.
    for (int i = 0; i < layers.size() && !remainder.isGone(); i++) {
      Layer layer = layers.get(i);
      if (layer.holds(own)) {
        home = i;
      } else if (!within[i]) {
        kept.erase(layer, CoveredSide.LEFT, CoveredSide.LEFT);
      } else {
        keepCovered(layer, CoveredSide.LEFT);
        if (own >= layer.end) {
          // If one side is bare, the earlier layer's own edge runs here and takes the piece.
          keepCovered(layer, CoveredSide.RIGHT);
        }
      }
    }
    // Last, since a layer may cross itself very often where the others leave nothing of it.
    if (!remainder.isGone()) {
      kept.erase(layers.get(home), CoveredSide.EITHER, CoveredSide.RIGHT);
    }
    List<Span> pieces = remainder.spans();
    if (!pieces.isEmpty()) {
      sink.accept(edge, pieces, within[home] ? Side.LEFT : Side.RIGHT);
    }
  }

  private void keepCovered(Layer layer, CoveredSide covered) {
    Remainder gaps = uncovered.start(kept.remainder.query().start());
    gaps.restrictTo(kept.remainder.spans());
    uncovered.erase(layer, covered, covered);
    gaps.spans().forEach(kept.remainder::erase);
  }

  /** Erases from an edge what the other polygons of a layer cover. */
  private final class Eraser implements BoxTree.Search {
    private final Remainder remainder;
    private int own;
    private int firstOfLayer;
    private CoveredSide ofEarlier = CoveredSide.EITHER;
    private CoveredSide ofLater = CoveredSide.EITHER;

    Eraser(Remainder remainder) {
      this.remainder = remainder;
    }

    Remainder start(int edge) {
      own = layout.polygonOf(edge);
      remainder.reset(edge, layout.vertices().next(edge));
      return remainder;
    }

    /** The sides say what a polygon before or after the edge's own has to cover. */
    void erase(Layer layer, CoveredSide ofEarlier, CoveredSide ofLater) {
      firstOfLayer = layer.first;
      this.ofEarlier = ofEarlier;
      this.ofLater = ofLater;
      if (layer.holds(own)) {
        layer.search(own, neighbours, this);
      } else {
        layer.search(this);
      }
    }

    @Override
    public SegmentQuery query() {
      return remainder.query();
    }

    @Override
    public boolean visit(int place) {
      int polygon = firstOfLayer + place;
      if (polygon == own) {
        return true;
      }
      CoveredSide covered = polygon < own ? ofEarlier : ofLater;
      List<Stretch> stretches = cover.stretches(polygon, query());
      for (int i = 0; i < stretches.size(); i++) {
        if (covered.isCovered(stretches.get(i))) {
          remainder.erase(stretches.get(i).span());
        }
      }
      return !remainder.isGone();
    }
  }
}
