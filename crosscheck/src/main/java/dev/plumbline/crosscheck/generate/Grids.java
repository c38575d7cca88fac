package dev.plumbline.crosscheck.generate;

import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Recipes that only choose where vertices may fall. Ties then arise by themselves. */
final class Grids {
  private Grids() {}

  static Supplier<List<Dot>> uniform(Sketch sketch) {
    Pen pen = sketch.pen;
    long size = sketch.lattice.size();
    if (sketch.count > 8 && sketch.dice.oneIn(2)) {
      // Large shapes soon bury each other. Small ones leave a long boundary, with holes in it.
      long reach = Math.max(2, (long) (1.5 * (double) size / Math.sqrt(sketch.count)));
      return () -> {
        Dot centre = sketch.focus();
        Dot low = sketch.lattice.clamp(centre.minus(new Dot(reach, reach)));
        Dot high = sketch.lattice.clamp(centre.plus(new Dot(reach, reach)));
        return pen.from(() -> sketch.dice.within(low, high));
      };
    }
    return () ->
        sketch.dice.oneIn(4)
            ? pen.round(sketch.lattice.middle(), size / 2)
            : pen.from(pen::anywhere);
  }

  static Supplier<List<Dot>> small(Sketch sketch) {
    Supplier<Dot> nodes = nodes(sketch.dice, Math.min(cells(sketch) + 1, sketch.lattice.size()), 1);
    return () -> sketch.pen.from(nodes);
  }

  /** A coarse grid over the whole lattice, with each vertex moved by a step or not at all. */
  static Supplier<List<Dot>> nudged(Sketch sketch) {
    return nudged(sketch, 1);
  }

  /** The same, with moves of up to a few steps. */
  static Supplier<List<Dot>> shaken(Sketch sketch) {
    return nudged(sketch, sketch.dice.between(1, 4));
  }

  private static Supplier<List<Dot>> nudged(Sketch sketch, long reach) {
    long cells = cells(sketch);
    long spacing = roundDown(Math.max(1, (sketch.lattice.size() - 2 * reach) / cells));
    // The grid keeps to round numbers, unless that would leave no room to move its last nodes.
    long margin = sketch.lattice.size() < 1_000_000 ? reach : 0;
    Dot corner = new Dot(margin, margin);
    Supplier<Dot> nodes = nodes(sketch.dice, cells, spacing);
    Supplier<Dot> moved =
        () -> sketch.lattice.clamp(corner.plus(nodes.get()).plus(sketch.dice.offset(reach)));
    return () -> sketch.pen.from(moved);
  }

  /** Coordinates at the very ends of the lattice, where products are greatest. */
  static Supplier<List<Dot>> extreme(Sketch sketch) {
    Dice dice = sketch.dice;
    long size = sketch.lattice.size();
    long inset = Math.min(size, 1 + sketch.count / 4);
    Supplier<Long> coordinate =
        () -> {
          long gap = dice.between(0, dice.oneIn(4) ? size : inset);
          return dice.oneIn(2) ? gap : size - gap;
        };
    return () -> sketch.pen.from(() -> new Dot(coordinate.get(), coordinate.get()));
  }

  /** Dots all over the lattice, spaced so that any side between two has further dots on it. */
  static Supplier<Dot> spaced(Sketch sketch) {
    long size = sketch.lattice.size();
    long spacing = 1 + sketch.dice.magnitude(Math.max(1, size / (4 + cells(sketch))));
    long cells = size / spacing;
    Dice dice = sketch.dice;
    // Half are drawn towards the border, since long sides have the greatest rounding errors.
    LongSupplier index =
        () -> {
          long inset = dice.between(0, dice.oneIn(2) ? cells : cells / 8);
          return dice.oneIn(2) ? inset : cells - inset;
        };
    return () -> new Dot(index.getAsLong(), index.getAsLong()).times(spacing);
  }

  /** A few cells across; more where many sides must each find a line of their own. */
  static long cells(Sketch sketch) {
    long crowd = (long) Math.sqrt(sketch.count);
    return sketch.dice.between(2, 5) + (sketch.maySidesOverlap() ? crowd / 3 : crowd - 1);
  }

  private static Supplier<Dot> nodes(Dice dice, long cells, long spacing) {
    return () -> new Dot(dice.between(0, cells), dice.between(0, cells)).times(spacing);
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
