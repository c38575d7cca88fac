package dev.plumbline.exact;

import java.util.stream.IntStream;

/** The edges of one polygon, in a tree. */
final class EdgeIndex implements BoxTree.Contents {
  private final Vertices vertices;
  private final int first;
  private final BoxTree tree;
  private final int rightmost;

  /** Indexes the edges from {@code first} up to {@code end}. */
  EdgeIndex(Vertices vertices, int first, int end, Workers workers) {
    this.vertices = vertices;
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
  int rightmost() {
    return rightmost;
  }

  /** Shows the search the places of the edges that it may touch. */
  void search(BoxTree.Search search) {
    tree.search(search, this);
  }

  /** The edge at a place in the tree. */
  int edge(int place) {
    return first + tree.item(place);
  }

  @Override
  public int vertexCount(int from, int to) {
    return to - from;
  }

  @Override
  public IntStream vertices(int from, int to) {
    return IntStream.range(from, to)
        .map(this::edge)
        .flatMap(edge -> IntStream.of(edge, vertices.next(edge)));
  }
}
