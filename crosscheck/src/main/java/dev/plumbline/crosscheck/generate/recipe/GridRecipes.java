package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Recipes that only choose where vertices may fall. Ties then arise by themselves. */
public final class GridRecipes {
  private GridRecipes() {}

  public static Supplier<List<LatticePoint>> uniform(CaseDraft draft) {
    RingBuilder builder = draft.builder;
    long size = draft.lattice.size();
    if (draft.count > 8 && draft.random.oneIn(2)) {
      // Large shapes soon bury each other. Small ones leave a long boundary, with holes in it.
      long reach = Math.max(2, (long) (1.5 * (double) size / Math.sqrt(draft.count)));
      return () -> {
        LatticePoint centre = draft.focus();
        LatticePoint low = draft.lattice.clamp(centre.minus(new LatticePoint(reach, reach)));
        LatticePoint high = draft.lattice.clamp(centre.plus(new LatticePoint(reach, reach)));
        return builder.from(() -> draft.random.within(low, high));
      };
    }
    return () ->
        draft.random.oneIn(4)
            ? builder.round(draft.lattice.middle(), size / 2)
            : builder.from(builder::anywhere);
  }

  public static Supplier<List<LatticePoint>> small(CaseDraft draft) {
    Supplier<LatticePoint> nodes =
        nodes(draft.random, Math.min(cells(draft) + 1, draft.lattice.size()), 1);
    return () -> draft.builder.from(nodes);
  }

  /** A coarse grid over the whole lattice, with each vertex moved by a step or not at all. */
  public static Supplier<List<LatticePoint>> nudged(CaseDraft draft) {
    return nudged(draft, 1);
  }

  /** The same, with moves of up to a few steps. */
  public static Supplier<List<LatticePoint>> nudgedFurther(CaseDraft draft) {
    return nudged(draft, draft.random.between(1, 4));
  }

  private static Supplier<List<LatticePoint>> nudged(CaseDraft draft, long reach) {
    long cells = cells(draft);
    long spacing = roundDown(Math.max(1, (draft.lattice.size() - 2 * reach) / cells));
    // The grid keeps to round numbers, unless that would leave no room to move its last nodes.
    long margin = draft.lattice.size() < 1_000_000 ? reach : 0;
    LatticePoint corner = new LatticePoint(margin, margin);
    Supplier<LatticePoint> nodes = nodes(draft.random, cells, spacing);
    Supplier<LatticePoint> moved =
        () -> draft.lattice.clamp(corner.plus(nodes.get()).plus(draft.random.offset(reach)));
    return () -> draft.builder.from(moved);
  }

  /** Coordinates at the very ends of the lattice, where products are greatest. */
  static Supplier<List<LatticePoint>> extreme(CaseDraft draft) {
    SeededRandom random = draft.random;
    long size = draft.lattice.size();
    long inset = Math.min(size, 1 + draft.count / 4);
    Supplier<Long> coordinate =
        () -> {
          long gap = random.between(0, random.oneIn(4) ? size : inset);
          return random.oneIn(2) ? gap : size - gap;
        };
    return () -> draft.builder.from(() -> new LatticePoint(coordinate.get(), coordinate.get()));
  }

  /** Points all over the lattice, spaced so that any side between two has further points on it. */
  static Supplier<LatticePoint> spaced(CaseDraft draft) {
    long size = draft.lattice.size();
    long spacing = 1 + draft.random.magnitude(Math.max(1, size / (4 + cells(draft))));
    long cells = size / spacing;
    SeededRandom random = draft.random;
    // Half are drawn towards the border, since long sides have the greatest rounding errors.
    LongSupplier index =
        () -> {
          long inset = random.between(0, random.oneIn(2) ? cells : cells / 8);
          return random.oneIn(2) ? inset : cells - inset;
        };
    return () -> new LatticePoint(index.getAsLong(), index.getAsLong()).times(spacing);
  }

  /** A few cells across; more where many sides must each find a line of their own. */
  static long cells(CaseDraft draft) {
    long crowd = (long) Math.sqrt(draft.count);
    return draft.random.between(2, 5) + (draft.maySidesOverlap() ? crowd / 3 : crowd - 1);
  }

  private static Supplier<LatticePoint> nodes(SeededRandom random, long cells, long spacing) {
    return () ->
        new LatticePoint(random.between(0, cells), random.between(0, cells)).times(spacing);
  }

  /** The number cut to two significant digits. */
  private static long roundDown(long value) {
    long power = 1;
    while (value / power >= 100) {
      power *= 10;
    }
    return value / power * power;
  }
}
