package dev.plumbline.floating.index;

import java.util.List;

/**
 * Puts boxes into the order of a {@link BoxTree}, in O(n log n).
 *
 * <p>A node keeps its highest-ranked box for itself. The rest are halved by whichever of their four
 * bounds varies most, so that large boxes are grouped by extent and small ones by position.
 */
final class BoxSorter {
  private final double[] boxes;
  private final int[] items;
  private final double[] nodeBoxes;

  /** The boxes from one place up to another, and the number of their node. */
  private record Node(int number, int from, int to) {}

  BoxSorter(double[] boxes, int[] items, double[] nodeBoxes) {
    this.boxes = boxes;
    this.items = items;
    this.nodeBoxes = nodeBoxes;
  }

  void sort() {
    sort(new Node(0, 0, items.length));
  }

  private void sort(Node node) {
    children(node).forEach(this::sort);
  }

  /** Records a node's box, and splits it unless it is a leaf. */
  private List<Node> children(Node node) {
    int widest = prepareSplit(node);
    if (BoxTree.isLeaf(node.from, node.to)) {
      return List.of();
    }
    int middle = BoxTree.middle(node.from, node.to);
    select(node.from + 1, node.to - 1, middle, widest);
    return List.of(
        new Node(2 * node.number + 1, node.from + 1, middle),
        new Node(2 * node.number + 2, middle, node.to));
  }

  /** Writes the node's box, moves its best box first, and returns the bound that varies most. */
  private int prepareSplit(Node node) {
    int widest = 0;
    double widestSpread = -1;
    for (int bound = 0; bound < 4; bound++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int place = node.from; place < node.to; place++) {
        double value = value(place, bound);
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
      nodeBoxes[4 * node.number + bound] = bound < 2 ? least : most;
      if (most - least > widestSpread) {
        widestSpread = most - least;
        widest = bound;
      }
    }
    int best = node.from;
    for (int place = node.from + 1; place < node.to; place++) {
      best = value(place, Boxes.RANK) > value(best, Boxes.RANK) ? place : best;
    }
    swap(node.from, best);
    return widest;
  }

  /** Hoare's selection: afterwards no box before {@code nth} has a greater bound than any after. */
  private void select(int first, int last, int nth, int bound) {
    int low = first;
    int high = last;
    long scramble = nth;
    while (low < high) {
      // A scrambled pivot, because input often comes in patterns that defeat a fixed one.
      scramble = scramble * 6364136223846793005L + 1442695040888963407L;
      double pivot = value(low + (int) (((scramble >>> 33) * (high - low + 1)) >>> 31), bound);
      int i = low;
      int j = high;
      while (i <= j) {
        while (value(i, bound) < pivot) {
          i++;
        }
        while (value(j, bound) > pivot) {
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

  private double value(int place, int field) {
    return boxes[Boxes.STRIDE * place + field];
  }

  private void swap(int a, int b) {
    for (int field = 0; field < Boxes.STRIDE; field++) {
      double value = value(a, field);
      boxes[Boxes.STRIDE * a + field] = value(b, field);
      boxes[Boxes.STRIDE * b + field] = value;
    }
    int item = items[a];
    items[a] = items[b];
    items[b] = item;
  }
}
