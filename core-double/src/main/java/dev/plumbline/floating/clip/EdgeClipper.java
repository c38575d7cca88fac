package dev.plumbline.floating.clip;

import dev.plumbline.floating.clip.Layout.Layer;
import dev.plumbline.floating.clip.WindingCover.Stretch;
import dev.plumbline.floating.geometry.Side;
import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.index.BoxTree;
import dev.plumbline.floating.index.SegmentQuery;
import dev.plumbline.floating.tolerance.Eps;
import java.util.List;

/**
 * Finds the pieces of an edge that bound the intersection of a layout's layers, or the difference
 * of its two. With one layer, the intersection is the union of its polygons.
 *
 * <p>Where edges coincide and face the same way, the piece goes to the first of them.
 */
final class EdgeClipper implements PieceFinder {
  private final Layout layout;
  private final boolean difference;
  private final PolygonCover cover;
  private final Eraser kept;
  private final Eraser uncovered;

  EdgeClipper(Layout layout, boolean difference, Eps eps) {
    this.layout = layout;
    this.difference = difference;
    cover = new PolygonCover(layout, eps);
    kept = new Eraser(new Remainder(new SegmentQuery(layout.vertices())));
    uncovered = new Eraser(new Remainder(new SegmentQuery(layout.vertices())));
  }

  @Override
  public void find(int edge, Sink sink) {
    int own = layout.polygonOf(edge);
    Remainder remainder = kept.start(edge);
    List<Layer> layers = layout.layers();
    for (int i = 0; i < layers.size() && !remainder.isGone(); i++) {
      Layer layer = layers.get(i);
      if (own >= layer.first() && own < layer.end()) {
        kept.erase(layer, CoveredSide.EITHER, CoveredSide.RIGHT);
      } else if (difference && i > 0) {
        kept.erase(layer, CoveredSide.LEFT, CoveredSide.LEFT);
      } else {
        keepCovered(edge, layer, CoveredSide.LEFT);
        if (own >= layer.end()) {
          // If one side is bare, the earlier layer's own edge runs here and takes the piece.
          keepCovered(edge, layer, CoveredSide.RIGHT);
        }
      }
    }
    Side inside = difference && own >= layers.get(0).end() ? Side.RIGHT : Side.LEFT;
    for (Span piece : remainder.spans()) {
      sink.accept(edge, piece, inside);
    }
  }

  private void keepCovered(int edge, Layer layer, CoveredSide coveredSide) {
    Remainder gaps = uncovered.start(edge);
    uncovered.erase(layer, coveredSide, coveredSide);
    gaps.spans().forEach(kept.remainder::erase);
  }

  /** Erases from an edge what the other polygons of a layer cover. */
  private final class Eraser implements BoxTree.Search {
    private final Remainder remainder;
    private int edge;
    private int own;
    private int firstOfLayer;
    private CoveredSide ofEarlier = CoveredSide.EITHER;
    private CoveredSide ofLater = CoveredSide.EITHER;

    Eraser(Remainder remainder) {
      this.remainder = remainder;
    }

    Remainder start(int edge) {
      this.edge = edge;
      own = layout.polygonOf(edge);
      remainder.reset(edge, layout.vertices().next(edge));
      return remainder;
    }

    /** The sides say what a polygon before or after the edge's own has to cover. */
    void erase(Layer layer, CoveredSide ofEarlier, CoveredSide ofLater) {
      firstOfLayer = layer.first();
      this.ofEarlier = ofEarlier;
      this.ofLater = ofLater;
      layer.tree().search(this);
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
      CoveredSide coveredSide = polygon < own ? ofEarlier : ofLater;
      for (Stretch stretch : cover.stretches(polygon, edge, query(), coveredSide)) {
        remainder.erase(stretch.span());
      }
      return !remainder.isGone();
    }
  }
}
