package dev.plumbline.exact.index;

import dev.plumbline.exact.geometry.Hull;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.internal.Shortcut;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * A spatial index that shows a search the items near a segment, large ones early.
 *
 * <p>Each of its {@link TreeNodes} keeps the largest of its items for itself. So a search that can
 * stop when its segment is covered often stops near the root.
 *
 * <p>Boxes say little about long slanted items, such as the blades of a fan. Once searches have
 * wasted about as much time on those as it takes to build a {@link Fence} for every node, that is
 * done. Fences are exact, so they change the time taken and nothing else.
 */
public final class BoxTree {
  private final Boxes boxes;
  private final int[] items;
  private final TreeNodes nodes;
  private final Tuning tuning;
  private final AtomicLong waste = new AtomicLong();
  private volatile @Nullable Fence @Nullable [] fences;

  /** What came of looking at an item. */
  public enum Visit {
    MISS,
    HIT,
    /** Nothing further is needed. */
    STOP
  }

  /** One walk through the tree. */
  public interface Search {
    /** The segment. It may be narrowed during the walk. */
    SegmentQuery query();

    /** Whether items that meet the segment only within this closed span could matter. */
    default boolean wants(Span span) {
      return true;
    }

    /** Whether visits can narrow the segment and end the walk, so that their order matters. */
    default boolean mayStop() {
      return false;
    }

    Visit visit(int place);
  }

  /** The items' vertices, for building fences. */
  public interface Contents {
    int vertexCount();

    void addVertices(int place, List<Integer> vertices);
  }

  /** Builds the tree over at least one box, which it takes over and reorders. */
  public BoxTree(Boxes unsorted, Workers workers) {
    boxes = unsorted;
    tuning = workers.tuning();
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

  /** The number that the item at a place had when the tree was built. */
  public int item(int place) {
    return items[place];
  }

  public void search(Search search, Contents contents) {
    Walk walk = new Walk(search, fences);
    walk.run();
    int wasted = walk.misses - tuning.get(Threshold.FREE_MISSES);
    if (wasted > 0 && walk.fences == null) {
      long costOfFences = (long) tuning.get(Threshold.WASTE_FOR_FENCES) * contents.vertexCount();
      if (waste.addAndGet(wasted) > costOfFences) {
        buildFences(contents, search.query().predicates().vertices());
      }
    }
  }

  private synchronized void buildFences(Contents contents, Vertices vertices) {
    if (fences == null) {
      @Nullable Fence[] built = new Fence[nodes.boxes.count()];
      fence(TreeNodes.ROOT, contents, vertices, built);
      fences = built;
    }
  }

  /** Fences a node and all below it, and returns its hull. */
  private List<Integer> fence(
      int node, Contents contents, Vertices vertices, @Nullable Fence[] built) {
    List<Integer> corners = new ArrayList<>();
    for (int place = nodes.firstPlace(node); place < nodes.ownEnd(node); place++) {
      contents.addVertices(place, corners);
    }
    if (!nodes.isLeaf(node)) {
      corners.addAll(fence(TreeNodes.firstChild(node), contents, vertices, built));
      corners.addAll(fence(TreeNodes.secondChild(node), contents, vertices, built));
    }
    List<Integer> hull = Hull.of(corners, vertices::point);
    double boxArea = nodes.boxes.width(node) * nodes.boxes.height(node);
    built[node] = Fence.around(hull, vertices, boxArea, tuning);
    return hull;
  }

  /** A depth-first walk. It is a loop, because the JIT compiles recursion slowly. */
  private final class Walk {
    private final Search search;
    private final SegmentQuery query;
    private final @Nullable Fence @Nullable [] fences;
    private int hits;
    private int misses;

    Walk(Search search, @Nullable Fence @Nullable [] fences) {
      this.search = search;
      this.fences = fences;
      query = search.query();
    }

    /**
     * Where searches are long, it pays to try the large items all over the top of the tree before
     * going deep into any one branch. That goes on for as long as it finds anything.
     */
    void run() {
      int step = tuning.get(Threshold.LEVELS_FOR_EACH_ROUND);
      int level = 0;
      boolean broad = fences != null && search.mayStop();
      for (; broad && level + step < nodes.levels(); level += step) {
        tuning.took(Shortcut.BROAD_ROUND);
        int before = hits;
        if (!round(level, level + step)) {
          return;
        }
        broad = hits > before;
      }
      round(level, nodes.levels());
    }

    /** Visits the items on some levels, and returns whether to go on. */
    private boolean round(int topLevel, int endLevel) {
      int firstNode = TreeNodes.firstOnLevel(topLevel);
      int endNode = TreeNodes.firstOnLevel(endLevel);
      int node = TreeNodes.ROOT;
      while (node != TreeNodes.NONE) {
        if (query.mayTouch(nodes.boxes, node) && (fences == null || passes(fences[node]))) {
          if (node >= firstNode && !visit(nodes.firstPlace(node), nodes.ownEnd(node))) {
            return false;
          }
          if (!nodes.isLeaf(node) && TreeNodes.firstChild(node) < endNode) {
            node = TreeNodes.firstChild(node);
            continue;
          }
        }
        node = TreeNodes.afterSubtree(node);
      }
      return true;
    }

    private boolean passes(@Nullable Fence fence) {
      if (fence == null) {
        return true;
      }
      Span inside = fence.clip(query);
      if (inside != null && search.wants(inside)) {
        return true;
      }
      tuning.took(Shortcut.FENCE);
      return false;
    }

    /** Shows the search some items, and returns whether to go on. */
    private boolean visit(int from, int to) {
      for (int place = from; place < to; place++) {
        if (query.mayTouch(boxes, place)) {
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
