package dev.plumbline.floating.index;

import dev.plumbline.floating.geometry.Extent;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Vertices;

/** The edges of one polygon, in a tree. */
public final class EdgeIndex {
  private final int first;
  private final BoxTree tree;
  private final int rightmost;

  /** Indexes the edges from {@code first} up to {@code end}. */
  public EdgeIndex(Vertices vertices, int first, int end) {
    this.first = first;
    Boxes boxes = new Boxes(end - first);
    int best = first;
    for (int v = first; v < end; v++) {
      Position[] ends = {vertices.point(v), vertices.point(vertices.next(v))};
      boxes.set(v - first, Extent.of(ends), 0);
      best = vertices.point(v).compareX(vertices.point(best)) > 0 ? v : best;
    }
    tree = new BoxTree(boxes);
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
