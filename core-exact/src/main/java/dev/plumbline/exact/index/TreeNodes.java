package dev.plumbline.exact.index;

/**
 * The nodes of a {@link BoxTree}, numbered as in a binary heap: the children of node i are 2i and
 * 2i + 1.
 *
 * <p>Items have places, in the order of a depth-first walk, so a node is a range of places. A leaf
 * keeps them all. Any other node keeps the first, and halves the rest between its children.
 */
final class TreeNodes {
  static final int ROOT = 1;

  /** What comes after the last node of a walk. */
  static final int NONE = 0;

  /** For each node, the box round all its places. */
  final Boxes boxes;

  private final int leafSize;
  private final int[] firstPlaces;
  private final int[] endPlaces;

  TreeNodes(int places, int leafSize) {
    this.leafSize = leafSize;
    int depth = 0;
    while (places >> depth > leafSize) {
      depth++;
    }
    boxes = new Boxes(2 << depth);
    firstPlaces = new int[boxes.count()];
    endPlaces = new int[boxes.count()];
    assign(ROOT, 0, places);
  }

  private void assign(int node, int from, int to) {
    firstPlaces[node] = from;
    endPlaces[node] = to;
    if (!isLeaf(node)) {
      int middle = (from + 1 + to) >>> 1;
      assign(firstChild(node), from + 1, middle);
      assign(secondChild(node), middle, to);
    }
  }

  static int firstChild(int node) {
    return 2 * node;
  }

  static int secondChild(int node) {
    return 2 * node + 1;
  }

  /** The node at which a depth-first walk goes on, when it leaves out all below this one. */
  static int afterSubtree(int node) {
    int up = node;
    while ((up & 1) == 1) { // A second child, or the root: its parent is finished too.
      up >>= 1;
    }
    return up == NONE ? NONE : up + 1;
  }

  int firstPlace(int node) {
    return firstPlaces[node];
  }

  int endPlace(int node) {
    return endPlaces[node];
  }

  /** The end of the places that a node keeps for itself. */
  int ownEnd(int node) {
    return isLeaf(node) ? endPlaces[node] : firstPlaces[node] + 1;
  }

  boolean isLeaf(int node) {
    return endPlaces[node] - firstPlaces[node] <= leafSize;
  }
}
