package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.Layout.Layer;
import dev.plumbline.exact.clip.WindingCover.Stretch;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.index.BoxTree;
import dev.plumbline.exact.index.BoxTree.Visit;
import dev.plumbline.exact.index.EdgeIndex;
import dev.plumbline.exact.index.SegmentQuery;
import java.util.List;

/**
 * Finds the pieces of an edge that bound the intersection of a layout's layers. With one layer,
 * that is the union of its polygons. One instance serves one thread.
 *
 * <p>Where edges coincide and face the same way, the piece goes to the first of them.
 */
final class EdgeClipper {
  private final Layout layout;
  private final WindingCover winding;
  private final Eraser kept;
  private final Eraser uncovered;

  EdgeClipper(Layout layout, Predicates predicates) {
    this.layout = layout;
    winding = new WindingCover(predicates);
    kept = new Eraser(new Remainder(new SegmentQuery(predicates)));
    uncovered = new Eraser(new Remainder(new SegmentQuery(predicates)));
  }

  /** The boundary pieces of an edge, in order. The list is valid until the next call. */
  List<Span> clip(int edge) {
    int own = layout.polygonOf(edge);
    Remainder remainder = kept.start(edge);
    List<Layer> layers = layout.layers();
    for (int i = 0; i < layers.size() && !remainder.isGone(); i++) {
      Layer layer = layers.get(i);
      if (own >= layer.first && own < layer.end) {
        kept.erase(layer, CoveredSide.EITHER, CoveredSide.RIGHT);
      } else {
        keepCovered(edge, layer, CoveredSide.LEFT);
        if (own >= layer.end) {
          // If the outer side is bare, the earlier layer's own edge runs here and takes the piece.
          keepCovered(edge, layer, CoveredSide.RIGHT);
        }
      }
    }
    return remainder.spans();
  }

  private void keepCovered(int edge, Layer layer, CoveredSide covered) {
    Remainder gaps = uncovered.start(edge);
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
      layer.search(this);
    }

    @Override
    public SegmentQuery query() {
      return remainder.query();
    }

    @Override
    public boolean wants(Span span) {
      return remainder.mayOverlap(span);
    }

    @Override
    public boolean mayStop() {
      return true;
    }

    @Override
    public Visit visit(int place) {
      int polygon = firstOfLayer + place;
      if (polygon == own) {
        return Visit.MISS;
      }
      CoveredSide covered = polygon < own ? ofEarlier : ofLater;
      EdgeIndex index = layout.edgeIndex(polygon);
      boolean hit =
          index == null
              ? ConvexCover.erase(
                  layout.firstVertex(polygon), layout.firstVertex(polygon + 1), covered, remainder)
              : eraseByWinding(index, covered);
      return !hit ? Visit.MISS : remainder.isGone() ? Visit.STOP : Visit.HIT;
    }

    private boolean eraseByWinding(EdgeIndex polygon, CoveredSide covered) {
      boolean hit = false;
      for (Stretch stretch : winding.stretches(query().start(), polygon)) {
        if (covered.isCovered(stretch.left() != 0, stretch.right() != 0)) {
          remainder.erase(stretch.span());
          hit = true;
        }
      }
      return hit;
    }
  }
}
