package dev.plumbline.exact.index;

import dev.plumbline.exact.geometry.Filter;
import dev.plumbline.exact.geometry.Frame;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;

/**
 * A quadtree that records the cells lying strictly inside some polygon.
 *
 * <p>Doubles decide, and whatever {@link Filter} is unsure of stays unmarked. Threads share the
 * marks without locks: a mark is only ever set, so one that is seen late just buries less.
 */
public final class CoverMap {
  private static final int ROOT = 0;
  private static final int QUARTERS = 4;

  private final Boxes extent;
  private final int finestLevel;
  private final Frame frame;
  private final Tuning tuning;
  private final boolean[] covered;

  /** An empty map of the box round all these, with 4^finestLevel cells at its finest. */
  public CoverMap(Boxes polygons, int finestLevel, Frame frame, Tuning tuning) {
    extent = polygons.extent();
    this.finestLevel = finestLevel;
    this.frame = frame;
    this.tuning = tuning;
    int finestCells = 1 << (2 * finestLevel);
    covered = new boolean[(QUARTERS * finestCells - 1) / 3]; // 1 + 4 + 16 + ...
  }

  /** Cells are numbered level by level. */
  private static int child(int cell, int quarter) {
    return QUARTERS * cell + 1 + quarter;
  }

  /** Adds rings to the map. One instance serves one thread, and is loaded anew for each ring. */
  public final class Marker {
    /** The corners, with the first again at the end. Side i runs from corner i to corner i + 1. */
    private final double[] xs = new double[Integer.SIZE];

    private final double[] ys = new double[Integer.SIZE];
    private final Boxes box = new Boxes(1);
    private int splitsLeft;
    private boolean exposed;

    /** Marks what a convex ring of up to 30 sides covers. False if all it touches was marked. */
    public boolean add(Position[] ring) {
      load(ring);
      if (!covered[ROOT]) {
        visit(
            ROOT,
            0,
            (1 << ring.length) - 1,
            extent.get(0, Boxes.LEFT),
            extent.get(0, Boxes.BOTTOM),
            extent.get(0, Boxes.RIGHT),
            extent.get(0, Boxes.TOP));
      }
      return exposed;
    }

    private void load(Position[] ring) {
      for (int i = 0; i < ring.length; i++) {
        xs[i] = frame.x(ring[i]);
        ys[i] = frame.y(ring[i]);
      }
      xs[ring.length] = xs[0];
      ys[ring.length] = ys[0];
      box.start(0, xs[0], ys[0]);
      for (int i = 1; i < ring.length; i++) {
        box.include(0, xs[i], ys[i]);
      }
      splitsLeft = tuning.get(Threshold.SPLITS_FOR_EACH_POLYGON);
      exposed = false;
    }

    /**
     * Looks at an unmarked cell that meets the ring's box.
     *
     * @param doubtful bit i is set unless the cell is known to be left of side i
     */
    private void visit(
        int cell, int level, int doubtful, double left, double bottom, double right, double top) {
      int crossing = doubtful;
      for (int side = 0; doubtful >> side != 0; side++) {
        if ((doubtful & 1 << side) != 0) {
          Filter.Sign sign =
              Filter.sideOfBox(
                  xs[side], ys[side], xs[side + 1], ys[side + 1], left, bottom, right, top);
          if (sign == Filter.Sign.NEGATIVE) {
            return;
          }
          if (sign == Filter.Sign.POSITIVE) {
            crossing &= ~(1 << side);
          }
        }
      }
      boolean whole = crossing == 0;
      if (whole || level == finestLevel || --splitsLeft < 0) {
        exposed = true;
      } else {
        double x = (left + right) / 2;
        double y = (bottom + top) / 2;
        // An infinite extent has NaN in its middle, and then no quarter counts as missed.
        boolean allWest = box.get(0, Boxes.RIGHT) < x;
        boolean allEast = box.get(0, Boxes.LEFT) > x;
        boolean allSouth = box.get(0, Boxes.TOP) < y;
        boolean allNorth = box.get(0, Boxes.BOTTOM) > y;
        whole = true;
        for (int quarter = 0; quarter < QUARTERS; quarter++) {
          int child = child(cell, quarter);
          boolean east = (quarter & 1) != 0;
          boolean north = (quarter & 2) != 0;
          if (!covered[child] && (east ? !allWest : !allEast) && (north ? !allSouth : !allNorth)) {
            visit(
                child,
                level + 1,
                crossing,
                east ? x : left,
                north ? y : bottom,
                east ? right : x,
                north ? top : y);
          }
          whole &= covered[child];
        }
      }
      if (whole) {
        covered[cell] = true;
      }
    }
  }
}
