package dev.plumbline.crosscheck.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Recipes that arrange whole shapes. Where sides may not overlap, the {@link Sketch} nudges copies
 * and neighbours apart, which leaves slits and slivers one step wide.
 */
final class Patterns {
  private Patterns() {}

  static Supplier<List<Dot>> duplicates(Sketch sketch) {
    return Contacts.leaning(sketch, sketch.pen::anywhere, sketch::earlierRing);
  }

  static Supplier<List<Dot>> nested(Sketch sketch) {
    return Contacts.leaning(
        sketch, Grids.spaced(sketch), () -> sketch.pen.inside(sketch.earlierRing()));
  }

  /** Slices around a hub, each starting where the last ended. Rectangles form a pinwheel. */
  static Supplier<List<Dot>> fan(Sketch sketch) {
    Dice dice = sketch.dice;
    double radius = (double) sketch.lattice.size() / 3;
    Dot hub = sketch.lattice.middle();
    int slices = Math.max(3, sketch.count + dice.between(-2, 1));
    double start = dice.angle();
    List<Dot> rim = new ArrayList<>();
    for (int i = 0; i < slices; i++) {
      double angle = start + 2 * Math.PI * (i + dice.share() / 3) / slices;
      rim.add(hub.plus(Dot.polar(radius * (0.5 + dice.share() / 2), angle)));
    }
    PrimitiveIterator.OfInt turns = IntStream.iterate(0, i -> (i + 1) % slices).iterator();
    return () -> {
      int slice = turns.nextInt();
      Dot first = rim.get(slice).plus(sketch.maySidesOverlap() ? Dot.ZERO : dice.offset(1));
      Dot second = rim.get((slice + 1) % slices);
      if (sketch.kind == Kind.RECTANGLE) {
        return sketch.pen.on(new Side(hub, first), () -> second);
      }
      Dot bulge = hub.towards(first.towards(second, 0.5), 1.2);
      return sketch.pen.through(List.of(hub, first, second, bulge));
    };
  }

  /** The cells of a tilted grid in turn, a few left out. Nodes are moved, but not a rectangle's. */
  static Supplier<List<Dot>> mesh(Sketch sketch) {
    Dice dice = sketch.dice;
    int parts = sketch.kind == Kind.TRIANGLE ? 2 : 1;
    int across = 1 + (int) Math.sqrt(1.1 * sketch.count / parts);
    long spacing = Math.max(1, sketch.lattice.size() / (2L * across));
    Dot right = dice.oneIn(3) ? new Dot(spacing, 0) : Dot.polar((double) spacing, dice.angle());
    Dot corner =
        sketch
            .lattice
            .middle()
            .towards(sketch.lattice.middle().minus(right).minus(right.normal()), across / 2.0);
    long wobble = sketch.kind == Kind.RECTANGLE || dice.oneIn(3) ? 0 : spacing / 6;
    Map<Dot, Dot> nodes = new HashMap<>();
    PrimitiveIterator.OfInt turns =
        IntStream.iterate(0, i -> i + (dice.oneIn(8) ? 2 : 1)).iterator();
    return () -> {
      int turn = turns.nextInt();
      int cell = turn / parts % (across * across);
      Dot first = corner.plus(right.times(cell % across)).plus(right.normal().times(cell / across));
      List<Dot> ring = new ArrayList<>();
      for (Dot node : Rings.parallelogram(first, right, right.normal())) {
        ring.add(nodes.computeIfAbsent(node, key -> key.plus(dice.offset(wobble))));
      }
      // Each lap over the cells cuts them along the other diagonal.
      Collections.rotate(ring, 2 * (turn % parts) + turn / parts / (across * across));
      return sketch.kind == Kind.RECTANGLE ? ring : sketch.pen.through(ring);
    };
  }

  /**
   * Boxes of much the same place and size, at nearly equal angles or an eighth of a turn apart.
   * Other kinds than the rectangle also take corners that were rounded after the turn, as a
   * detector's boxes are; a triangle is half of a box.
   */
  static Supplier<List<Dot>> rotated(Sketch sketch) {
    Dice dice = sketch.dice;
    long most = Math.max(1, sketch.lattice.size() / 4);
    long width = dice.between(most / 2 + 1, most);
    long height = dice.between(most / 8 + 1, most);
    double heading = dice.oneIn(3) ? 0 : dice.angle();
    boolean rounded = sketch.kind != Kind.RECTANGLE && dice.oneIn(2);
    return () -> {
      double slip = dice.oneIn(3) ? 0 : dice.sign() / (double) dice.magnitude(most);
      double angle = heading + dice.between(0, 7) * Math.PI / 4 + slip;
      Dot along = Dot.polar((double) width, angle);
      Dot across = Dot.polar((double) height, angle).normal();
      if (!rounded) {
        long grain = height / dice.magnitude(height);
        Dot unit = Dot.polar((double) grain, angle).stride();
        along = unit.times(Math.max(1, along.along(unit)));
        across = unit.normal().times(Math.max(1, across.along(unit.normal())));
      }
      Dot centre = sketch.lattice.middle().plus(dice.offset(dice.magnitude(most) - 1));
      List<Dot> box =
          Rings.parallelogram(centre.minus(along).minus(across), along.times(2), across.times(2));
      return sketch.kind == Kind.RECTANGLE ? box : sketch.pen.through(box);
    };
  }

  /** Copies that nearly coincide, or that are turned half round to meet at a vertex or a side. */
  static Supplier<List<Dot>> touching(Sketch sketch) {
    Dice dice = sketch.dice;
    return () -> {
      if (sketch.isEmpty()) {
        return sketch.pen.round(sketch.lattice.middle(), Math.max(1, sketch.lattice.size() / 6));
      }
      List<Dot> old = sketch.earlierRing();
      if (dice.oneIn(3)) {
        return sketch.pen.nudged(old, dice.between(1, 2));
      }
      Side side = dice.pick(Side.of(old));
      Dot twicePivot =
          side.from()
              .plus(dice.pick(List.of(side.from(), side.to(), side.dotOn(dice))))
              .plus(dice.oneIn(3) ? dice.offset(1) : Dot.ZERO);
      return old.stream().map(twicePivot::minus).toList();
    };
  }

  /** One of the recipes that suit any scale, for the families that are about scale alone. */
  static Supplier<List<Dot>> any(Sketch sketch) {
    return switch (sketch.dice.between(0, 3)) {
      case 0 -> Grids.uniform(sketch);
      case 1 -> Grids.nudged(sketch);
      case 2 -> Contacts.onEdge(sketch);
      default -> Grids.extreme(sketch);
    };
  }
}
