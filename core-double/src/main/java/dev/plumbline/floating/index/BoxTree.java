package dev.plumbline.floating.index;

/**
 * A spatial index that shows a search the items near a segment, large ones early.
 *
 * <p>Items have places, in the order of a depth-first walk. A node is a range of places: its first
 * holds the node's largest item, and the rest are halved between its children. So a search that can
 * stop when its segment is covered often stops near the root.
 */
public final class BoxTree {
  private static final int LEAF_SIZE = 8;

  private final double[] boxes;
  private final int[] items;
  private final double[] nodeBoxes;

  /** One walk through the tree. */
  public interface Search {
    /** The segment. It may be narrowed during the walk. */
    SegmentQuery query();

    /** Looks at the item at a place, and returns whether to go on. */
    boolean visit(int place);
  }

  /** Builds the tree over at least one box, which it takes over and reorders. */
  public BoxTree(Boxes unsorted) {
    boxes = unsorted.values;
    items = new int[unsorted.count()];
    for (int i = 0; i < items.length; i++) {
      items[i] = i;
    }
    int nodes = 1;
    for (int size = items.length; size > LEAF_SIZE; size /= 2) {
      nodes = 2 * nodes + 1;
    }
    nodeBoxes = new double[4 * nodes];
    new BoxSorter(boxes, items, nodeBoxes).sort();
  }

  static boolean isLeaf(int from, int to) {
    return to - from <= LEAF_SIZE;
  }

  /** The place at which a node's second child begins. */
  static int middle(int from, int to) {
    return (from + 1 + to) >>> 1;
  }

  /** The number that the item at a place had when the tree was built. */
  public int item(int place) {
    return items[place];
  }

  public void search(Search search) {
    search(0, 0, items.length, search);
  }

  /** Searches a node, and returns whether to go on. */
  private boolean search(int node, int from, int to, Search search) {
    SegmentQuery query = search.query();
    if (!query.mayTouch(nodeBoxes, 4 * node)) {
      return true;
    }
    boolean leaf = isLeaf(from, to);
    for (int place = from; place < (leaf ? to : from + 1); place++) {
      if (query.mayTouch(boxes, Boxes.STRIDE * place) && !search.visit(place)) {
        return false;
      }
    }
    int middle = middle(from, to);
    return leaf
        || (search(2 * node + 1, from + 1, middle, search)
            && search(2 * node + 2, middle, to, search));
  }
}
