package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Frame;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.index.BoxTree;
import dev.plumbline.exact.index.Boxes;
import dev.plumbline.exact.index.EdgeIndex;
import dev.plumbline.exact.index.Neighbours;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.parallel.Workers;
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

  /** The polygons from {@code first} up to {@code end}. */
  static final class Layer {
    final int first;
    final int end;
    private final BoxTree tree;

    private Layer(int first, int end, BoxTree tree) {
      this.first = first;
      this.end = end;
      this.tree = tree;
    }

    boolean holds(int polygon) {
      return polygon >= first && polygon < end;
    }

    /** Shows the search the polygons that it may touch. Place 0 is polygon {@link #first}. */
    void search(BoxTree.Search search) {
      tree.search(search);
    }

    /** The same along an edge of one of its own polygons, which may be left out. */
    void search(int polygon, Neighbours neighbours, BoxTree.Search search) {
      neighbours.search(tree, polygon - first, search);
    }

    /** Where the polygon at a place stood in the list from which the layer was made. */
    int source(int place) {
      return tree.item(place);
    }
  }

  /** Lays out one or more layers, each of one or more polygons that have an area. */
  Layout(List<List<Outline>> unsorted, Workers workers) {
    List<Outline> sample = unsorted.get(0);
    Frame frame = Frame.around(sample.size(), i -> sample.get(i).rings()[0], workers.tuning());
    Outline[] polygons = new Outline[unsorted.stream().mapToInt(List::size).sum()];
    firstVertices = new int[polygons.length + 1];
    for (List<Outline> layer : unsorted) {
      int first = layers.isEmpty() ? 0 : layers.get(layers.size() - 1).end;
      BoxTree tree = new BoxTree(Boxes.of(layer, frame, workers), workers);
      layers.add(new Layer(first, first + layer.size(), tree));
      workers.forRanges(
          layer.size(),
          (from, to) -> {
            for (int place = from; place < to; place++) {
              polygons[first + place] = layer.get(tree.item(place));
              firstVertices[first + place + 1] = Vertices.count(polygons[first + place].rings());
            }
          });
    }
    for (int i = 0; i < polygons.length; i++) {
      firstVertices[i + 1] = Math.addExact(firstVertices[i + 1], firstVertices[i]);
    }
    vertices = new Vertices(frame, firstVertices[polygons.length]);
    polygonOfVertex = new int[vertices.count()];
    edgeIndexes = new EdgeIndex[polygons.length];
    Workers forEachPolygon = workers.isWorthSharing(polygons.length) ? workers.alone() : workers;
    workers.forRanges(
        polygons.length,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            put(i, polygons[i], forEachPolygon);
          }
        });
  }

  private void put(int number, Outline polygon, Workers workers) {
    int first = firstVertex(number);
    int end = firstVertex(number + 1);
    vertices.put(first, polygon.rings());
    Arrays.fill(polygonOfVertex, first, end, number);
    if (!polygon.isConvexWithin(workers.tuning().get(Threshold.CONVEX_SIDES))) {
      edgeIndexes[number] = new EdgeIndex(vertices, first, end, workers);
    }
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
