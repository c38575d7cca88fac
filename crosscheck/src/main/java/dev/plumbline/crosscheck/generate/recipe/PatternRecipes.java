package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Recipes that arrange whole shapes. Where sides may not overlap, the {@link CaseDraft} nudges
 * copies and neighbours apart, which leaves slits and slivers one step wide.
 */
public final class PatternRecipes {
  private PatternRecipes() {}

  public static Supplier<List<LatticePoint>> duplicates(CaseDraft draft) {
    return ContactRecipes.mostlyInContact(draft, draft.builder::anywhere, draft::earlierRing);
  }

  public static Supplier<List<LatticePoint>> nested(CaseDraft draft) {
    return ContactRecipes.mostlyInContact(
        draft, GridRecipes.spaced(draft), () -> draft.builder.inside(draft.earlierRing()));
  }

  /** Slices around a hub, each starting where the last ended. Rectangles form a pinwheel. */
  public static Supplier<List<LatticePoint>> fan(CaseDraft draft) {
    SeededRandom random = draft.random;
    double radius = (double) draft.lattice.size() / 3;
    LatticePoint hub = draft.lattice.middle();
    int slices = Math.max(3, draft.count + random.between(-2, 1));
    double start = random.angle();
    List<LatticePoint> rim = new ArrayList<>();
    for (int i = 0; i < slices; i++) {
      double angle = start + 2 * Math.PI * (i + random.share() / 3) / slices;
      rim.add(hub.plus(LatticePoint.polar(radius * (0.5 + random.share() / 2), angle)));
    }
    PrimitiveIterator.OfInt turns = IntStream.iterate(0, i -> (i + 1) % slices).iterator();
    return () -> {
      int slice = turns.nextInt();
      LatticePoint first =
          rim.get(slice).plus(draft.maySidesOverlap() ? LatticePoint.ZERO : random.offset(1));
      LatticePoint second = rim.get((slice + 1) % slices);
      if (draft.kind.isRectangle()) {
        return draft.builder.on(new RingSide(hub, first), () -> second);
      }
      LatticePoint bulge = hub.towards(first.towards(second, 0.5), 1.2);
      return draft.builder.through(List.of(hub, first, second, bulge));
    };
  }

  /** The cells of a tilted grid in turn, a few left out. Nodes are moved, but not a rectangle's. */
  public static Supplier<List<LatticePoint>> mesh(CaseDraft draft) {
    SeededRandom random = draft.random;
    int parts = draft.kind == Kind.TRIANGLE ? 2 : 1;
    int across = 1 + (int) Math.sqrt(1.1 * draft.count / parts);
    long spacing = Math.max(1, draft.lattice.size() / (2L * across));
    LatticePoint right =
        draft.kind == Kind.UPRIGHT || random.oneIn(3)
            ? new LatticePoint(spacing, 0)
            : LatticePoint.polar((double) spacing, random.angle());
    LatticePoint corner =
        draft
            .lattice
            .middle()
            .towards(draft.lattice.middle().minus(right).minus(right.normal()), across / 2.0);
    long wobble = draft.kind.isRectangle() || random.oneIn(3) ? 0 : spacing / 6;
    Map<LatticePoint, LatticePoint> nodes = new HashMap<>();
    PrimitiveIterator.OfInt turns =
        IntStream.iterate(0, i -> i + (random.oneIn(8) ? 2 : 1)).iterator();
    return () -> {
      int turn = turns.nextInt();
      int cell = turn / parts % (across * across);
      LatticePoint first =
          corner.plus(right.times(cell % across)).plus(right.normal().times(cell / across));
      List<LatticePoint> ring = new ArrayList<>();
      for (LatticePoint node : ConvexRings.parallelogram(first, right, right.normal())) {
        ring.add(nodes.computeIfAbsent(node, key -> key.plus(random.offset(wobble))));
      }
      // Each lap over the cells cuts them along the other diagonal.
      Collections.rotate(ring, 2 * (turn % parts) + turn / parts / (across * across));
      return draft.kind.isRectangle() ? ring : draft.builder.through(ring);
    };
  }

  /**
   * Boxes of much the same place and size, at nearly equal angles or an eighth of a turn apart.
   * Other kinds than the rectangle also take corners that were rounded after the turn, as a
   * detector's boxes are; a triangle is half of a box.
   */
  public static Supplier<List<LatticePoint>> rotated(CaseDraft draft) {
    SeededRandom random = draft.random;
    long most = Math.max(1, draft.lattice.size() / 4);
    long width = random.between(most / 2 + 1, most);
    long height = random.between(most / 8 + 1, most);
    double heading = random.oneIn(3) ? 0 : random.angle();
    boolean rounded = !draft.kind.isRectangle() && random.oneIn(2);
    return () -> {
      double slip = random.oneIn(3) ? 0 : random.sign() / (double) random.magnitude(most);
      double angle = heading + random.between(0, 7) * Math.PI / 4 + slip;
      LatticePoint along = LatticePoint.polar((double) width, angle);
      LatticePoint across = LatticePoint.polar((double) height, angle).normal();
      if (!rounded) {
        long grain = height / random.magnitude(height);
        LatticePoint unit = LatticePoint.polar((double) grain, angle).stride();
        along = unit.times(Math.max(1, along.along(unit)));
        across = unit.normal().times(Math.max(1, across.along(unit.normal())));
      }
      LatticePoint centre = draft.lattice.middle().plus(random.offset(random.magnitude(most) - 1));
      List<LatticePoint> box =
          ConvexRings.parallelogram(
              centre.minus(along).minus(across), along.times(2), across.times(2));
      return draft.kind.isRectangle() ? box : draft.builder.through(box);
    };
  }

  /** Copies that nearly coincide, or that are turned half round to meet at a vertex or a side. */
  public static Supplier<List<LatticePoint>> touching(CaseDraft draft) {
    SeededRandom random = draft.random;
    return () -> {
      if (draft.isEmpty()) {
        return draft.builder.round(draft.lattice.middle(), Math.max(1, draft.lattice.size() / 6));
      }
      List<LatticePoint> old = draft.earlierRing();
      if (random.oneIn(3)) {
        return draft.builder.nudged(old, random.between(1, 2));
      }
      RingSide side = random.pick(RingSide.of(old));
      LatticePoint twicePivot =
          side.from()
              .plus(random.pick(List.of(side.from(), side.to(), side.pointOn(random))))
              .plus(random.oneIn(3) ? random.offset(1) : LatticePoint.ZERO);
      return old.stream().map(twicePivot::minus).toList();
    };
  }

  /**
   * One regular polygon about one centre, turned a little further each time, so that every side
   * crosses every other shape twice. General polygons may have long points instead.
   */
  public static Supplier<List<LatticePoint>> stars(CaseDraft draft) {
    SeededRandom random = draft.random;
    draft.leaveOverlapToRecipe();
    if (draft.kind == Kind.UPRIGHT) {
      return crosses(draft);
    }
    int usual = draft.kind.corners().orElseGet(() -> random.between(3, 8));
    int vertices = draft.vertices(usual);
    boolean pointed = draft.kind == Kind.POLYGON && random.oneIn(2);
    int corners = pointed && vertices != usual ? Math.max(3, vertices / 2) : vertices;
    double radius = Math.floor(0.4999 * (double) draft.lattice.size());
    double sector = 2 * Math.PI / corners;
    double start = random.oneIn(4) ? 0 : random.angle();
    double wobble = random.oneIn(2) ? 0 : 0.5;
    PrimitiveIterator.OfInt turns = IntStream.iterate(0, i -> i + 1).iterator();
    return () -> {
      double angle = start + sector * (turns.nextInt() + wobble * random.share()) / draft.count;
      List<LatticePoint> ring = new ArrayList<>();
      for (int i = 0; i < corners; i++) {
        // Quarter turns are exact, as a rectangle needs.
        ring.add(
            draft.kind.isRectangle() && i > 0
                ? ring.get(i - 1).normal()
                : LatticePoint.polar(radius, angle + i * sector));
        if (pointed) {
          ring.add(LatticePoint.polar(radius / 5, angle + (i + 0.5) * sector));
        }
      }
      List<LatticePoint> placed = ConvexRings.shifted(ring, draft.lattice.middle());
      if (pointed) {
        return draft.whole(LatticeShape.of(List.of(placed)));
      }
      return draft.kind.isRectangle() ? placed : draft.plain(draft.builder.through(placed));
    };
  }

  /**
   * Boxes about one centre, each lower and wider than the last, so that any two cross four times.
   */
  private static Supplier<List<LatticePoint>> crosses(CaseDraft draft) {
    long half = draft.lattice.size() / 2;
    PrimitiveIterator.OfInt turns = IntStream.iterate(0, i -> (i + 1) % draft.count).iterator();
    return () -> {
      long width =
          1 + (long) ((double) (half - 1) * turns.nextInt() / Math.max(1, draft.count - 1));
      LatticePoint corner = new LatticePoint(width, half + 1 - width);
      return draft.builder.box(
          draft.lattice.middle().minus(corner), draft.lattice.middle().plus(corner));
    };
  }

  /** One of the recipes that suit any scale, for the families that are about scale alone. */
  public static Supplier<List<LatticePoint>> any(CaseDraft draft) {
    return switch (draft.random.between(0, 3)) {
      case 0 -> GridRecipes.uniform(draft);
      case 1 -> GridRecipes.nudged(draft);
      case 2 -> ContactRecipes.onEdge(draft);
      default -> GridRecipes.extreme(draft);
    };
  }
}
