package dev.plumbline.exact;

import java.util.List;

/** What covers a point that climbs through a stripe: the brackets that are open around it. */
final class Coverage {
  private final Rule rule;
  private final List<FillRule> fillRules;
  private final int[] windingOfPolygon;
  private final int[] openPolygonsOfShape;
  private int openShapes;

  /** Starts below every shape. Crossing all edges of a stripe returns to this state. */
  Coverage(List<Shape> shapes, Rule rule) {
    this.rule = rule;
    fillRules = shapes.stream().flatMap(s -> s.polygons().stream()).map(Polygon::rule).toList();
    windingOfPolygon = new int[fillRules.size()];
    openPolygonsOfShape = new int[shapes.size()];
  }

  /** Steps upwards over an edge. */
  void cross(Edge edge) {
    FillRule fill = fillRules.get(edge.polygon());
    boolean wasOpen = fill.contains(windingOfPolygon[edge.polygon()]);
    windingOfPolygon[edge.polygon()] += edge.facing().weight();
    boolean isOpen = fill.contains(windingOfPolygon[edge.polygon()]);
    if (isOpen && !wasOpen && openPolygonsOfShape[edge.shape()]++ == 0) {
      openShapes++;
    } else if (wasOpen && !isOpen && --openPolygonsOfShape[edge.shape()] == 0) {
      openShapes--;
    }
  }

  boolean isInside() {
    return rule == Rule.UNION ? openShapes > 0 : openShapes == openPolygonsOfShape.length;
  }
}
