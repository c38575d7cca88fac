package dev.plumbline.floating;

/** The edges of one polygon, in a tree. */
final class EdgeIndex {
  private final int first;
  private final BoxTree tree;
  private final int rightmost;

  /** Indexes the edges from {@code first} up to {@code end}. */
  EdgeIndex(Vertices vertices, int first, int end) {
    this.first = first;
    Boxes boxes = new Boxes(end - first);
    int best = first;
    for (int v = first; v < end; v++) {
      Point[] ends = {vertices.point(v), vertices.point(vertices.next(v))};
      boxes.set(v - first, Extent.of(ends), 0);
      best = vertices.point(v).compareX(vertices.point(best)) > 0 ? v : best;
    }
    tree = new BoxTree(boxes);
    rightmost = best;
  }

  /** A vertex that has no part of the polygon to its right. */
  int rightmost() {
    return rightmost;
  }

  /** Shows the search the places of the edges that it may touch. */
  void search(BoxTree.Search search) {
    tree.search(search);
  }

  /** The edge at a place in the tree. */
  int edge(int place) {
    return first + tree.item(place);
  }
}
