package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.merge.CascadedOverlay;
import dev.plumbline.exact.merge.PieceList;
import dev.plumbline.exact.parallel.Budget;
import dev.plumbline.exact.parallel.Workers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds a boundary by merging halves. A layer is halved in the order of its tree, so neighbours
 * meet first.
 *
 * @param layout the polygons
 * @param merge how the shapes are combined
 * @param shapes for each, the polygons whose union it is
 */
record BoundaryMerge(Layout layout, Combination merge, List<int[]> shapes) {
  /** With each layer as a shape. */
  static BoundaryMerge ofLayers(Layout layout, Combination merge) {
    return new BoundaryMerge(
        layout,
        merge,
        layout.layers().stream()
            .map(layer -> IntStream.range(layer.first, layer.end).toArray())
            .toList());
  }

  /** For a layout of one layer, given the shape of each polygon that went into it. */
  static BoundaryMerge ofShapes(Layout layout, Combination merge, int[] shapeOfSource) {
    Layout.Layer layer = layout.layers().get(0);
    Map<Integer, IntStream.Builder> shapes = new LinkedHashMap<>();
    for (int place = 0; place < layer.end; place++) {
      shapes
          .computeIfAbsent(shapeOfSource[layer.source(place)], shape -> IntStream.builder())
          .add(place);
    }
    return new BoundaryMerge(
        layout, merge, shapes.values().stream().map(shape -> shape.build().toArray()).toList());
  }

  /**
   * The boundary.
   *
   * @throws Budget.Exceeded if the merges meet more crossings than this
   */
  PieceList run(long crossings, Workers workers) {
    return new CascadedOverlay(layout.vertices(), new Budget(crossings), workers)
        .of(merge, 0, shapes.size(), (shape, overlay) -> union(shapes.get(shape), overlay));
  }

  private PieceList union(int[] polygons, CascadedOverlay overlay) {
    return overlay.of(Combination.UNION, 0, polygons.length, (i, unused) -> outline(polygons[i]));
  }

  private PieceList outline(int polygon) {
    return PieceList.ofRings(
        layout.vertices(), layout.firstVertex(polygon), layout.firstVertex(polygon + 1));
  }
}
