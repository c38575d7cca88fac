package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.WindingCover.Stretch;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.index.EdgeIndex;
import dev.plumbline.exact.index.SegmentQuery;
import java.util.List;

/** What any polygon of a layout covers of an edge. One instance serves one thread. */
final class PolygonCover {
  private final Layout layout;
  private final WindingCover winding;

  PolygonCover(Layout layout, Predicates predicates) {
    this.layout = layout;
    winding = new WindingCover(predicates);
  }

  /** Stretches of the query's edge. Those that are bare, or no longer matter, may be left out. */
  List<Stretch> stretches(int polygon, SegmentQuery query) {
    EdgeIndex index = layout.edgeIndex(polygon);
    return index == null
        ? ConvexCover.stretches(layout.firstVertex(polygon), layout.firstVertex(polygon + 1), query)
        : winding.stretches(query.start(), index);
  }
}
