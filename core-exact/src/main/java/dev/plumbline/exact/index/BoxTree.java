package dev.plumbline.exact.index;

import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.parallel.Workers;

/**
 * A spatial index that shows a search the items near a segment, large ones early.
 *
 * <p>Each of its {@link TreeNodes} keeps the largest of its items for itself. So a search that can
 * stop when its segment is covered often stops near the root.
 *
 * <p>Boxes say little about long slanted items, so a search may take O(n) steps. It reports how
 * many it took.
 */
public final class BoxTree {
  /** A step is the test of one box. Looking at an item takes about as long as this many. */
  private static final int STEPS_FOR_A_VISIT = 6;

  private final Boxes boxes;
  private final int[] items;
  private final TreeNodes nodes;

  /** One walk through the tree. */
  public interface Search {
    /** The segment. It may be narrowed during the walk. */
    SegmentQuery query();

    /** Looks at an item, and returns whether to go on. */
    boolean visit(int place);
  }

  /** Builds the tree over at least one box, which it takes over and reorders. */
  public BoxTree(Boxes unsorted, Workers workers) {
    boxes = unsorted;
    Tuning tuning = workers.tuning();
    items = new int[boxes.count()];
    for (int i = 0; i < items.length; i++) {
      items[i] = i;
    }
    nodes = new TreeNodes(items.length, tuning.get(Threshold.LEAF_SIZE));
    new BoxSorter(boxes, items, nodes).sort(workers);
    if (!nodes.isLeaf(TreeNodes.ROOT)) {
      tuning.took(Shortcut.DEEP_TREE);
    }
  }

  /** The box of the item at each place. */
  Boxes boxes() {
    return boxes;
  }

  /** The number that the item at a place had when the tree was built. */
  public int item(int place) {
    return items[place];
  }

  /** A depth-first walk. It is a loop, because the JIT compiles recursion slowly. */
  public void search(Search search) {
    SegmentQuery query = search.query();
    int steps = 0;
    int node = TreeNodes.ROOT;
    while (node != TreeNodes.NONE) {
      steps++;
      if (!query.mayTouch(nodes.boxes, node)) {
        node = TreeNodes.afterSubtree(node);
        continue;
      }
      for (int place = nodes.firstPlace(node), end = nodes.ownEnd(node); place < end; place++) {
        steps++;
        if (query.mayTouch(boxes, place)) {
          steps += STEPS_FOR_A_VISIT;
          if (!search.visit(place)) {
            query.predicates().addSteps(steps);
            return;
          }
        }
      }
      node = nodes.isLeaf(node) ? TreeNodes.afterSubtree(node) : TreeNodes.firstChild(node);
    }
    query.predicates().addSteps(steps);
  }
}
