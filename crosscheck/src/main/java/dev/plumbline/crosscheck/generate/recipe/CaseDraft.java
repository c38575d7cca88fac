package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One case while it is drawn. Shapes are added one at a time, and each is legal beside those before
 * it, so a clash costs one shape a nudge or a redraw, and the rest keep their family's character.
 */
public final class CaseDraft {
  /** Proposals for one shape: first the family's, then any that overlaps, then any at all. */
  private static final int FAMILY_TRIES = 64;

  private static final int OVERLAP_TRIES = 128;
  private static final int ALL_TRIES = 256;
  private static final int NUDGES = 3;

  final Kind kind;
  final Lattice lattice;
  final SeededRandom random;
  final RingBuilder builder;

  /** How many shapes the case is meant to have. */
  final int count;

  private final Limits limits;
  private final boolean needsArea;
  private final VertexCounts counts;
  private boolean overlapping;
  private final List<List<LatticePoint>> rings = new ArrayList<>();
  private final Set<List<LatticePoint>> sized = new HashSet<>();
  private final List<LatticeShape> drawn = new ArrayList<>();
  private final List<RingSide> sides = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final SideIndex taken = new SideIndex();

  /**
   * The polygons that a convex ring stands for. A ring that comes again gets the same dents and
   * holes, so that a duplicate stays one.
   */
  private final Map<List<LatticePoint>, LatticeShape> carvings = new HashMap<>();

  /** A point that every shape should surround, where they are meant to overlap. */
  private @Nullable LatticePoint common;

  public CaseDraft(
      Limits limits, Operation operation, int count, Lattice lattice, SeededRandom random) {
    this.limits = limits;
    this.count = count;
    this.lattice = lattice;
    this.random = random;
    kind = limits.kind().orElse(Kind.TRIANGLE);
    builder = new RingBuilder(kind, lattice, random);
    needsArea = operation.needsArea();
    counts = new VertexCounts(limits, new RingResizer(lattice, random));
    // Shapes that only touch have no intersection, but are a hard case of a difference or an xor.
    overlapping =
        operation.subtracts() ? random.oneIn(2) : operation.intersects() && !random.oneIn(6);
  }

  /** Draws the shapes that a recipe proposes. There are fewer if the lattice has no more room. */
  public Case draw(Supplier<List<LatticePoint>> recipe) {
    long side = lattice.size();
    boolean room =
        counts.haveRoom()
            && isWideEnough(
                ConvexRings.parallelogram(
                    new LatticePoint(0, 0), new LatticePoint(side, 0), new LatticePoint(0, side)));
    while (room && shapes.size() < count) {
      room = addShape(recipe);
    }
    // A recipe builds each shape on earlier ones, and solvers should meet them in either order.
    for (int i = shapes.size() - 1; i > 0; i--) {
      Collections.swap(shapes, i, random.between(0, i));
    }
    return Case.of(shapes);
  }

  boolean isEmpty() {
    return rings.isEmpty();
  }

  /** How many vertices to give a shape, for a recipe that would give it the usual number. */
  int vertices(int usual) {
    return counts.wanted(usual);
  }

  boolean maySidesOverlap() {
    return !limits.has(Rule.NO_SHARED_SIDES);
  }

  /** The convex ring of a shape drawn earlier. */
  List<LatticePoint> earlierRing() {
    return random.pick(rings);
  }

  LatticeShape earlierShape() {
    return random.pick(drawn);
  }

  /**
   * For a recipe whose shapes meet in a way of its own, which a common point would rule out.
   * Returns whether they were meant to overlap.
   */
  boolean leaveOverlapToRecipe() {
    boolean meant = overlapping;
    overlapping = false;
    return meant;
  }

  /**
   * The proposal for a shape that a recipe has made in full. It is taken as it is if the limits
   * allow, and else as much of it as they do: one shell, its hull, or three of its vertices.
   */
  List<LatticePoint> whole(LatticeShape shape) {
    return proposal(shape, allowed -> allowed.ifValid().filter(Limits::hasArea).isPresent());
  }

  /** As {@link #whole}, for a shape whose rings are known to be valid and to have area. */
  List<LatticePoint> valid(LatticeShape shape) {
    return proposal(shape, allowed -> true);
  }

  private List<LatticePoint> proposal(LatticeShape shape, Predicate<LatticeShape> isSolid) {
    if (shape.polygons().isEmpty() || !shape.points().stream().allMatch(lattice::holds)) {
      return builder.from(builder::anywhere);
    }
    LatticeShape allowed =
        limits.has(Rule.NO_HOLES) ? LatticeShape.of(shape.rings().subList(0, 1)) : shape;
    List<LatticePoint> points = new ArrayList<>(allowed.points());
    Collections.rotate(points, random.between(0, points.size() - 1));
    List<LatticePoint> ring = builder.through(points);
    if (kind == Kind.POLYGON && isSolid.test(allowed)) {
      carvings.put(ring, allowed);
    }
    return ring;
  }

  /** The proposal for a convex ring that is to get no dents or holes. */
  List<LatticePoint> plain(List<LatticePoint> ring) {
    carvings.put(ring, LatticeShape.of(List.of(ring)));
    return ring;
  }

  /** A side of a shape drawn earlier, in either direction. */
  RingSide earlierSide() {
    RingSide side = random.pick(sides);
    return random.oneIn(2) ? side : side.reversed();
  }

  /** The point that shapes have in common, if they are meant to, and else a random one. */
  LatticePoint focus() {
    return common != null ? common : builder.anywhere();
  }

  private boolean addShape(Supplier<List<LatticePoint>> recipe) {
    for (int tries = 0; tries < ALL_TRIES; tries++) {
      List<LatticePoint> ring =
          tries < FAMILY_TRIES ? recipe.get() : builder.from(builder::anywhere);
      boolean mustOverlap = overlapping && tries < OVERLAP_TRIES;
      if (!ring.stream().allMatch(lattice::holds) || (mustOverlap && !overlaps(ring))) {
        continue;
      }
      if (add(ring)) {
        return true;
      }
      for (int i = 0; i < NUDGES; i++) {
        List<LatticePoint> near = builder.nudged(ring, 1 + tries * tries / 4);
        if (near.stream().allMatch(lattice::holds)
            && (!mustOverlap || overlaps(near))
            && add(near)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The first shape chooses the common point, which must lie well inside it. */
  private boolean overlaps(List<LatticePoint> ring) {
    if (isEmpty() || common == null) {
      common = ConvexRings.within(ring, random);
    }
    return ConvexRings.surrounds(ring, common);
  }

  private boolean add(List<LatticePoint> proposal) {
    if (ConvexRings.isFlat(proposal) && (limits.has(Rule.NO_FLAT) || (needsArea && isEmpty()))) {
      return false;
    }
    List<LatticePoint> ring = counts.mayVary() ? resized(proposal) : proposal;
    LatticeShape shape =
        kind == Kind.POLYGON
            ? carvings.computeIfAbsent(ring, this::carve)
            : LatticeShape.of(List.of(ring));
    if (limits.has(Rule.NO_FLAT_CORNERS)) {
      shape = shape.withoutFlatCorners();
      if (shape.rings().stream()
          .anyMatch(r -> r.size() < 3 || new HashSet<>(r).size() < r.size())) {
        return false;
      }
    }
    if (!counts.allow(shape)) {
      return false;
    }
    if (limits.minSize().isPresent() && !isWideEnough(shape.points())) {
      return false;
    }
    List<RingSide> outline = new ArrayList<>();
    for (List<List<LatticePoint>> polygon : shape.polygons()) {
      polygon.forEach(part -> outline.addAll(RingSide.of(part)));
    }
    if (!maySidesOverlap() && !taken.addAll(outline)) {
      return false;
    }
    rings.add(ring);
    if (counts.mayVary()) {
      sized.add(ring);
    }
    drawn.add(shape);
    sides.addAll(outline);
    List<Polygon> polygons = new ArrayList<>();
    for (List<List<LatticePoint>> polygon : shape.polygons()) {
      List<List<Point>> placed = polygon.stream().map(this::place).toList();
      polygons.add(Polygon.of(placed.get(0), placed.subList(1, placed.size())));
    }
    shapes.add(Shape.of(polygons));
    return true;
  }

  /** A duplicate stays one, and what a recipe has made in full is left alone if it may be. */
  private List<LatticePoint> resized(List<LatticePoint> proposal) {
    LatticeShape made = carvings.get(proposal);
    if (sized.contains(proposal) || (made != null && counts.allow(made))) {
      return proposal;
    }
    carvings.remove(proposal);
    return counts.resize(proposal, shape -> whole(LatticeShape.of(List.of(shape))));
  }

  private boolean isWideEnough(List<LatticePoint> points) {
    return limits.minSize().isEmpty()
        || limits.isWideEnough(points.stream().map(lattice.placement()).toList());
  }

  private LatticeShape carve(List<LatticePoint> ring) {
    return LatticeShape.of(
        new PolygonCarver(random, !limits.has(Rule.NO_HOLES), counts.most())
            .carve(ring, common != null ? common : ring.get(0)));
  }

  /** The ring in the plane, from any of its vertices and either way round. */
  private List<Point> place(List<LatticePoint> ring) {
    int start = random.between(0, ring.size() - 1);
    int direction = random.sign();
    List<Point> points = new ArrayList<>(ring.size());
    for (int i = 0; i < ring.size(); i++) {
      LatticePoint point = ring.get(Math.floorMod(start + direction * i, ring.size()));
      points.add(lattice.placement().apply(point));
    }
    return points;
  }
}
