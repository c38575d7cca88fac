package dev.plumbline.exact;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A spatial index that shows a search the items near a segment, large ones early.
 *
 * <p>Items have places, in the order of a depth-first walk. A node is a range of places: its first
 * holds the node's largest item, and the rest are halved between its children. So a search that can
 * stop when its segment is covered often stops near the root.
 *
 * <p>Boxes say little about long slanted items, such as the blades of a fan. A node that is entered
 * far more often than its size explains is given a {@link Fence} as well. Fences are exact, so
 * which nodes have one changes the time taken and nothing else. That is why threads may share the
 * counts and the fences without locks.
 */
final class BoxTree {
  private static final int LEAF_SIZE = 8;

  /** One search in this many is counted, so that threads seldom write to the same counts. */
  private static final int SAMPLING = 16;

  /** Counted visits, beyond one for each vertex, after which a node is fenced. */
  private static final int PATIENCE = 16;

  private final double[] boxes;
  private final int[] items;
  private final double[] nodeBoxes;
  private final int[] visits;
  private final @Nullable Fence[] fences;

  /** One walk through the tree. */
  interface Search {
    /** The segment. It may be narrowed during the walk. */
    Probe probe();

    /** Whether items that meet the segment only within this closed span could matter. */
    boolean wants(Span span);

    /** Looks at the item at a place, and returns whether to go on. */
    boolean visit(int place);
  }

  /** The vertices of the items in a range of places, for building a fence. */
  interface Contents {
    int vertexCount(int from, int to);

    IntStream vertices(int from, int to);
  }

  /** Builds the tree over at least one box, which it takes over and reorders. */
  BoxTree(Boxes unsorted, Workers workers) {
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
    visits = new int[nodes];
    fences = new Fence[nodes];
    new BoxSorter(boxes, items, nodeBoxes).sort(workers);
  }

  static boolean isLeaf(int from, int to) {
    return to - from <= LEAF_SIZE;
  }

  /** The place at which a node's second child begins. */
  static int middle(int from, int to) {
    return (from + 1 + to) >>> 1;
  }

  /** The number that the item at a place had when the tree was built. */
  int item(int place) {
    return items[place];
  }

  void search(Search search, Contents contents) {
    // Scrambled, so that the sample does not fall in step with the rings.
    boolean counted = ((search.probe().start() * 0x9E3779B9) >>> 24) % SAMPLING == 0;
    if (search.probe().mayTouch(nodeBoxes, 0)) {
      search(0, 0, items.length, search, counted ? contents : null);
    }
  }

  /** Searches a node whose box may be touched, and returns whether to go on. */
  private boolean search(int node, int from, int to, Search search, @Nullable Contents counted) {
    Probe probe = search.probe();
    Fence fence = fences[node];
    if (fence != null) {
      Span inside = fence.clip(probe);
      if (inside == null || !search.wants(inside)) {
        return true;
      }
    } else if (counted != null && ++visits[node] > PATIENCE + counted.vertexCount(from, to)) {
      fences[node] = Fence.around(counted.vertices(from, to), probe.predicates().vertices());
    }
    boolean leaf = isLeaf(from, to);
    for (int place = from; place < (leaf ? to : from + 1); place++) {
      if (probe.mayTouch(boxes, Boxes.STRIDE * place) && !search.visit(place)) {
        return false;
      }
    }
    if (leaf) {
      return true;
    }
    int child = 2 * node + 1;
    int middle = middle(from, to);
    return (!probe.mayTouch(nodeBoxes, 4 * child)
            || search(child, from + 1, middle, search, counted))
        && (!probe.mayTouch(nodeBoxes, 4 * child + 4)
            || search(child + 1, middle, to, search, counted));
  }
}
