package dev.plumbline.crosscheck.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Completes what a family cares about, a vertex or a side, to a convex ring of the wanted kind. The
 * other vertices come from a source of dots, or for a rectangle as near to them as right angles
 * allow. A ring may be flat or leave the lattice: the {@link Sketch} decides what to keep.
 */
final class Pen {
  private static final int MOST_CORNERS = 40;

  private final Kind kind;
  private final Lattice lattice;
  private final Dice dice;

  Pen(Kind kind, Lattice lattice, Dice dice) {
    this.kind = kind;
    this.lattice = lattice;
    this.dice = dice;
  }

  /** Any dot of the lattice. */
  Dot anywhere() {
    return dice.within(Dot.ZERO, new Dot(lattice.size(), lattice.size()));
  }

  /** A ring of dots from the source. */
  List<Dot> from(Supplier<Dot> source) {
    return at(source.get(), source);
  }

  /** A ring with this vertex. */
  List<Dot> at(Dot vertex, Supplier<Dot> source) {
    if (kind != Kind.RECTANGLE || dice.oneIn(3)) {
      return on(new Side(vertex, source.get()), source);
    }
    Dot diagonal = source.get().minus(vertex);
    Dot unit = dice.oneIn(2) ? new Dot(1, 0) : direction(diagonal);
    return rectangle(vertex, unit.times(diagonal.along(unit)), vertex.plus(diagonal));
  }

  /** A ring with this side, as far as the lattice holds it. */
  List<Dot> on(Side side, Supplier<Dot> source) {
    Dot a = lattice.clamp(side.from());
    Dot b = lattice.clamp(side.to());
    Dot apex = lattice.clamp(source.get());
    if (kind == Kind.TRIANGLE) {
      return List.of(a, b, apex);
    }
    if (kind == Kind.RECTANGLE) {
      return rectangle(a, b.minus(a), apex);
    }
    List<Dot> dots = new ArrayList<>(List.of(a, b, apex));
    for (int tries = dice.between(1, 10); tries > 0; tries--) {
      Dot dot = lattice.clamp(source.get());
      if (Dot.turn(a, b, dot) == Dot.turn(a, b, apex)) {
        dots.add(dot);
      }
    }
    return Rings.hull(dots);
  }

  /** A side from one dot to another, or near it, on which a ring of this kind can be thin. */
  Side slim(Dot from, Dot to) {
    if (kind != Kind.RECTANGLE) {
      return new Side(from, to);
    }
    Dot unit = dice.offset(3).stride();
    return new Side(from, from.plus(unit.times(to.minus(from).along(unit))));
  }

  /** A ring inscribed in a circle, with many corners if the kind allows. */
  List<Dot> round(Dot centre, long radius) {
    if (kind == Kind.TRIANGLE || kind == Kind.RECTANGLE) {
      return from(() -> centre.plus(Dot.polar((double) radius, dice.angle())));
    }
    List<Dot> dots = new ArrayList<>();
    for (long corners = 3 + dice.magnitude(MOST_CORNERS - 3); corners > 0; corners--) {
      dots.add(centre.plus(Dot.polar((double) radius, dice.angle())));
    }
    return through(dots);
  }

  /** The convex ring around some dots, or for a triangle the first three. Not for rectangles. */
  List<Dot> through(List<Dot> dots) {
    List<Dot> held = dots.stream().map(lattice::clamp).toList();
    return kind == Kind.TRIANGLE ? held.subList(0, 3) : Rings.hull(held);
  }

  /** A ring inside another, which it often touches. */
  List<Dot> inside(List<Dot> outer) {
    List<Side> sides = Side.of(outer);
    if (kind != Kind.RECTANGLE) {
      return from(() -> dice.oneIn(2) ? dice.pick(sides).dotOn(dice) : Rings.within(outer, dice));
    }
    Side along = part(sides.get(0));
    Side across = part(sides.get(1));
    Dot corner = along.from().plus(across.from().minus(outer.get(1)));
    return Rings.parallelogram(corner, along.vector(), across.vector());
  }

  /** A stretch of a side, which often keeps one of its ends or both. */
  Side part(Side side) {
    Dot from = dice.oneIn(2) ? side.from() : side.dotOn(dice);
    Dot to = dice.oneIn(2) ? side.to() : side.dotOn(dice);
    return from.equals(to) ? side : new Side(from, to);
  }

  /** The ring with some corners moved a little. A rectangle can only move as a whole. */
  List<Dot> nudged(List<Dot> ring, long reach) {
    if (kind == Kind.RECTANGLE) {
      return Rings.shifted(ring, dice.offset(reach));
    }
    return through(
        ring.stream().map(dot -> dice.oneIn(3) ? dot : dot.plus(dice.offset(reach))).toList());
  }

  /** A ring of no area along a side. */
  List<Dot> flat(Side side) {
    return kind == Kind.RECTANGLE
        ? Rings.parallelogram(side.from(), side.vector(), Dot.ZERO)
        : List.of(side.from(), side.dotOn(dice), side.to());
  }

  /** A stride that is short beside the diagonal, so that a rectangle can come near its end. */
  private Dot direction(Dot diagonal) {
    long extent = Math.max(Math.abs(diagonal.x()), Math.abs(diagonal.y()));
    return dice.offset(dice.magnitude(extent / 3 + 1)).stride();
  }

  /** The rectangle on a side that reaches towards a dot, made lower until it fits. */
  private List<Dot> rectangle(Dot corner, Dot side, Dot target) {
    Dot up = side.stride().normal();
    long height = target.minus(corner).along(up);
    while (Math.abs(height) > 1 && !fits(corner, side, up.times(height))) {
      height /= 2;
    }
    if (height == 0) {
      height = dice.sign();
    }
    Dot across = up.times(fits(corner, side, up.times(height)) ? height : -height);
    return Rings.parallelogram(corner, side, across);
  }

  private boolean fits(Dot corner, Dot side, Dot across) {
    return lattice.holds(corner.plus(across)) && lattice.holds(corner.plus(side).plus(across));
  }
}
