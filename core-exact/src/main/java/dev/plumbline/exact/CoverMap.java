package dev.plumbline.exact;

/**
 * One thread's pen on a quadtree that records the cells lying strictly inside some polygon.
 *
 * <p>Doubles decide, and whatever {@link Filter} is unsure of stays unmarked. Threads share the
 * marks without locks: a mark is only ever set, so one that is seen late just buries less.
 */
final class CoverMap {
  /** A polygon has at most this many cells split for it, so that thin ones stay cheap. */
  private static final int SPLITS_FOR_EACH = 512;

  private final Frame frame;
  private final boolean[] covered; // The children of cell i are 4i + 1 to 4i + 4.
  private final double[] cells; // For each depth, the box of the cell being looked at.

  // The polygon being added.
  private final double[] corners = new double[2 * ConvexCover.MOST_SIDES + 2];
  private final Boxes box = new Boxes(1);
  private int splitsLeft;
  private boolean exposed;

  private CoverMap(Frame frame, boolean[] covered, double[] cells) {
    this.frame = frame;
    this.covered = covered;
    this.cells = cells;
  }

  /** An empty map of a box that holds every polygon, with 4^depth cells at its finest. */
  static CoverMap over(double[] extent, int depth, Frame frame) {
    double[] cells = new double[4 * (depth + 1)];
    System.arraycopy(extent, 0, cells, 0, 4);
    return new CoverMap(frame, new boolean[(4 << (2 * depth)) / 3], cells);
  }

  /** The same map, for another thread. */
  CoverMap share() {
    return new CoverMap(frame, covered, cells.clone());
  }

  /** Marks what a small convex ring covers. False if all that it touches was marked before. */
  boolean add(Point[] ring) {
    int sides = ring.length;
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
    splitsLeft = SPLITS_FOR_EACH;
    if (!covered[0]) {
      descend(0, 0, (1 << sides) - 1);
    }
    return exposed;
  }

  /** Looks at an unmarked cell, which is known to be left of all sides but the doubtful ones. */
  private void descend(int cell, int at, int doubtful) {
    int crossing = doubtful;
    for (int rest = doubtful, i = 0; rest != 0; rest >>= 1, i += 2) {
      if ((rest & 1) != 0) {
        Filter.Sign sign =
            Filter.sideOfBox(corners[i], corners[i + 1], corners[i + 2], corners[i + 3], cells, at);
        if (sign == Filter.Sign.NEGATIVE) {
          return;
        }
        crossing ^= sign == Filter.Sign.POSITIVE ? 1 << (i / 2) : 0;
      }
    }
    boolean whole = crossing == 0;
    if (whole || at + 4 == cells.length || --splitsLeft < 0) {
      exposed = true;
    } else {
      whole = descendIntoQuarters(cell, at, crossing);
    }
    if (whole) {
      covered[cell] = true;
    }
  }

  /** Returns whether all four quarters are marked afterwards. */
  private boolean descendIntoQuarters(int cell, int at, int doubtful) {
    boolean all = true;
    for (int quarter = 0; quarter < 4; quarter++) {
      int child = 4 * cell + 1 + quarter;
      if (!covered[child] && halve(at, quarter & 1) && halve(at + 1, quarter >> 1)) {
        descend(child, at + 4, doubtful);
      }
      all &= covered[child];
    }
    return all;
  }

  /** Gives the next depth one half of a range of x or y. False if the polygon's box misses it. */
  private boolean halve(int at, int half) {
    double middle = (cells[at] + cells[at + 2]) / 2;
    cells[at + 4] = half == 0 ? cells[at] : middle;
    cells[at + 6] = half == 0 ? middle : cells[at + 2];
    return !(box.values[at & 1] > cells[at + 6] || box.values[(at & 1) + 2] < cells[at + 4]);
  }
}
