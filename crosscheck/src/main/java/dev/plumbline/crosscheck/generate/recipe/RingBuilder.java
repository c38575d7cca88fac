package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Completes what a family cares about, a vertex or a side, to a convex ring of the wanted kind. The
 * other vertices come from a source of points, or for a rectangle as near to them as right angles
 * allow. A ring may be flat or leave the lattice: the {@link CaseDraft} decides what to keep.
 */
public record RingBuilder(Kind kind, Lattice lattice, SeededRandom random) {
  private static final int MOST_CORNERS = 40;

  /** Any point of the lattice. */
  public LatticePoint anywhere() {
    return random.within(LatticePoint.ZERO, new LatticePoint(lattice.size(), lattice.size()));
  }

  /** A ring of points from the source. */
  public List<LatticePoint> from(Supplier<LatticePoint> source) {
    return at(source.get(), source);
  }

  /** A ring with this vertex. */
  List<LatticePoint> at(LatticePoint vertex, Supplier<LatticePoint> source) {
    if (kind != Kind.RECTANGLE || random.oneIn(3)) {
      return on(new RingSide(vertex, source.get()), source);
    }
    LatticePoint diagonal = source.get().minus(vertex);
    LatticePoint unit = random.oneIn(2) ? new LatticePoint(1, 0) : direction(diagonal);
    return rectangle(vertex, unit.times(diagonal.along(unit)), vertex.plus(diagonal));
  }

  /**
   * A ring with this side, as far as the lattice holds it; an upright one may just have its ends.
   */
  public List<LatticePoint> on(RingSide side, Supplier<LatticePoint> source) {
    LatticePoint a = lattice.clamp(side.from());
    LatticePoint b = lattice.clamp(side.to());
    LatticePoint apex = lattice.clamp(source.get());
    if (kind == Kind.TRIANGLE) {
      return List.of(a, b, apex);
    }
    if (kind.isRectangle()) {
      boolean slanted = a.x() != b.x() && a.y() != b.y();
      return kind == Kind.UPRIGHT && slanted ? box(a, b) : rectangle(a, b.minus(a), apex);
    }
    List<LatticePoint> points = new ArrayList<>(List.of(a, b, apex));
    for (int tries = random.between(1, 10); tries > 0; tries--) {
      LatticePoint point = lattice.clamp(source.get());
      if (LatticePoint.turn(a, b, point) == LatticePoint.turn(a, b, apex)) {
        points.add(point);
      }
    }
    return ConvexRings.hull(points);
  }

  /** The upright box with these opposite corners; for a triangle, half of it. */
  public List<LatticePoint> box(LatticePoint corner, LatticePoint opposite) {
    LatticePoint way = opposite.minus(corner);
    List<LatticePoint> box =
        ConvexRings.parallelogram(
            corner, new LatticePoint(way.x(), 0), new LatticePoint(0, way.y()));
    return kind.isRectangle() ? box : through(box);
  }

  /** A side from one point to another, or near it, on which a ring of this kind can be thin. */
  RingSide slim(LatticePoint from, LatticePoint to) {
    if (!kind.isRectangle()) {
      return new RingSide(from, to);
    }
    LatticePoint unit =
        kind == Kind.UPRIGHT ? level(random.offset(3)).stride() : random.offset(3).stride();
    return new RingSide(from, from.plus(unit.times(to.minus(from).along(unit))));
  }

  /** A ring inscribed in a circle, with many corners if the kind allows. */
  List<LatticePoint> round(LatticePoint centre, long radius) {
    if (kind == Kind.TRIANGLE || kind.isRectangle()) {
      return from(() -> centre.plus(LatticePoint.polar((double) radius, random.angle())));
    }
    List<LatticePoint> points = new ArrayList<>();
    for (long corners = 3 + random.magnitude(MOST_CORNERS - 3); corners > 0; corners--) {
      points.add(centre.plus(LatticePoint.polar((double) radius, random.angle())));
    }
    return through(points);
  }

  /** The convex ring around some points, or for a triangle the first three. Not for rectangles. */
  List<LatticePoint> through(List<LatticePoint> points) {
    List<LatticePoint> held = points.stream().map(lattice::clamp).toList();
    return kind == Kind.TRIANGLE ? held.subList(0, 3) : ConvexRings.hull(held);
  }

  /** A ring inside another, which it often touches. */
  public List<LatticePoint> inside(List<LatticePoint> outer) {
    List<RingSide> sides = RingSide.of(outer);
    if (!kind.isRectangle()) {
      return from(
          () ->
              random.oneIn(2)
                  ? random.pick(sides).pointOn(random)
                  : ConvexRings.within(outer, random));
    }
    RingSide along = part(sides.get(0));
    RingSide across = part(sides.get(1));
    LatticePoint corner = along.from().plus(across.from().minus(outer.get(1)));
    return ConvexRings.parallelogram(corner, along.vector(), across.vector());
  }

  /** A stretch of a side, which often keeps one of its ends or both. */
  public RingSide part(RingSide side) {
    LatticePoint from = random.oneIn(2) ? side.from() : side.pointOn(random);
    LatticePoint to = random.oneIn(2) ? side.to() : side.pointOn(random);
    return from.equals(to) ? side : new RingSide(from, to);
  }

  /** The ring with some corners moved a little. A rectangle can only move as a whole. */
  List<LatticePoint> nudged(List<LatticePoint> ring, long reach) {
    if (kind.isRectangle()) {
      return ConvexRings.shifted(ring, random.offset(reach));
    }
    return through(
        ring.stream()
            .map(point -> random.oneIn(3) ? point : point.plus(random.offset(reach)))
            .toList());
  }

  /** A ring of no area along a side. */
  List<LatticePoint> flat(RingSide side) {
    return kind.isRectangle()
        ? ConvexRings.parallelogram(
            side.from(),
            kind == Kind.UPRIGHT ? level(side.vector()) : side.vector(),
            LatticePoint.ZERO)
        : List.of(side.from(), side.pointOn(random), side.to());
  }

  /** The part of a vector along the axis that it is nearer to. */
  private static LatticePoint level(LatticePoint way) {
    return Math.abs(way.x()) >= Math.abs(way.y())
        ? new LatticePoint(way.x(), 0)
        : new LatticePoint(0, way.y());
  }

  /** A stride that is short beside the diagonal, so that a rectangle can come near its end. */
  private LatticePoint direction(LatticePoint diagonal) {
    long extent = Math.max(Math.abs(diagonal.x()), Math.abs(diagonal.y()));
    return random.offset(random.magnitude(extent / 3 + 1)).stride();
  }

  /** The rectangle on a side that reaches towards a point, made lower until it fits. */
  private List<LatticePoint> rectangle(
      LatticePoint corner, LatticePoint side, LatticePoint target) {
    LatticePoint up = side.stride().normal();
    long height = target.minus(corner).along(up);
    while (Math.abs(height) > 1 && !fits(corner, side, up.times(height))) {
      height /= 2;
    }
    if (height == 0) {
      height = random.sign();
    }
    LatticePoint across = up.times(fits(corner, side, up.times(height)) ? height : -height);
    return ConvexRings.parallelogram(corner, side, across);
  }

  private boolean fits(LatticePoint corner, LatticePoint side, LatticePoint across) {
    return lattice.holds(corner.plus(across)) && lattice.holds(corner.plus(side).plus(across));
  }
}
