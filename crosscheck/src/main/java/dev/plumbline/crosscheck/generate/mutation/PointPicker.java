package dev.plumbline.crosscheck.generate.mutation;

import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.recipe.RingBuilder;
import java.util.List;

/**
 * Picks points that tie with what a case has already, and makes small rings of them.
 *
 * @param shapes the case as it is now, with at least one shape
 */
record PointPicker(List<LatticeShape> shapes, Kind kind, Lattice lattice, SeededRandom random) {
  /** A vertex, an x and a y of two, a point of a side, a crossing, or now and then any point. */
  LatticePoint point() {
    return lattice.clamp(
        switch (random.between(0, 11)) {
          case 0, 1, 2 -> vertex();
          case 3, 4, 5 -> new LatticePoint(vertex().x(), vertex().y());
          case 6 -> side().pointOn(random);
          case 7 -> side().pointNear(random);
          case 8 -> crossing(side(), side());
          case 9 -> random.oneIn(2) ? side().pointBeside(random) : nudged(vertex());
          default -> builder(kind).anywhere();
        });
  }

  LatticePoint vertex() {
    return side().from();
  }

  /** The other vertices on the line through two points. */
  List<LatticePoint> inLine(LatticePoint a, LatticePoint b) {
    return shapes.stream()
        .flatMap(shape -> shape.points().stream())
        .filter(at -> LatticePoint.turn(a, b, at) == 0 && !at.equals(a) && !at.equals(b))
        .toList();
  }

  LatticePoint nudged(LatticePoint point) {
    return lattice.clamp(point.plus(random.offset(random.oneIn(4) ? 3 : 1)));
  }

  private RingSide side() {
    List<LatticePoint> ring = random.pick(random.pick(random.pick(shapes).polygons()));
    int index = random.between(0, ring.size() - 1);
    return new RingSide(ring.get(index), ring.get((index + 1) % ring.size()));
  }

  /** Where the second side's line meets the first side, rounded; or else an end of the first. */
  private static LatticePoint crossing(RingSide side, RingSide other) {
    double share =
        cross(other.from().minus(side.from()), other.vector())
            / cross(side.vector(), other.vector());
    return share > 0 && share < 1 ? side.from().towards(side.to(), share) : side.from();
  }

  private static double cross(LatticePoint a, LatticePoint b) {
    return (double) a.x() * b.y() - (double) a.y() * b.x();
  }

  /** An upright box, which is often a thin bar; half of one where shapes are triangles. */
  List<LatticePoint> box() {
    LatticePoint corner = point();
    LatticePoint far = point();
    LatticePoint near = corner.plus(new LatticePoint(random.sign(), random.sign()));
    return builder(kind)
        .box(
            corner,
            switch (random.between(0, 5)) {
              case 0 -> new LatticePoint(near.x(), far.y());
              case 1 -> new LatticePoint(far.x(), near.y());
              default -> far;
            });
  }

  /** A triangle; a rectangle at any angle where shapes are rectangles. */
  List<LatticePoint> triangle() {
    return simplest().from(this::point);
  }

  /** The same, against a side or a part of one. */
  List<LatticePoint> againstSide() {
    return simplest().on(simplest().part(side()), this::point);
  }

  private RingBuilder simplest() {
    return builder(kind.isRectangle() ? kind : Kind.TRIANGLE);
  }

  RingBuilder builder(Kind of) {
    return new RingBuilder(of, lattice, random);
  }
}
