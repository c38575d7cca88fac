package dev.plumbline.crosscheck.generate;

import java.util.List;
import java.util.function.Supplier;

/** Recipes that put a vertex or a side exactly on another side, or as close as can be. */
final class Contacts {
  private Contacts() {}

  static Supplier<List<Dot>> onEdge(Sketch sketch) {
    Supplier<Dot> free = Grids.spaced(sketch);
    return leaning(sketch, free, () -> sketch.pen.at(divisible(sketch).dotOn(sketch.dice), free));
  }

  static Supplier<List<Dot>> offEdge(Sketch sketch) {
    Supplier<Dot> free = sketch.dice.oneIn(2) ? Grids.spaced(sketch) : sketch.pen::anywhere;
    return leaning(
        sketch, free, () -> sketch.pen.at(sketch.earlierSide().dotBeside(sketch.dice), free));
  }

  /** Where sides may not overlap, they follow each other along one line instead. */
  static Supplier<List<Dot>> sharedEdges(Sketch sketch) {
    Supplier<Dot> free = Grids.spaced(sketch);
    return leaning(
        sketch,
        free,
        () -> {
          Side old = sketch.earlierSide();
          Side part = sketch.pen.part(old);
          if (sketch.maySidesOverlap() && !sketch.dice.oneIn(4)) {
            return sketch.pen.on(part, free);
          }
          Dot beyond = old.to().plus(old.dotOn(sketch.dice).minus(old.from()));
          Dot start = sketch.maySidesOverlap() ? part.from() : old.to();
          return sketch.pen.on(new Side(start, beyond), free);
        });
  }

  static Supplier<List<Dot>> nearParallel(Sketch sketch) {
    Dice dice = sketch.dice;
    Supplier<Dot> free = sketch.pen::anywhere;
    return leaning(
        sketch,
        free,
        () -> {
          Side old = sketch.earlierSide();
          Dot from = dice.oneIn(2) ? old.from() : old.from().plus(dice.offset(2));
          Dot to = dice.oneIn(2) ? old.dotBeside(dice) : old.to().plus(dice.offset(2));
          return sketch.pen.on(new Side(from, to), free);
        });
  }

  /** Steep sides crowd a few columns, so that their ranges of x overlap by a step or two. */
  static Supplier<List<Dot>> nearVertical(Sketch sketch) {
    Dice dice = sketch.dice;
    long size = sketch.lattice.size();
    long columns = Grids.cells(sketch);
    long spacing = size / (columns + 1);
    return () -> {
      long x = dice.between(1, columns) * spacing + dice.between(-1, 1);
      long lean = dice.oneIn(6) ? 0 : dice.sign() * dice.magnitude(12);
      Dot foot = new Dot(x, dice.between(0, size));
      Dot head = new Dot(x + lean, dice.between(0, size));
      return sketch.pen.on(new Side(foot, head), sketch.pen::anywhere);
    };
  }

  /** Every shape has a side through one point, exactly or very nearly. */
  static Supplier<List<Dot>> concurrent(Sketch sketch) {
    Dice dice = sketch.dice;
    long size = sketch.lattice.size();
    Dot hub = sketch.lattice.middle().plus(dice.offset(size / 8));
    // Sides that are halved at one point meet there exactly, even where it is no dot.
    Dot twice = hub.times(2).plus(dice.offset(1));
    boolean halved = dice.oneIn(3);
    return () -> {
      Dot from = hub.plus(dice.offset(Math.max(1, size / 3)));
      Dot to;
      if (halved) {
        to = twice.minus(from).plus(dice.oneIn(3) ? dice.offset(1) : Dot.ZERO);
      } else {
        Side onward = new Side(hub, hub.times(2).minus(from));
        to = dice.oneIn(3) ? onward.to() : onward.dotBeside(dice);
      }
      return sketch.pen.on(new Side(from, to), sketch.pen::anywhere);
    };
  }

  static Supplier<List<Dot>> needles(Sketch sketch) {
    Dice dice = sketch.dice;
    Pen pen = sketch.pen;
    return () -> {
      Dot from = pen.anywhere();
      Dot to = sketch.lattice.clamp(from.towards(sketch.focus(), 1 + dice.share() / 2));
      Side spine = pen.slim(from, to);
      if (dice.oneIn(3)) {
        return pen.on(spine, () -> spine.dotBeside(dice));
      }
      Side edge = new Side(spine.from(), spine.to().plus(dice.offset(2)));
      return pen.on(
          sketch.kind == Kind.RECTANGLE ? spine : edge,
          () -> spine.from().towards(spine.to(), dice.share()).plus(dice.offset(3)));
    };
  }

  /** Segments and points among ordinary shapes, across them and along their sides. */
  static Supplier<List<Dot>> zeroArea(Sketch sketch) {
    Dice dice = sketch.dice;
    Supplier<Dot> free = Grids.spaced(sketch);
    return () -> {
      if (dice.oneIn(2)) {
        return sketch.pen.from(free);
      }
      if (!sketch.isEmpty() && dice.oneIn(3)) {
        return sketch.pen.flat(sketch.pen.part(sketch.earlierSide()));
      }
      Dot from = free.get();
      return sketch.pen.flat(new Side(from, dice.oneIn(5) ? from : free.get()));
    };
  }

  /** Mostly shapes that lean on earlier ones, and now and then a free one to lean on. */
  static Supplier<List<Dot>> leaning(
      Sketch sketch, Supplier<Dot> free, Supplier<List<Dot>> contact) {
    return () -> sketch.isEmpty() || sketch.dice.oneIn(8) ? sketch.pen.from(free) : contact.get();
  }

  /** An earlier side, with dots between its ends if a few tries find one. */
  private static Side divisible(Sketch sketch) {
    Side side = sketch.earlierSide();
    for (int tries = 0; tries < 4 && side.vector().strides() < 2; tries++) {
      side = sketch.earlierSide();
    }
    return side;
  }
}
