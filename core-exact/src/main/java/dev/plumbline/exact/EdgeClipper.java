package dev.plumbline.exact;

import dev.plumbline.exact.BoxTree.Visit;
import dev.plumbline.exact.Scene.Layer;
import dev.plumbline.exact.WindingCover.Stretch;
import java.util.List;

/**
 * Finds the pieces of an edge that bound the intersection of a scene's layers. With one layer, that
 * is the union of its polygons. One instance serves one thread.
 *
 * <p>Where edges coincide and face the same way, the piece goes to the first of them.
 */
final class EdgeClipper {
  private final Scene scene;
  private final WindingCover winding;
  private final Eraser kept;
  private final Eraser bare;

  EdgeClipper(Scene scene, Predicates predicates) {
    this.scene = scene;
    winding = new WindingCover(predicates);
    kept = new Eraser(new Remainder(new Probe(predicates)));
    bare = new Eraser(new Remainder(new Probe(predicates)));
  }

  /** The boundary pieces of an edge, in order. The list is valid until the next call. */
  List<Span> clip(int edge) {
    int own = scene.polygonOf(edge);
    Remainder remainder = kept.start(edge);
    List<Layer> layers = scene.layers();
    for (int i = 0; i < layers.size() && !remainder.isGone(); i++) {
      Layer layer = layers.get(i);
      if (own >= layer.first && own < layer.end) {
        kept.erase(layer, Flank.EITHER, Flank.RIGHT);
      } else {
        keepCovered(edge, layer, Flank.LEFT);
        if (own >= layer.end) {
          // If the outer side is bare, the earlier layer's own edge runs here and takes the piece.
          keepCovered(edge, layer, Flank.RIGHT);
        }
      }
    }
    return remainder.spans();
  }

  private void keepCovered(int edge, Layer layer, Flank flank) {
    Remainder uncovered = bare.start(edge);
    bare.erase(layer, flank, flank);
    uncovered.spans().forEach(kept.remainder::erase);
  }

  /** Erases from an edge what the other polygons of a layer cover. */
  private final class Eraser implements BoxTree.Search {
    private final Remainder remainder;
    private int own;
    private int firstOfLayer;
    private Flank ofEarlier = Flank.EITHER;
    private Flank ofLater = Flank.EITHER;

    Eraser(Remainder remainder) {
      this.remainder = remainder;
    }

    Remainder start(int edge) {
      own = scene.polygonOf(edge);
      remainder.reset(edge, scene.vertices().next(edge));
      return remainder;
    }

    /** The flanks say what a polygon before or after the edge's own has to cover. */
    void erase(Layer layer, Flank ofEarlier, Flank ofLater) {
      firstOfLayer = layer.first;
      this.ofEarlier = ofEarlier;
      this.ofLater = ofLater;
      layer.search(this);
    }

    @Override
    public Probe probe() {
      return remainder.probe();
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
      Flank flank = polygon < own ? ofEarlier : ofLater;
      EdgeIndex index = scene.edgeIndex(polygon);
      boolean hit =
          index == null
              ? ConvexCover.erase(
                  scene.firstVertex(polygon), scene.firstVertex(polygon + 1), flank, remainder)
              : eraseByWinding(index, flank);
      return !hit ? Visit.MISS : remainder.isGone() ? Visit.STOP : Visit.HIT;
    }

    private boolean eraseByWinding(EdgeIndex polygon, Flank flank) {
      boolean hit = false;
      for (Stretch stretch : winding.stretches(probe().start(), polygon)) {
        if (flank.isCovered(stretch.left() != 0, stretch.right() != 0)) {
          remainder.erase(stretch.span());
          hit = true;
        }
      }
      return hit;
    }
  }
}
