package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;

/**
 * A small uneven grid, and shapes made of its cells and of their halves. All vertices are nodes, so
 * nothing is hard to compute. What is hard is to join and to nest the rings of the result.
 */
public final class CellGrid {
  private static final int WIDEST_CELL = 3;
  private static final int MOST_OPERANDS_AS_SETS = 6;
  private static final LatticePoint RIGHT = new LatticePoint(1, 0);
  private static final LatticePoint UP = new LatticePoint(0, 1);

  private final CaseDraft draft;
  private final SeededRandom random;
  private final int cells;

  /** The nodes on the diagonal, which give the x and the y of every line. */
  private final List<LatticePoint> lines = new ArrayList<>(List.of(LatticePoint.ZERO));

  /** One cell in so many is cut along a diagonal; or none, for 0. */
  private final int oneCutIn;

  private CellGrid(CaseDraft draft, int wantedCells) {
    this.draft = draft;
    random = draft.random;
    long size = draft.lattice.size();
    cells = (int) Math.max(1, Math.min(size, wantedCells));
    long widest = Math.max(1, Math.min(random.between(1, WIDEST_CELL), size / cells));
    // Sides that may not overlap are nudged apart, which needs room.
    long pitch = draft.maySidesOverlap() ? 1 : Math.max(1, size / cells / widest);
    for (int i = 0; i < cells; i++) {
      LatticePoint cell = random.within(RIGHT.plus(UP), new LatticePoint(widest, widest));
      lines.add(lines.get(i).plus(cell.times(pitch)));
    }
    oneCutIn = draft.kind.isRectangle() || random.oneIn(2) ? 0 : random.between(2, 6);
  }

  /** Each operand is a set of cells, or a box across the middle; or one set is cut into bars. */
  public static Supplier<List<LatticePoint>> recipe(CaseDraft draft) {
    SeededRandom random = draft.random;
    boolean overlapping = draft.leaveOverlapToRecipe();
    if (draft.kind == Kind.POLYGON
        && draft.count <= MOST_OPERANDS_AS_SETS
        && (overlapping || !random.oneIn(4))) {
      return new CellGrid(draft, random.between(3, 7))::outline;
    }
    int cells = random.between(1, 7) + (int) Math.sqrt(draft.count);
    return overlapping ? new CellGrid(draft, cells)::boxAcrossMiddle : inBars(draft, cells);
  }

  /**
   * The bars of one set, on a grid that is made smaller until the case can hold them all. Further
   * shapes come from cutting the same set again, so its rooms and islands stay.
   */
  private static Supplier<List<LatticePoint>> inBars(CaseDraft draft, int cells) {
    CellGrid grid = new CellGrid(draft, cells);
    boolean[][] set = grid.anySet();
    Deque<List<LatticePoint>> left = new ArrayDeque<>(grid.bars(set));
    if (left.size() > draft.count && cells > 2) {
      return inBars(draft, cells - 1 - cells / 16);
    }
    return () -> {
      if (left.isEmpty()) {
        left.addAll(grid.bars(set));
      }
      return left.remove();
    };
  }

  private List<LatticePoint> outline() {
    List<List<List<LatticePoint>>> bars = bars(anySet()).stream().map(List::of).toList();
    return draft.valid(LatticeShape.rounding(new LatticeShape(bars).exact()));
  }

  private List<LatticePoint> boxAcrossMiddle() {
    LatticePoint middle = new LatticePoint(cells / 2, cells / 2);
    LatticePoint low = random.within(LatticePoint.ZERO, middle);
    LatticePoint high = random.within(middle.plus(RIGHT).plus(UP), new LatticePoint(cells, cells));
    List<LatticePoint> box = box(low, high);
    return draft.plain(draft.kind == Kind.TRIANGLE ? random.pick(halves(box)) : box);
  }

  /**
   * At least one cell. They are scattered, or are rooms within rooms. The outer wall is then whole,
   * a wall may run across, and some cells inside are out of place.
   */
  private boolean[][] anySet() {
    boolean rooms = random.oneIn(2);
    boolean nested = rooms && random.oneIn(2);
    double strays = rooms ? random.share() / 2 : 0.35 + 0.4 * random.share();
    LatticePoint walls = random.within(LatticePoint.ZERO, new LatticePoint(3L * cells, 3L * cells));
    boolean[][] set = new boolean[cells][cells];
    for (int x = 0; x < cells; x++) {
      for (int y = 0; y < cells; y++) {
        int depth = Math.min(Math.min(x, y), cells - 1 - Math.max(x, y));
        boolean wall = rooms && (depth == 0 || x == walls.x() || y == walls.y());
        set[x][y] = wall || (nested && depth % 2 == 0) != (random.share() < strays);
      }
    }
    set[random.between(0, cells - 1)][random.between(0, cells - 1)] = true;
    return set;
  }

  /** Cuts a set into level and upright bars that do not overlap, and a few half cells. */
  private List<List<LatticePoint>> bars(boolean[][] whole) {
    boolean[][] set = Arrays.stream(whole).map(boolean[]::clone).toArray(boolean[][]::new);
    List<List<LatticePoint>> bars = new ArrayList<>();
    // A scan that starts midway cuts the walls there too.
    int start = random.oneIn(2) ? 0 : random.between(0, cells * cells - 1);
    for (int i = 0; i < cells * cells; i++) {
      int cell = (start + i) % (cells * cells);
      LatticePoint first = new LatticePoint(cell % cells, cell / cells);
      if (!has(set, first)) {
        continue;
      }
      boolean cut = oneCutIn > 0 && random.oneIn(oneCutIn);
      boolean level = has(set, first.plus(RIGHT)) && (!has(set, first.plus(UP)) || random.oneIn(2));
      LatticePoint last = first;
      for (LatticePoint next = first; has(set, next); next = next.plus(level ? RIGHT : UP)) {
        set[(int) next.x()][(int) next.y()] = false;
        last = next;
        if (cut) {
          break;
        }
      }
      List<LatticePoint> bar = box(first, last.plus(RIGHT).plus(UP));
      if (cut) {
        bars.add(random.pick(halves(bar)));
      } else {
        bars.addAll(draft.kind == Kind.TRIANGLE ? halves(bar) : List.of(bar));
      }
    }
    bars.forEach(draft::plain);
    return bars;
  }

  private boolean has(boolean[][] set, LatticePoint cell) {
    return Math.max(cell.x(), cell.y()) < cells && set[(int) cell.x()][(int) cell.y()];
  }

  private List<LatticePoint> box(LatticePoint lowNode, LatticePoint highNode) {
    LatticePoint corner = place(lowNode);
    LatticePoint way = place(highNode).minus(corner);
    return ConvexRings.parallelogram(corner, RIGHT.times(way.x()), UP.times(way.y()));
  }

  private LatticePoint place(LatticePoint node) {
    return new LatticePoint(lines.get((int) node.x()).x(), lines.get((int) node.y()).y());
  }

  /** The triangles on either side of a random diagonal. */
  private List<List<LatticePoint>> halves(List<LatticePoint> box) {
    List<LatticePoint> ring = new ArrayList<>(box);
    Collections.rotate(ring, random.between(0, 1));
    return List.of(
        List.of(ring.get(0), ring.get(1), ring.get(2)),
        List.of(ring.get(2), ring.get(3), ring.get(0)));
  }
}
