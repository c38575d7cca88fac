package dev.plumbline.floating.clip;

import dev.plumbline.floating.clip.WindingCover.Stretch;
import dev.plumbline.floating.index.EdgeIndex;
import dev.plumbline.floating.index.SegmentQuery;
import dev.plumbline.floating.tolerance.Eps;
import java.util.List;

/** What any polygon of a layout covers of an edge. */
final class PolygonCover {
  private final Layout layout;
  private final Eps eps;
  private final WindingCover winding;

  PolygonCover(Layout layout, Eps eps) {
    this.layout = layout;
    this.eps = eps;
    winding = new WindingCover(layout.vertices(), eps);
  }

  /** The stretches of an edge, at which the query is aimed, that have a given side covered. */
  List<Stretch> stretches(int polygon, int edge, SegmentQuery query, CoveredSide covered) {
    EdgeIndex index = layout.edgeIndex(polygon);
    if (index == null) {
      return ConvexCover.stretches(
          layout.firstVertex(polygon), layout.firstVertex(polygon + 1), query, covered, eps);
    }
    return winding.stretches(edge, index, covered);
  }
}
