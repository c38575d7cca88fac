package dev.plumbline.crosscheck.generate;

import dev.plumbline.exact.Point;
import java.util.List;
import java.util.function.Supplier;

/** Recipes that put a vertex or a side exactly on another side, or as close as can be. */
final class Contacts {
  private static final int CONTACT_TRIES = 16;

  private Contacts() {}

  static Supplier<List<Dot>> onEdge(Sketch sketch) {
    Supplier<Dot> free = Grids.spaced(sketch);
    return leaning(sketch, free, () -> sketch.pen.at(contact(sketch), clinging(sketch, free)));
  }

  static Supplier<List<Dot>> offEdge(Sketch sketch) {
    Supplier<Dot> free = sketch.dice.oneIn(2) ? Grids.spaced(sketch) : sketch.pen::anywhere;
    return leaning(
        sketch, free, () -> sketch.pen.at(sketch.earlierSide().dotBeside(sketch.dice), free));
  }

  /** Where sides may not overlap, they follow each other along one line instead. */
  static Supplier<List<Dot>> sharedEdges(Sketch sketch) {
    Supplier<Dot> free = Grids.spaced(sketch);
    return leaning(sketch, free, () -> sketch.pen.on(collinear(sketch), clinging(sketch, free)));
  }

  /** A side on an earlier one's line: within it, or running past its end if there is room. */
  private static Side collinear(Sketch sketch) {
    Side old = sketch.earlierSide();
    boolean past = !sketch.maySidesOverlap() || sketch.dice.oneIn(4);
    for (int tries = 0; past && tries < CONTACT_TRIES; tries++) {
      Dot beyond = old.to().plus(old.to().minus(old.dotOn(sketch.dice)));
      if (sketch.lattice.holds(beyond)) {
        return new Side(sketch.maySidesOverlap() ? sketch.pen.part(old).from() : old.to(), beyond);
      }
      old = sketch.earlierSide();
    }
    return sketch.pen.part(old);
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
      Dot foot = new Dot(x, dice.between(0, size));
      long lean = dice.oneIn(6) ? 0 : dice.magnitude(15);
      long rise = dice.between(0, size) - foot.y();
      // With a rise that its lean divides, the side has dots for other shapes to stand on.
      rise -= lean > 0 && dice.oneIn(2) ? rise % lean : 0;
      Dot head = foot.plus(new Dot(dice.sign() * lean, rise));
      return sketch.pen.on(new Side(foot, head), clinging(sketch, sketch.pen::anywhere));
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

  /** A source whose dots are as often moved onto an earlier side. */
  private static Supplier<Dot> clinging(Sketch sketch, Supplier<Dot> free) {
    return () -> sketch.isEmpty() || sketch.dice.oneIn(2) ? free.get() : contact(sketch);
  }

  /**
   * A dot on an earlier side. Interpolation in doubles lands exactly on most such dots, and then a
   * solver gets them right by luck, so several tries go to finding one that it misses.
   */
  private static Dot contact(Sketch sketch) {
    Dot best = sketch.earlierSide().from();
    for (int tries = sketch.dice.oneIn(4) ? 1 : CONTACT_TRIES; tries > 0; tries--) {
      Side side = sketch.earlierSide();
      if (side.vector().strides() > 1) {
        best = side.dotOn(sketch.dice);
        if (isMissed(best, side.rightwards(), sketch.lattice)) {
          break;
        }
      }
    }
    return best;
  }

  private static boolean isMissed(Dot dot, Side side, Lattice lattice) {
    double share = (double) dot.minus(side.from()).strides() / (double) side.vector().strides();
    Point from = lattice.placement().apply(side.from());
    Point to = lattice.placement().apply(side.to());
    Point exact = lattice.placement().apply(dot);
    return from.doubleX() + share * (to.doubleX() - from.doubleX()) != exact.doubleX()
        || from.doubleY() + share * (to.doubleY() - from.doubleY()) != exact.doubleY();
  }
}
