package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A spatial index that shows a search the items near a segment, large ones early.
 *
 * <p>Items have places, in the order of a depth-first walk. A node is a range of places: its first
 * holds the node's largest item, and the rest are halved between its children. So a search that can
 * stop when its segment is covered often stops near the root.
 *
 * <p>Boxes say little about long slanted items, such as the blades of a fan. Once searches have
 * wasted about as much time on those as it takes to build a {@link Fence} for every node, that is
 * done. Fences are exact, so they change the time taken and nothing else.
 */
final class BoxTree {
  private static final int LEAF_SIZE = 8;

  /** Misses that a search may have before the rest count as waste. */
  private static final int FREE_MISSES = 64;

  /** Wasted visits, for each vertex, that are as dear as the fences. */
  private static final int PATIENCE = 8;

  private static final int LEVELS_FOR_EACH_ROUND = 4;

  private final double[] boxes;
  private final int[] items;
  private final int levels;
  private final double[] nodeBoxes; // The children of node i are 2i + 1 and 2i + 2.
  private final AtomicLong waste = new AtomicLong();
  private volatile @Nullable Fence @Nullable [] fences;

  /** What came of looking at an item. */
  enum Visit {
    MISS,
    HIT,
    /** Nothing further is needed. */
    STOP
  }

  /** One walk through the tree. */
  interface Search {
    /** The segment. It may be narrowed during the walk. */
    Probe probe();

    /** Whether items that meet the segment only within this closed span could matter. */
    boolean wants(Span span);

    /** Whether visits can narrow the segment and end the walk, so that their order matters. */
    boolean mayStop();

    Visit visit(int place);
  }

  /** The items' vertices, for building fences. */
  interface Contents {
    int vertexCount();

    void addVertices(int place, List<Integer> vertices);
  }

  /** Builds the tree over at least one box, which it takes over and reorders. */
  BoxTree(Boxes unsorted, Workers workers) {
    boxes = unsorted.values;
    items = new int[unsorted.count()];
    for (int i = 0; i < items.length; i++) {
      items[i] = i;
    }
    int depth = 0;
    while (items.length >> depth > LEAF_SIZE) {
      depth++;
    }
    levels = depth + 1;
    nodeBoxes = new double[4 << levels];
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
    Walk walk = new Walk(search, fences);
    walk.run();
    if (walk.misses > FREE_MISSES
        && walk.fences == null
        && waste.addAndGet(walk.misses - FREE_MISSES) > (long) PATIENCE * contents.vertexCount()) {
      buildFences(contents, search.probe().predicates().vertices());
    }
  }

  private synchronized void buildFences(Contents contents, Vertices vertices) {
    if (fences == null) {
      @Nullable Fence[] built = new Fence[1 << levels];
      fence(0, 0, items.length, contents, vertices, built);
      fences = built;
    }
  }

  /** Fences a node and all below it, and returns its hull. */
  private List<Integer> fence(
      int node, int from, int to, Contents contents, Vertices vertices, @Nullable Fence[] built) {
    List<Integer> corners = new ArrayList<>();
    for (int place = from; place < ownEnd(from, to); place++) {
      contents.addVertices(place, corners);
    }
    if (!isLeaf(from, to)) {
      int middle = middle(from, to);
      corners.addAll(fence(2 * node + 1, from + 1, middle, contents, vertices, built));
      corners.addAll(fence(2 * node + 2, middle, to, contents, vertices, built));
    }
    List<Integer> hull = Hull.of(corners, vertices::point);
    int at = 4 * node;
    double boxArea = (nodeBoxes[at + 2] - nodeBoxes[at]) * (nodeBoxes[at + 3] - nodeBoxes[at + 1]);
    built[node] = Fence.around(hull, vertices, boxArea);
    return hull;
  }

  /** The end of the places that a node keeps for itself. */
  private static int ownEnd(int from, int to) {
    return isLeaf(from, to) ? to : from + 1;
  }

  /** A depth-first walk. It keeps its own stack, because the JIT compiles recursion slowly. */
  private final class Walk {
    private final Search search;
    private final Probe probe;
    private final @Nullable Fence @Nullable [] fences;
    private int hits;
    private int misses;

    Walk(Search search, @Nullable Fence @Nullable [] fences) {
      this.search = search;
      this.fences = fences;
      probe = search.probe();
    }

    /**
     * Where searches are long, it pays to try the large items all over the top of the tree before
     * going deep into any one branch. That goes on for as long as it finds anything.
     */
    void run() {
      int level = 0;
      boolean broad = fences != null && search.mayStop();
      for (; broad && level + LEVELS_FOR_EACH_ROUND < levels; level += LEVELS_FOR_EACH_ROUND) {
        int before = hits;
        if (!round(level, level + LEVELS_FOR_EACH_ROUND)) {
          return;
        }
        broad = hits > before;
      }
      round(level, levels);
    }

    /** Visits the items on some levels, and returns whether to go on. */
    private boolean round(int topLevel, int endLevel) {
      // Entry d is the end of the node at depth d on the way from the root.
      int[] ends = probe.stack();
      int depth = 0;
      int node = 0;
      int from = 0;
      ends[0] = items.length;
      while (true) {
        int to = ends[depth];
        if (probe.mayTouch(nodeBoxes, 4 * node) && (fences == null || passes(fences[node]))) {
          if (depth >= topLevel && !visit(from, ownEnd(from, to))) {
            return false;
          }
          if (!isLeaf(from, to) && depth + 1 < endLevel) {
            ends[++depth] = middle(from, to);
            node = 2 * node + 1;
            from++;
            continue;
          }
        }
        if (to == items.length) {
          return true;
        }
        for (; node % 2 == 0; depth--) { // Up from second children, then over to the sibling.
          node = node / 2 - 1;
        }
        node++;
        from = to;
        ends[depth] = ends[depth - 1];
      }
    }

    private boolean passes(@Nullable Fence fence) {
      if (fence == null) {
        return true;
      }
      Span inside = fence.clip(probe);
      return inside != null && search.wants(inside);
    }

    /** Shows the search some items, and returns whether to go on. */
    private boolean visit(int from, int to) {
      for (int place = from; place < to; place++) {
        if (probe.mayTouch(boxes, Boxes.STRIDE * place)) {
          Visit visit = search.visit(place);
          if (visit == Visit.STOP) {
            return false;
          }
          hits += visit == Visit.HIT ? 1 : 0;
          misses += visit == Visit.MISS ? 1 : 0;
        }
      }
      return true;
    }
  }
}
