package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Extent;
import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Ring;
import dev.plumbline.floating.geometry.Vertices;
import dev.plumbline.floating.index.BoxTree;
import dev.plumbline.floating.index.Boxes;
import dev.plumbline.floating.index.EdgeIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outlines of polygons, laid out for {@link Clip}.
 *
 * <p>Polygons come in layers, each standing for its union, and each with its own tree. They are
 * numbered in the trees' order, so that neighbours in the plane are neighbours in memory.
 */
final class Layout {
  private final Vertices vertices;
  private final List<Layer> layers = new ArrayList<>();
  private final int[] firstVertices;
  private final int[] polygonOfVertex;
  private final @Nullable EdgeIndex[] edgeIndexes;

  /** The polygons from {@code first} up to {@code end}. Place 0 of the tree is the first. */
  record Layer(int first, int end, BoxTree tree) {}

  /** Lays out one or more layers, each of one or more polygons that have an area. */
  Layout(List<List<Outline>> unsorted) {
    List<Outline> polygons = new ArrayList<>();
    for (List<Outline> layer : unsorted) {
      BoxTree tree = new BoxTree(boxes(layer));
      layers.add(new Layer(polygons.size(), polygons.size() + layer.size(), tree));
      for (int place = 0; place < layer.size(); place++) {
        polygons.add(layer.get(tree.item(place)));
      }
    }
    firstVertices = new int[polygons.size() + 1];
    for (int i = 0; i < polygons.size(); i++) {
      int count = Vertices.count(polygons.get(i).rings());
      firstVertices[i + 1] = Math.addExact(firstVertices[i], count);
    }
    vertices = new Vertices(firstVertices[polygons.size()]);
    polygonOfVertex = new int[vertices.count()];
    edgeIndexes = new EdgeIndex[polygons.size()];
    for (int i = 0; i < polygons.size(); i++) {
      put(i, polygons.get(i));
    }
  }

  private void put(int number, Outline polygon) {
    int first = firstVertex(number);
    int end = firstVertex(number + 1);
    vertices.put(first, polygon.rings());
    Arrays.fill(polygonOfVertex, first, end, number);
    if (!polygon.convex() || end - first > ConvexCover.MOST_SIDES) {
      edgeIndexes[number] = new EdgeIndex(vertices, first, end);
    }
  }

  /** The polygons' boxes, ranked by area. */
  private static Boxes boxes(List<Outline> polygons) {
    Boxes boxes = new Boxes(polygons.size());
    for (int i = 0; i < polygons.size(); i++) {
      Position[][] outline = polygons.get(i).rings();
      boxes.set(i, Extent.of(outline), Ring.area(outline));
    }
    return boxes;
  }

  Vertices vertices() {
    return vertices;
  }

  List<Layer> layers() {
    return layers;
  }

  /** Where a polygon's vertices begin, and those of the one before it end. */
  int firstVertex(int polygon) {
    return firstVertices[polygon];
  }

  int polygonOf(int vertex) {
    return polygonOfVertex[vertex];
  }

  /** The index of a polygon's edges; null if it is small and convex, and needs none. */
  @Nullable EdgeIndex edgeIndex(int polygon) {
    return edgeIndexes[polygon];
  }
}
