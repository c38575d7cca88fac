package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.Overlay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Recipes that compute a shape from an earlier one, as a program would. In exact arithmetic the two
 * would touch or coincide. Rounded to the lattice they almost do, now on one side and now on the
 * other.
 */
public final class RoundingRecipes {
  private RoundingRecipes() {}

  /** Vertices that were put on an earlier side by interpolation. */
  public static Supplier<List<LatticePoint>> interpolated(CaseDraft draft) {
    SeededRandom random = draft.random;
    Supplier<LatticePoint> onSide = () -> draft.earlierSide().pointNear(random);
    return fromEarlier(
        draft,
        () ->
            draft.builder.at(
                onSide.get(), () -> random.oneIn(2) ? onSide.get() : draft.builder.anywhere()));
  }

  /** Neighbours whose common wall has its ends a few steps apart, or vertices on one side only. */
  public static Supplier<List<LatticePoint>> walls(CaseDraft draft) {
    SeededRandom random = draft.random;
    return fromEarlier(
        draft,
        () -> {
          RingSide old = draft.earlierSide();
          RingSide wall = new RingSide(end(old, random), end(old.reversed(), random));
          List<LatticePoint> ring = draft.builder.on(wall, draft.builder::anywhere);
          return draft.whole(
              withVertices(ring, side -> side.rightwards().equals(wall.rightwards()), random));
        });
  }

  private static LatticePoint end(RingSide side, SeededRandom random) {
    return switch (random.between(0, 3)) {
      case 0 -> side.pointNear(random);
      case 1 -> side.from();
      default -> side.from().plus(random.offset(random.between(1, 3)));
    };
  }

  /** The ring with up to three computed vertices on each chosen side. */
  private static LatticeShape withVertices(
      List<LatticePoint> ring, Predicate<RingSide> chosen, SeededRandom random) {
    List<LatticePoint> dense = new ArrayList<>();
    for (RingSide side : RingSide.of(ring)) {
      dense.add(side.from());
      int parts = chosen.test(side) ? random.between(1, 4) : 1;
      for (int i = 1; i < parts; i++) {
        dense.add(side.from().towards(side.to(), (double) i / parts));
      }
    }
    return LatticeShape.of(List.of(dense));
  }

  /** A neighbour in which a common vertex comes twice, a few steps apart. */
  public static Supplier<List<LatticePoint>> shortEdges(CaseDraft draft) {
    SeededRandom random = draft.random;
    return fromEarlier(
        draft,
        () -> {
          List<LatticePoint> model =
              random.oneIn(3)
                  ? draft.earlierRing()
                  : draft.builder.on(draft.earlierSide(), draft.builder::anywhere);
          List<LatticePoint> ring = new ArrayList<>();
          for (LatticePoint corner : model) {
            ring.add(corner);
            if (random.oneIn(2)) {
              ring.add(corner.plus(random.offset(random.magnitude(1000))));
            }
          }
          return draft.whole(LatticeShape.of(List.of(ring)));
        });
  }

  /** The rounded result of an overlay with an earlier shape, which then meets that shape again. */
  public static Supplier<List<LatticePoint>> fedBack(CaseDraft draft) {
    SeededRandom random = draft.random;
    return fromEarlier(
        draft,
        () -> {
          LatticeShape cutter =
              LatticeShape.of(List.of(draft.builder.from(draft.builder::anywhere)));
          Overlay overlay = Overlay.of(draft.earlierShape().exact(), cutter.exact());
          Operation operation =
              draft.kind == Kind.POLYGON
                  ? random.pick(
                      List.of(Operation.UNION, Operation.INTERSECTION, Operation.DIFFERENCE))
                  : Operation.INTERSECTION;
          return draft.whole(LatticeShape.rounding(operation.shape(overlay.withThreads(1))));
        });
  }

  /** A copy that was turned by a hair, or went to another frame and came back. */
  public static Supplier<List<LatticePoint>> reprojected(CaseDraft draft) {
    SeededRandom random = draft.random;
    return fromEarlier(
        draft,
        () -> {
          LatticeShape old = draft.earlierShape();
          LatticePoint pivot = random.oneIn(2) ? draft.focus() : random.pick(old.points());
          double size = (double) Math.max(1, draft.lattice.size());
          double angle = random.angle();
          double hair = (double) (random.sign() * random.magnitude(1000)) / size;
          double scale = 1.0 / random.between(1, 9);
          UnaryOperator<LatticePoint> move =
              random.oneIn(3)
                  ? way -> way.turned(hair, 1)
                  : way -> way.turned(angle, scale).turned(-angle, 1 / scale);
          return draft.whole(old.map(point -> pivot.plus(move.apply(point.minus(pivot)))));
        });
  }

  /** One of the recipes that the kind allows, for the family that is about the lattice alone. */
  public static Supplier<List<LatticePoint>> any(CaseDraft draft) {
    return switch (draft.kind.isRectangle() ? 0 : draft.random.between(0, 5)) {
      case 0 ->
          draft.kind == Kind.UPRIGHT
              ? CellRecipes.rectilinear(draft)
              : PatternRecipes.rotated(draft);
      case 1 -> interpolated(draft);
      case 2 -> walls(draft);
      case 3 -> fedBack(draft);
      case 4 -> reprojected(draft);
      default -> HairlineRecipes.slivers(draft);
    };
  }

  /** Neighbours that ought to have no common area are as hard a case as any. */
  private static Supplier<List<LatticePoint>> fromEarlier(
      CaseDraft draft, Supplier<List<LatticePoint>> derived) {
    if (draft.random.oneIn(3)) {
      draft.leaveOverlapToRecipe();
    }
    return ContactRecipes.mostlyInContact(draft, draft.builder::anywhere, derived);
  }
}
