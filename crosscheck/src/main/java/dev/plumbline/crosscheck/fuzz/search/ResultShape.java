package dev.plumbline.crosscheck.fuzz.search;

import dev.plumbline.exact.Point;
import java.util.HashSet;
import java.util.List;

/**
 * How a result's rings lie to each other. It only steers a search, so doubles are good enough.
 *
 * @param parts rings that lie inside an even number of others
 * @param holes the other rings
 * @param depth the most rings that lie around one
 * @param touches vertices that occur again, in the same ring or in another
 */
record ResultShape(int parts, int holes, int depth, int touches) {
  private static final int CLASSES_OF_A_COUNT = 6;

  /** Every {@link #index} is below this. */
  static final int CLASSES =
      CLASSES_OF_A_COUNT * CLASSES_OF_A_COUNT * CLASSES_OF_A_COUNT * CLASSES_OF_A_COUNT;

  /** Of rings in any order and direction, whose last vertex does not repeat the first. */
  static ResultShape of(List<List<Point>> rings) {
    int holes = 0;
    int depth = 0;
    for (int i = 0; i < rings.size(); i++) {
      int around = ringsAround(i, rings);
      holes += around % 2;
      depth = Math.max(depth, around);
    }
    List<Point> vertices = rings.stream().flatMap(List::stream).toList();
    int touches = vertices.size() - new HashSet<>(vertices).size();
    return new ResultShape(rings.size() - holes, holes, depth, touches);
  }

  /** Rings may touch at a vertex, so the middle of an edge stands for one. */
  private static int ringsAround(int index, List<List<Point>> rings) {
    List<Point> ring = rings.get(index);
    if (ring.size() < 2) {
      return 0;
    }
    double x = (ring.get(0).doubleX() + ring.get(1).doubleX()) / 2;
    double y = (ring.get(0).doubleY() + ring.get(1).doubleY()) / 2;
    int around = 0;
    for (int i = 0; i < rings.size(); i++) {
      around += i != index && contains(rings.get(i), x, y) ? 1 : 0;
    }
    return around;
  }

  private static boolean contains(List<Point> ring, double x, double y) {
    boolean inside = false;
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      if ((from.doubleY() > y) != (to.doubleY() > y)) {
        double along = (y - from.doubleY()) / (to.doubleY() - from.doubleY());
        inside ^= x < from.doubleX() + along * (to.doubleX() - from.doubleX());
      }
    }
    return inside;
  }

  /** The same for shapes of one depth, whose counts have the same powers of two. */
  int index() {
    int index = Math.min(depth, CLASSES_OF_A_COUNT - 1);
    for (int count : new int[] {parts, holes, touches}) {
      int power = Integer.SIZE - Integer.numberOfLeadingZeros(count);
      index = index * CLASSES_OF_A_COUNT + Math.min(power, CLASSES_OF_A_COUNT - 1);
    }
    return index;
  }
}
