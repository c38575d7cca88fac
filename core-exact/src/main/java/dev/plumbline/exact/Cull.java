package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.List;

/**
 * Drops polygons that are buried under others, before a union is clipped.
 *
 * <p>A quadtree records the cells that one kept polygon covers whole. A later polygon that touches
 * no other cells adds nothing to the union. Where shapes lie many layers deep, few are left.
 * Doubles decide, and whatever {@link Filter} is unsure of counts against dropping.
 */
final class Cull {
  /** Below this many layers, or polygons, too few are buried to pay for the quadtree. */
  private static final int LEAST_LAYERS = 16;

  private static final int LEAST_POLYGONS = 1024;
  private static final int SAMPLES = 256;
  private static final int MOST_DEPTH = 10;

  /** A polygon that only uncovers new cells has this many looked at, so thin ones stay cheap. */
  private static final int CELLS_FOR_EACH = 512;

  private final Frame frame;
  private final int deepest;
  private final boolean[] covered; // The children of cell i are 4i + 1 to 4i + 4.
  private final double[] cells; // For each depth, the box of the cell being looked at.
  private final double[] corners = new double[2 * ConvexCover.MOST_SIDES + 2];
  private final Boxes box = new Boxes(1);
  private int sides;
  private int budget;
  private boolean exposed;

  private Cull(Frame frame, double[] extent, int polygons) {
    this.frame = frame;
    int depth = 0;
    while (depth < MOST_DEPTH && 1 << (2 * depth) < 2 * polygons) {
      depth++;
    }
    deepest = depth;
    covered = new boolean[(4 << (2 * depth)) / 3];
    cells = new double[4 * (depth + 1)];
    System.arraycopy(extent, 0, cells, 0, 4);
  }

  /** Some of the polygons, with the same union as all. */
  static List<Polygon> of(List<Polygon> polygons, Workers workers) {
    if (polygons.size() < LEAST_POLYGONS) {
      return polygons;
    }
    Frame frame = Frame.around(polygons.size(), i -> polygons.get(i).outline()[0]);
    List<Polygon> sample = new ArrayList<>();
    for (int i = 0; i < SAMPLES; i++) {
      sample.add(polygons.get((int) ((long) i * polygons.size() / SAMPLES)));
    }
    if (!(Boxes.of(sample, frame, workers).layers() * polygons.size() / SAMPLES > LEAST_LAYERS)) {
      return polygons;
    }
    Cull cull = new Cull(frame, Boxes.of(polygons, frame, workers).extent(), polygons.size());
    List<Polygon> kept = new ArrayList<>();
    for (Polygon polygon : polygons) {
      if (!ConvexCover.suits(polygon) || cull.add(polygon.outline()[0])) {
        kept.add(polygon);
      }
    }
    return kept;
  }

  /** Marks what a convex ring covers, and returns false if all that it touches was marked. */
  private boolean add(Point[] ring) {
    sides = ring.length;
    for (int i = 0; i < sides; i++) {
      corners[2 * i] = frame.x(ring[i]);
      corners[2 * i + 1] = frame.y(ring[i]);
    }
    corners[2 * sides] = corners[0];
    corners[2 * sides + 1] = corners[1];
    box.start(0, corners[0], corners[1]);
    for (int i = 1; i < sides; i++) {
      box.include(0, corners[2 * i], corners[2 * i + 1]);
    }
    exposed = false;
    budget = CELLS_FOR_EACH;
    if (!covered[0]) {
      descend(0, 0, (1 << sides) - 1);
    }
    return exposed;
  }

  /** Looks at an unmarked cell, which is known to be left of all sides but the doubtful ones. */
  private void descend(int cell, int depth, int doubtful) {
    int at = 4 * depth;
    int crossing = doubtful;
    for (int rest = doubtful; rest != 0; rest &= rest - 1) {
      int i = 2 * Integer.numberOfTrailingZeros(rest);
      Filter.Sign sign =
          Filter.sideOfBox(corners[i], corners[i + 1], corners[i + 2], corners[i + 3], cells, at);
      if (sign == Filter.Sign.NEGATIVE) {
        return;
      }
      crossing ^= sign == Filter.Sign.POSITIVE ? Integer.lowestOneBit(rest) : 0;
    }
    if (crossing == 0 || depth == deepest || --budget < 0) {
      covered[cell] = crossing == 0;
      exposed = true;
      return;
    }
    boolean all = true;
    for (int quarter = 0; quarter < 4; quarter++) {
      int child = 4 * cell + 1 + quarter;
      if (!covered[child] && halve(at, quarter & 1) && halve(at + 1, quarter >> 1)) {
        descend(child, depth + 1, crossing);
      }
      all &= covered[child];
    }
    covered[cell] = all;
  }

  /** Gives the next depth one half of a range of x or y. False if the polygon's box misses it. */
  private boolean halve(int at, int half) {
    double middle = (cells[at] + cells[at + 2]) / 2;
    cells[at + 4] = half == 0 ? cells[at] : middle;
    cells[at + 6] = half == 0 ? middle : cells[at + 2];
    return !(box.values[at & 1] > cells[at + 6] || box.values[(at & 1) + 2] < cells[at + 4]);
  }
}
