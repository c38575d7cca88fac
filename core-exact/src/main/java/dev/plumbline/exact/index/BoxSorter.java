package dev.plumbline.exact.index;

import static dev.plumbline.exact.index.Boxes.BOTTOM;
import static dev.plumbline.exact.index.Boxes.LEFT;
import static dev.plumbline.exact.index.Boxes.RANK;
import static dev.plumbline.exact.index.Boxes.TOP;

import dev.plumbline.exact.parallel.Workers;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts boxes into the order of a {@link BoxTree}, in O(n log n).
 *
 * <p>A node keeps its highest-ranked box for itself. The rest are halved by whichever of their four
 * bounds varies most, so that large boxes are grouped by extent and small ones by position.
 */
final class BoxSorter {
  private final Boxes boxes;
  private final int[] items;
  private final TreeNodes nodes;

  /** Will reorder the boxes and their items alike, and write the box of each node. */
  BoxSorter(Boxes boxes, int[] items, TreeNodes nodes) {
    this.boxes = boxes;
    this.items = items;
    this.nodes = nodes;
  }

  /** Splits level by level until there is a subtree for each thread, then finishes those. */
  void sort(Workers workers) {
    List<Integer> level = List.of(TreeNodes.ROOT);
    for (int size = items.length;
        workers.isWorthSharing(size) && level.size() < workers.threads();
        size /= 2) {
      List<Integer> parents = level;
      level = new ArrayList<>();
      workers.map(parents.size(), i -> split(parents.get(i))).forEach(level::addAll);
    }
    List<Integer> subtrees = level;
    if (subtrees.size() == 1) {
      sort(subtrees.get(0));
    } else {
      workers.map(subtrees.size(), i -> sort(subtrees.get(i)));
    }
  }

  private int sort(int node) {
    for (int child : split(node)) {
      sort(child);
    }
    return node;
  }

  /** Records a node's box, deals its places to its children, and returns those. */
  private List<Integer> split(int node) {
    int key = prepareSplit(node);
    if (nodes.isLeaf(node)) {
      return List.of();
    }
    int first = TreeNodes.firstChild(node);
    int second = TreeNodes.secondChild(node);
    select(nodes.firstPlace(first), nodes.endPlace(second) - 1, nodes.firstPlace(second), key);
    return List.of(first, second);
  }

  /** Writes the node's box, moves its best box first, and returns the key to halve the rest by. */
  private int prepareSplit(int node) {
    int from = nodes.firstPlace(node);
    int to = nodes.endPlace(node);
    double[] spreads = new double[TOP + 1];
    int widest = LEFT;
    for (int bound = LEFT; bound <= TOP; bound++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int place = from; place < to; place++) {
        double value = boxes.get(place, bound);
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
      nodes.boxes.set(node, bound, bound == LEFT || bound == BOTTOM ? least : most);
      spreads[bound] = most - least;
      widest = spreads[bound] > spreads[widest] ? bound : widest;
    }
    int best = from;
    for (int place = from + 1; place < to; place++) {
      best = boxes.get(place, RANK) > boxes.get(best, RANK) ? place : best;
    }
    swap(from, best);
    return widest;
  }

  /** Hoare's selection: afterwards no box before {@code nth} has a greater key than any after. */
  private void select(int first, int last, int nth, int key) {
    int low = first;
    int high = last;
    long scramble = nth;
    while (low < high) {
      // A scrambled pivot, because input often comes in patterns that defeat a fixed one.
      scramble = scramble * 6364136223846793005L + 1442695040888963407L;
      double pivot = boxes.get(low + (int) (((scramble >>> 33) * (high - low + 1)) >>> 31), key);
      int i = low;
      int j = high;
      while (i <= j) {
        while (boxes.get(i, key) < pivot) {
          i++;
        }
        while (boxes.get(j, key) > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < nth ? i : low;
      high = nth < i ? j : high;
    }
  }

  private void swap(int a, int b) {
    boxes.swap(a, b);
    int item = items[a];
    items[a] = items[b];
    items[b] = item;
  }
}
