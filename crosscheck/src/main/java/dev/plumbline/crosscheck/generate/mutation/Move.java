package dev.plumbline.crosscheck.generate.mutation;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One small change to a case. Those that add shapes outweigh the rest, so cases tend to grow. */
enum Move {
  ADD_BOX(4),
  ADD_TRIANGLE(3),
  ADD_AGAINST_SIDE(3),
  COPY_SHAPE(2),
  DROP_SHAPE(3),
  SHIFT_SHAPE(1),
  SWAP_SHAPES(1),
  MOVE_LINE(4),
  MIRROR(3),
  RESTART_RING(1),
  MOVE_VERTEX(4),
  NUDGE(2),
  ADD_VERTEX(3),
  DROP_VERTEX(2),
  ADD_SPIKE(4),
  SPLIT_SHAPE(2),
  ADD_PART(2),
  CUT_HOLE(2);

  private final int weight;

  Move(int weight) {
    this.weight = weight;
  }

  /** The moves that can keep a shape of this kind, each as often as it should be tried. */
  static List<Move> weighted(Kind kind) {
    return Arrays.stream(values())
        .filter(move -> move.suits(kind))
        .flatMap(move -> Collections.nCopies(move.weight, move).stream())
        .toList();
  }

  boolean addsShape() {
    return this == ADD_BOX
        || this == ADD_TRIANGLE
        || this == ADD_AGAINST_SIDE
        || this == COPY_SHAPE;
  }

  private boolean suits(Kind kind) {
    return switch (this) {
      case MOVE_VERTEX -> !kind.isRectangle();
      case ADD_VERTEX, DROP_VERTEX, SPLIT_SHAPE -> kind == Kind.CONVEX || kind == Kind.POLYGON;
      case ADD_SPIKE, ADD_PART, CUT_HOLE -> kind == Kind.POLYGON;
      default -> true;
    };
  }

  /** Makes the move at a random place, if it is legal there. */
  boolean tryOn(Mutant mutant) {
    PointPicker picker = mutant.picker;
    return switch (this) {
      case ADD_BOX -> mutant.add(picker.box());
      case ADD_TRIANGLE -> mutant.add(picker.triangle());
      case ADD_AGAINST_SIDE -> mutant.add(picker.againstSide());
      case COPY_SHAPE ->
          mutant.add(shifted(mutant.get(mutant.anyIndex()), at -> picker.vertex(), mutant));
      case DROP_SHAPE -> mutant.drop(mutant.anyIndex());
      case SHIFT_SHAPE -> mutant.changeShape(shape -> shifted(shape, at -> picker.point(), mutant));
      case SWAP_SHAPES -> mutant.swap(mutant.anyIndex(), mutant.anyIndex());
      case MOVE_LINE -> moveLine(mutant);
      case MIRROR -> mirror(mutant);
      case RESTART_RING -> mutant.changeRing(mutant::restarted);
      case MOVE_VERTEX -> moveVertex(mutant, at -> picker.point());
      case NUDGE ->
          (mutant.kind.isRectangle() || mutant.random.oneIn(3))
              ? mutant.changeShape(shape -> shifted(shape, picker::nudged, mutant))
              : moveVertex(mutant, picker::nudged);
      case ADD_VERTEX -> mutant.changeRing(ring -> withVertex(ring, mutant));
      case DROP_VERTEX -> mutant.changeRing(ring -> withoutVertex(ring, mutant.random));
      case ADD_SPIKE -> mutant.spikeRing(ring -> withSpike(ring, mutant));
      case SPLIT_SHAPE -> split(mutant);
      case ADD_PART -> mutant.changeShape(shape -> withPart(shape, mutant));
      case CUT_HOLE -> mutant.changeShape(shape -> withHole(shape, mutant));
    };
  }

  /** The whole shape, moved so that one of its vertices comes to a target. */
  private static LatticeShape shifted(
      LatticeShape shape, UnaryOperator<LatticePoint> target, Mutant mutant) {
    LatticePoint vertex = mutant.random.pick(shape.points());
    return shape.map(target.apply(vertex).minus(vertex)::plus);
  }

  /** Gives the vertices with some x another, or likewise for y. */
  private static boolean moveLine(Mutant mutant) {
    LatticePoint from = mutant.picker.vertex();
    LatticePoint to = mutant.random.oneIn(2) ? mutant.picker.point() : mutant.picker.nudged(from);
    return mutant.changeOneOrAll(
        mutant.random.oneIn(2)
            ? at -> at.x() == from.x() ? new LatticePoint(to.x(), at.y()) : at
            : at -> at.y() == from.y() ? new LatticePoint(at.x(), to.y()) : at);
  }

  /** Mirrors the whole case, or one shape. A sweep meets the same ties in another order then. */
  private static boolean mirror(Mutant mutant) {
    long size = mutant.picker.lattice().size();
    return mutant.changeOneOrAll(
        switch (mutant.random.between(0, 2)) {
          case 0 -> at -> new LatticePoint(size - at.x(), at.y());
          case 1 -> at -> new LatticePoint(at.x(), size - at.y());
          default -> at -> new LatticePoint(at.y(), at.x());
        });
  }

  private static boolean moveVertex(Mutant mutant, UnaryOperator<LatticePoint> target) {
    return mutant.changeRing(
        ring -> {
          int index = mutant.random.between(0, ring.size() - 1);
          ring.set(index, target.apply(ring.get(index)));
          return mutant.kind == Kind.CONVEX ? ConvexRings.hull(ring) : ring;
        });
  }

  /** The new vertex goes into the side that it lengthens least, which seldom tangles the ring. */
  private static List<LatticePoint> withVertex(List<LatticePoint> ring, Mutant mutant) {
    LatticePoint vertex = mutant.picker.point();
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ring.size(); i++) {
      LatticePoint from = ring.get(i);
      LatticePoint to = ring.get((i + 1) % ring.size());
      double detour = distance(from, vertex) + distance(vertex, to) - distance(from, to);
      if (detour < least) {
        least = detour;
        best = i;
      }
    }
    if (!ring.contains(vertex)) {
      ring.add(best + 1, vertex);
    }
    return mutant.kind == Kind.CONVEX ? ConvexRings.hull(ring) : ring;
  }

  private static double distance(LatticePoint a, LatticePoint b) {
    LatticePoint way = a.minus(b);
    return Math.sqrt((double) way.x() * way.x() + (double) way.y() * way.y());
  }

  private static List<LatticePoint> withoutVertex(List<LatticePoint> ring, SeededRandom random) {
    ring.remove(random.between(0, ring.size() - 1));
    return ring;
  }

  /** A side overshoots to a vertex on its line, or the ring goes out to some point and back. */
  private static List<LatticePoint> withSpike(List<LatticePoint> ring, Mutant mutant) {
    int index = mutant.random.between(0, ring.size() - 1);
    if (mutant.random.oneIn(4)) {
      ring.addAll(index, List.of(ring.get(index), mutant.picker.point()));
      return ring;
    }
    for (int i = 0; i < ring.size(); i++) {
      int end = (index + i + 1) % ring.size();
      List<LatticePoint> tips =
          mutant.picker.inLine(ring.get((index + i) % ring.size()), ring.get(end));
      if (!tips.isEmpty()) {
        ring.add(end, mutant.random.pick(tips));
        return ring;
      }
    }
    LatticePoint end = ring.get(index);
    LatticePoint unit = end.minus(ring.get(Math.floorMod(index - 1, ring.size()))).stride();
    long strides = Math.max(1, Math.abs(mutant.picker.point().minus(end).along(unit)));
    ring.add(index, end.plus(unit.times(strides)));
    return ring;
  }

  /** Cuts a shape in two along some x or y. Their union stays, and a solver must join them. */
  private static boolean split(Mutant mutant) {
    int index = mutant.anyIndex();
    LatticeShape shape = mutant.get(index);
    LatticePoint at = ConvexRings.within(shape.rings().get(0), mutant.random);
    long size = mutant.picker.lattice().size();
    List<LatticePoint> half =
        mutant
            .picker
            .builder(Kind.RECTANGLE)
            .box(
                LatticePoint.ZERO,
                mutant.random.oneIn(2)
                    ? new LatticePoint(at.x(), size)
                    : new LatticePoint(size, at.y()));
    LatticeShape near = overlaid(shape, half, Overlay::intersectionShape);
    if (near.polygons().isEmpty() || !mutant.add(overlaid(shape, half, Overlay::differenceShape))) {
      return false;
    }
    mutant.replace(Map.of(index, near));
    return true;
  }

  /** A ring that is apart from the shape becomes a further part, and any other merges with it. */
  private static LatticeShape withPart(LatticeShape shape, Mutant mutant) {
    PointPicker picker = mutant.picker;
    return overlaid(
        shape, mutant.random.oneIn(2) ? picker.box() : picker.triangle(), Overlay::unionShape);
  }

  /** A ring within the shape becomes a hole, and any other makes a dent or cuts it in two. */
  private static LatticeShape withHole(LatticeShape shape, Mutant mutant) {
    List<LatticePoint> hull = ConvexRings.hull(mutant.random.pick(shape.polygons()).get(0));
    List<LatticePoint> ring =
        mutant.random.oneIn(2)
            ? mutant.picker.box()
            : mutant.picker.builder(Kind.TRIANGLE).inside(hull);
    return overlaid(shape, ring, Overlay::differenceShape);
  }

  private static LatticeShape overlaid(
      LatticeShape shape, List<LatticePoint> convex, Function<Overlay, Shape> operation) {
    Shape other = LatticeShape.of(List.of(convex)).exact();
    return shape
        .ifValid()
        .map(exact -> operation.apply(Overlay.of(exact, other).withThreads(1)))
        .map(LatticeShape::rounding)
        .orElse(shape);
  }
}
