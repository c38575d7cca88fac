package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Recipes that make each shape of some cells of one grid, whose nodes were computed. */
public final class CellRecipes {
  /** Nodes that are so far apart may each be a step out of place, and the grid does not fold. */
  private static final int UNFOLDED_PITCH = 3;

  private CellRecipes() {}

  /**
   * Scattered cells of a turned grid, dissolved. Where two meet only at a node, so do the holes or
   * the parts that they become. Some shapes are half a cell further on, through the others' sides.
   */
  public static Supplier<List<LatticePoint>> touchingRings(CaseDraft draft) {
    SeededRandom random = draft.random;
    draft.leaveOverlapToRecipe();
    int cells = random.between(3, 4);
    double angle = random.oneIn(4) ? 0 : random.angle();
    long half = Math.max(1, draft.lattice.size() / (3L * cells + 3));
    return () -> {
      LatticePoint shift = random.oneIn(2) ? LatticePoint.ZERO : random.offset(1);
      LatticePoint first = shift.minus(new LatticePoint(cells, cells));
      return scattered(
          draft,
          cells,
          2 * half,
          node ->
              draft.lattice.middle().plus(first.plus(node.times(2)).times(half).turned(angle, 1)));
    };
  }

  /**
   * Upright cells, with lines that each shape has summed up in its own way, and so may have a step
   * from another's. Sides then lie on each other or all but, and unions close around holes.
   */
  public static Supplier<List<LatticePoint>> rectilinear(CaseDraft draft) {
    SeededRandom random = draft.random;
    int cells = random.between(2, 4);
    long pitch = Math.max(1, draft.lattice.size() / (cells + 2));
    return () -> {
      long reach = random.oneIn(2) ? 0 : 1;
      List<LatticePoint> lines =
          IntStream.rangeClosed(1, cells + 1)
              .mapToObj(i -> new LatticePoint(i * pitch, i * pitch).plus(random.offset(reach)))
              .toList();
      UnaryOperator<LatticePoint> place =
          node -> new LatticePoint(lines.get((int) node.x()).x(), lines.get((int) node.y()).y());
      if (draft.kind == Kind.POLYGON) {
        return scattered(draft, cells, pitch, place);
      }
      LatticePoint last = new LatticePoint(cells, cells);
      return draft.builder.box(
          place.apply(random.within(LatticePoint.ZERO, last)),
          place.apply(random.within(LatticePoint.ZERO, last)));
    };
  }

  private static List<LatticePoint> scattered(
      CaseDraft draft, int cells, long pitch, UnaryOperator<LatticePoint> place) {
    int certain = draft.random.between(0, cells * cells - 1);
    int oneLeftOutIn = draft.random.between(2, 4);
    List<LatticePoint> chosen = new ArrayList<>();
    for (int cell = 0; cell < cells * cells; cell++) {
      if (cell == certain || !draft.random.oneIn(oneLeftOutIn)) {
        chosen.add(new LatticePoint(cell % cells, cell / cells));
      }
    }
    if (pitch >= UNFOLDED_PITCH) {
      return draft.valid(CellOutline.of(chosen, place));
    }
    LatticePoint right = new LatticePoint(1, 0);
    LatticeShape parts =
        new LatticeShape(
                chosen.stream()
                    .map(
                        corner -> List.of(ConvexRings.parallelogram(corner, right, right.normal())))
                    .toList())
            .map(place);
    return draft.whole(parts.ifValid().map(LatticeShape::rounding).orElse(parts));
  }
}
