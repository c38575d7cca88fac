package dev.plumbline.floating.plain;

import dev.plumbline.floating.geometry.Outline;
import java.util.List;

/** What covers a point that climbs through a stripe: the brackets that are open around it. */
final class Coverage {
  private final Rule rule;
  private final int[] windingOfPolygon;
  private final int[] openPolygonsOfShape;
  private int openShapes;

  /** Starts below every shape. */
  Coverage(List<List<Outline>> shapes, Rule rule) {
    this.rule = rule;
    windingOfPolygon = new int[shapes.stream().mapToInt(List::size).sum()];
    openPolygonsOfShape = new int[shapes.size()];
  }

  /** Steps upwards over an edge. */
  void cross(Edge edge) {
    boolean wasOpen = windingOfPolygon[edge.polygon()] != 0;
    windingOfPolygon[edge.polygon()] += edge.facing().weight();
    boolean isOpen = windingOfPolygon[edge.polygon()] != 0;
    if (isOpen && !wasOpen && openPolygonsOfShape[edge.shape()]++ == 0) {
      openShapes++;
    } else if (wasOpen && !isOpen && --openPolygonsOfShape[edge.shape()] == 0) {
      openShapes--;
    }
  }

  boolean isInside() {
    return rule.selects(openShapes, openPolygonsOfShape.length, openPolygonsOfShape[0] > 0);
  }
}
