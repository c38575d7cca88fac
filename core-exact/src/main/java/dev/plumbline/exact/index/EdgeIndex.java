package dev.plumbline.exact.index;

import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.parallel.Workers;

/** The edges of one polygon, in a tree. */
public final class EdgeIndex {
  private final int first;
  private final BoxTree tree;
  private final int rightmost;

  /** Indexes the edges from {@code first} up to {@code end}. */
  public EdgeIndex(Vertices vertices, int first, int end, Workers workers) {
    this.first = first;
    Boxes boxes = new Boxes(end - first);
    int best = first;
    for (int v = first; v < end; v++) {
      int next = vertices.next(v);
      boxes.start(v - first, vertices.x(v), vertices.y(v));
      boxes.include(v - first, vertices.x(next), vertices.y(next));
      best = vertices.point(v).compareX(vertices.point(best)) > 0 ? v : best;
    }
    tree = new BoxTree(boxes, workers);
    rightmost = best;
  }

  /** A vertex that has no part of the polygon to its right. */
  public int rightmost() {
    return rightmost;
  }

  /** Shows the search the places of the edges that it may touch. */
  public void search(BoxTree.Search search) {
    tree.search(search);
  }

  /** The edge at a place in the tree. */
  public int edge(int place) {
    return first + tree.item(place);
  }
}
