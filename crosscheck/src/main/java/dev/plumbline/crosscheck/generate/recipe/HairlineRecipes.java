package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Recipes for parts of almost no width, and shapes that cut across them. The two crossings then
 * round to one point, or change places, and what is left of the part is turned inside out.
 */
public final class HairlineRecipes {
  private static final int MOST_TRIES = 16;

  private HairlineRecipes() {}

  /** Triangles whose third corner was computed on the opposite side. */
  public static Supplier<List<LatticePoint>> slivers(CaseDraft draft) {
    return cutAcross(
        draft,
        hairlines -> {
          RingSide side = new RingSide(draft.builder.anywhere(), draft.builder.anywhere());
          hairlines.add(side);
          return draft.whole(LatticeShape.of(List.of(sliver(side, draft.random))));
        });
  }

  /** The same as holes. */
  public static Supplier<List<LatticePoint>> holes(CaseDraft draft) {
    SeededRandom random = draft.random;
    return cutAcross(
        draft,
        hairlines -> {
          List<LatticePoint> shell = host(draft);
          RingSide side = new RingSide(inside(shell, random), inside(shell, random));
          hairlines.add(side);
          return draft.whole(LatticeShape.of(List.of(shell, sliver(side, random))));
        });
  }

  /** A boundary that runs out, or in, and comes back a hair beside its own way. */
  public static Supplier<List<LatticePoint>> spikes(CaseDraft draft) {
    SeededRandom random = draft.random;
    return cutAcross(
        draft,
        hairlines -> {
          List<LatticePoint> ring = new ArrayList<>(host(draft));
          Collections.rotate(ring, random.between(0, ring.size() - 1));
          RingSide side = new RingSide(ring.get(0), ring.get(1));
          LatticePoint foot = side.pointNear(random);
          LatticePoint within = inside(ring, random);
          LatticePoint tip =
              random.oneIn(2) ? within : draft.lattice.clamp(foot.towards(within, -random.share()));
          RingSide spike = new RingSide(foot, tip);
          LatticePoint back =
              random.oneIn(2) ? offLine(spike, random) : foot.plus(random.offset(2));
          boolean onwards =
              LatticePoint.turn(foot, tip, back) == LatticePoint.turn(foot, tip, side.to());
          ring.addAll(1, onwards ? List.of(foot, tip, back) : List.of(back, tip, foot));
          hairlines.add(spike);
          return draft.whole(LatticeShape.of(List.of(ring)));
        });
  }

  /** Now and then a shape that adds a hairline to the list, and else one that crosses the last. */
  private static Supplier<List<LatticePoint>> cutAcross(
      CaseDraft draft, Function<List<RingSide>, List<LatticePoint>> withHairline) {
    boolean together = draft.leaveOverlapToRecipe();
    List<RingSide> hairlines = new ArrayList<>();
    Map<RingSide, LatticePoint> cuts = new HashMap<>();
    return () -> {
      if (draft.isEmpty() || hairlines.isEmpty() || (!together && draft.random.oneIn(8))) {
        return withHairline.apply(hairlines);
      }
      RingSide hairline = hairlines.get(hairlines.size() - 1);
      LatticePoint at = hairline.pointNear(draft.random);
      return across(hairline, together ? cuts.computeIfAbsent(hairline, key -> at) : at, draft);
    };
  }

  /**
   * A small shape meets nothing but the hairline, so that a solver has only this to tell its inside
   * from its outside by. Half of them are upright boxes, as tiles and windows are.
   */
  private static List<LatticePoint> across(RingSide hairline, LatticePoint at, CaseDraft draft) {
    SeededRandom random = draft.random;
    LatticePoint way = hairline.vector();
    long reach = 1 + Math.max(Math.abs(way.x()), Math.abs(way.y())) / random.between(1, 6);
    Supplier<LatticePoint> near = () -> draft.lattice.clamp(at.plus(random.offset(reach)));
    LatticePoint from = near.get();
    LatticePoint to = draft.lattice.clamp(from.towards(at, 1.2 + random.share()));
    if (random.oneIn(2)) {
      return draft.plain(draft.builder.box(from, to));
    }
    return draft.plain(
        draft.builder.through(
            List.of(from, beside(from, to, 1, random), beside(from, to, -1, random))));
  }

  /** A point near the end of a side, to its left or right. */
  private static LatticePoint beside(
      LatticePoint from, LatticePoint to, int hand, SeededRandom random) {
    LatticePoint way = to.minus(from);
    return to.towards(to.plus(way.normal()), hand * (0.1 + random.share()) / 2);
  }

  /** A convex ring that leaves room inside, and some outside. */
  private static List<LatticePoint> host(CaseDraft draft) {
    SeededRandom random = draft.random;
    long size = draft.lattice.size();
    LatticePoint middle = draft.lattice.middle();
    LatticePoint half = new LatticePoint(size / 3, size / 3);
    return random.oneIn(2)
        ? draft.builder.box(middle.minus(half).plus(random.offset(size / 8)), middle.plus(half))
        : draft.builder.round(middle, size / 2);
  }

  private static LatticePoint inside(List<LatticePoint> ring, SeededRandom random) {
    return ConvexRings.within(ring, random).towards(random.pick(ring), 0.7 * random.share());
  }

  private static List<LatticePoint> sliver(RingSide side, SeededRandom random) {
    return List.of(side.from(), side.to(), offLine(side, random));
  }

  /**
   * A computed point of the side that rounding has moved off it: the least moved of a few, since
   * crossings merge where a hairline is thinner than a step. Or else a point just beside it.
   */
  private static LatticePoint offLine(RingSide side, SeededRandom random) {
    return Stream.generate(() -> side.pointNear(random))
        .limit(random.between(1, MOST_TRIES))
        .filter(point -> side.offset(point).signum() != 0)
        .min(Comparator.comparing(side::offset))
        .orElseGet(() -> side.pointBeside(random));
  }
}
