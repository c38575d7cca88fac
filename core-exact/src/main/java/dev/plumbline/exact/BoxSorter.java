package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.List;

/**
 * Puts boxes into the order of a {@link BoxTree}, in O(n log n).
 *
 * <p>A node keeps its highest-ranked box for itself. The rest are halved by whichever of their four
 * bounds varies most, so that large boxes are grouped by extent and small ones by position. Boxes
 * that all share a corner are the blades of a fan, and are halved by angle instead.
 */
final class BoxSorter {
  /** The key after the four bounds: a box's width as a share of its width plus height. */
  private static final int ANGLE = 4;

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

  /** Splits level by level until there is a subtree for each thread, then finishes those. */
  void sort(Workers workers) {
    List<Node> level = List.of(new Node(0, 0, items.length));
    for (int size = items.length; size > Workers.GRAIN; size /= 2) {
      if (level.size() >= workers.threads()) {
        break;
      }
      List<Node> parents = level;
      level = new ArrayList<>();
      workers.map(parents.size(), i -> children(parents.get(i))).forEach(level::addAll);
    }
    List<Node> subtrees = level;
    if (subtrees.size() == 1) {
      sort(subtrees.get(0));
    } else {
      workers.map(subtrees.size(), i -> sort(subtrees.get(i)));
    }
  }

  private Node sort(Node node) {
    for (Node child : children(node)) {
      sort(child);
    }
    return node;
  }

  /** Records a node's box, and splits it unless it is a leaf. */
  private List<Node> children(Node node) {
    int key = survey(node);
    if (BoxTree.isLeaf(node.from, node.to)) {
      return List.of();
    }
    int middle = BoxTree.middle(node.from, node.to);
    select(node.from + 1, node.to - 1, middle, key);
    return List.of(
        new Node(2 * node.number + 1, node.from + 1, middle),
        new Node(2 * node.number + 2, middle, node.to));
  }

  /** Writes the node's box, moves its best box first, and returns the key to halve the rest by. */
  private int survey(Node node) {
    double[] spreads = new double[4];
    int widest = 0;
    for (int bound = 0; bound < 4; bound++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int at = Boxes.STRIDE * node.from; at < Boxes.STRIDE * node.to; at += Boxes.STRIDE) {
        double value = boxes[at + bound];
        least = value < least ? value : least;
        most = value > most ? value : most;
      }
      nodeBoxes[4 * node.number + bound] = bound < 2 ? least : most;
      spreads[bound] = most - least;
      widest = spreads[bound] > spreads[widest] ? bound : widest;
    }
    int best = node.from;
    for (int place = node.from + 1; place < node.to; place++) {
      best = value(place, Boxes.RANK) > value(best, Boxes.RANK) ? place : best;
    }
    swap(node.from, best);
    boolean fan = (spreads[0] == 0 || spreads[2] == 0) && (spreads[1] == 0 || spreads[3] == 0);
    return fan && spreads[0] + spreads[2] > 0 && spreads[1] + spreads[3] > 0 ? ANGLE : widest;
  }

  /** Hoare's selection: afterwards no box before {@code nth} has a greater key than any after. */
  private void select(int first, int last, int nth, int key) {
    int low = first;
    int high = last;
    long scramble = nth;
    while (low < high) {
      // A scrambled pivot, because input often comes in patterns that defeat a fixed one.
      scramble = scramble * 6364136223846793005L + 1442695040888963407L;
      double pivot = key(low + (int) (((scramble >>> 33) * (high - low + 1)) >>> 31), key);
      int i = low;
      int j = high;
      while (i <= j) {
        while (key(i, key) < pivot) {
          i++;
        }
        while (key(j, key) > pivot) {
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

  private double key(int place, int key) {
    return key == ANGLE ? angle(place) : value(place, key);
  }

  private double angle(int place) {
    double width = value(place, 2) - value(place, 0);
    return width / (width + value(place, 3) - value(place, 1));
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
