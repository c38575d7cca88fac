package dev.plumbline.exact.plain;

import java.util.List;

/** What covers a point, known from the edges that lie below it. */
final class Coverage {
  private final Rule rule;
  private final int[] windingOfPolygon;
  private final int[] openPolygonsOfShape;
  private int openShapes;

  /** Starts with no edge below the point. */
  Coverage(List<List<WrittenPolygon>> shapes, Rule rule) {
    this.rule = rule;
    windingOfPolygon = new int[shapes.stream().mapToInt(List::size).sum()];
    openPolygonsOfShape = new int[shapes.size()];
  }

  /** Counts an edge as below the point (change 1), or takes that back (change -1). */
  void count(Edge edge, int change) {
    Edge.Owner owner = edge.owner();
    boolean wasOpen = owner.fill().test(windingOfPolygon[owner.polygon()]);
    windingOfPolygon[owner.polygon()] += change * edge.step();
    boolean isOpen = owner.fill().test(windingOfPolygon[owner.polygon()]);
    if (isOpen && !wasOpen && openPolygonsOfShape[owner.shape()]++ == 0) {
      openShapes++;
    } else if (wasOpen && !isOpen && --openPolygonsOfShape[owner.shape()] == 0) {
      openShapes--;
    }
  }

  boolean isInside() {
    return switch (rule) {
      case UNION -> openShapes > 0;
      case INTERSECTION -> openShapes == openPolygonsOfShape.length;
      case DIFFERENCE -> openShapes == 1 && openPolygonsOfShape[0] > 0;
      case XOR -> openShapes % 2 == 1;
    };
  }
}
