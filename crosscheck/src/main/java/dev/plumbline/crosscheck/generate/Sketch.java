package dev.plumbline.crosscheck.generate;

import dev.plumbline.crosscheck.generate.Limits.Rule;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One case while it is drawn. Shapes are added one at a time, and each is legal beside those before
 * it, so a clash costs one shape a nudge or a redraw, and the rest keep their family's character.
 */
final class Sketch {
  /** Proposals for one shape: first the family's, then any that overlaps, then any at all. */
  private static final int FAMILY_TRIES = 64;

  private static final int OVERLAP_TRIES = 128;
  private static final int ALL_TRIES = 256;
  private static final int NUDGES = 3;

  final Kind kind;
  final Lattice lattice;
  final Dice dice;
  final Pen pen;

  /** How many shapes the case is meant to have. */
  final int count;

  private final Limits limits;
  private final boolean needsArea;
  private final boolean overlapping;
  private final List<List<Dot>> rings = new ArrayList<>();
  private final List<Side> sides = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final TakenSides taken = new TakenSides();

  /** A ring that comes again gets the same dents and holes, so that a duplicate stays one. */
  private final Map<List<Dot>, List<List<Dot>>> carvings = new HashMap<>();

  /** A dot that every shape should surround, where an intersection is to be measured. */
  private @Nullable Dot common;

  Sketch(Limits limits, Operation operation, int count, Lattice lattice, Dice dice) {
    this.limits = limits;
    this.count = count;
    this.lattice = lattice;
    this.dice = dice;
    kind = limits.kind().orElse(Kind.TRIANGLE);
    pen = new Pen(kind, lattice, dice);
    needsArea = operation.needsArea();
    overlapping = operation.intersects() && !dice.oneIn(6);
  }

  /** Draws the shapes that a recipe proposes. There are fewer if the lattice has no more room. */
  Case draw(Supplier<List<Dot>> recipe) {
    boolean room = true;
    while (room && shapes.size() < count) {
      room = addShape(recipe);
    }
    // A recipe leans each shape on earlier ones, and solvers should meet them in either order.
    for (int i = shapes.size() - 1; i > 0; i--) {
      Collections.swap(shapes, i, dice.between(0, i));
    }
    return new Case(shapes);
  }

  boolean isEmpty() {
    return rings.isEmpty();
  }

  boolean maySidesOverlap() {
    return !limits.has(Rule.NO_SHARED_SIDES);
  }

  /** The convex ring of a shape drawn earlier. */
  List<Dot> earlierRing() {
    return dice.pick(rings);
  }

  /** A side of a shape drawn earlier, in either direction. */
  Side earlierSide() {
    Side side = dice.pick(sides);
    return dice.oneIn(2) ? side : side.reversed();
  }

  /** The dot that shapes have in common, if they are meant to, and else a random one. */
  Dot focus() {
    return common != null ? common : pen.anywhere();
  }

  private boolean addShape(Supplier<List<Dot>> recipe) {
    for (int tries = 0; tries < ALL_TRIES; tries++) {
      List<Dot> ring = tries < FAMILY_TRIES ? recipe.get() : pen.from(pen::anywhere);
      boolean mustOverlap = overlapping && tries < OVERLAP_TRIES;
      if (!ring.stream().allMatch(lattice::holds) || (mustOverlap && !overlaps(ring))) {
        continue;
      }
      if (add(ring)) {
        return true;
      }
      for (int i = 0; i < NUDGES; i++) {
        List<Dot> near = pen.nudged(ring, 1 + tries * tries / 4);
        if (near.stream().allMatch(lattice::holds)
            && (!mustOverlap || overlaps(near))
            && add(near)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The first shape chooses the common dot, which must lie well inside it. */
  private boolean overlaps(List<Dot> ring) {
    if (isEmpty() || common == null) {
      common = Rings.within(ring, dice);
    }
    return Rings.surrounds(ring, common);
  }

  private boolean add(List<Dot> ring) {
    if (Rings.isFlat(ring) && (limits.has(Rule.NO_FLAT) || (needsArea && isEmpty()))) {
      return false;
    }
    List<List<Dot>> polygon =
        kind == Kind.POLYGON ? carvings.computeIfAbsent(ring, this::carve) : List.of(ring);
    List<Side> outline = new ArrayList<>();
    polygon.forEach(part -> outline.addAll(Side.of(part)));
    if (!maySidesOverlap() && !taken.take(outline)) {
      return false;
    }
    rings.add(ring);
    sides.addAll(outline);
    List<List<Point>> placed = polygon.stream().map(this::place).toList();
    shapes.add(Shape.of(Polygon.of(placed.get(0), placed.subList(1, placed.size()))));
    return true;
  }

  private List<List<Dot>> carve(List<Dot> ring) {
    return new Carver(dice, !limits.has(Rule.NO_HOLES))
        .carve(ring, common != null ? common : ring.get(0));
  }

  /** The ring in the plane, from any of its vertices and either way round. */
  private List<Point> place(List<Dot> ring) {
    int start = dice.between(0, ring.size() - 1);
    int direction = dice.sign();
    List<Point> points = new ArrayList<>(ring.size());
    for (int i = 0; i < ring.size(); i++) {
      Dot dot = ring.get(Math.floorMod(start + direction * i, ring.size()));
      points.add(lattice.placement().apply(dot));
    }
    return points;
  }
}
