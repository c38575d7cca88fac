package dev.plumbline.crosscheck.generate.mutation;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.limits.SharedSideFinder;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A case while it is changed. Each change is made only if it is legal, and says whether it was.
 *
 * <p>A changed polygon is valid by the OGC's rules, since many libraries take no other. The one
 * exception is a lone ring with a spike, which takes a move of its own to make.
 */
final class Mutant {
  /** No move takes a shape beyond so many vertices, or further beyond. */
  private static final int MOST_VERTICES = 64;

  final Kind kind;
  final SeededRandom random;
  final PointPicker picker;

  private final Limits limits;
  private final Count count;
  private final CaseLattice grid;
  private final List<Shape> shapes = new ArrayList<>();
  private final List<LatticeShape> drawn = new ArrayList<>();
  private SharedSideFinder taken = new SharedSideFinder();

  /** Whether {@link #taken} has the sides of the shapes as they are now. */
  private boolean filed = true;

  private boolean spiking;
  private int latest;

  /** Starts from shapes that are legal by themselves, less any that share a side unlawfully. */
  Mutant(Case parent, Limits ofOne, Count count, SeededRandom random) {
    boolean triangles = parent.shapes().stream().allMatch(Kind.TRIANGLE::includes);
    kind = ofOne.kind().orElse(triangles ? Kind.TRIANGLE : Kind.POLYGON);
    limits = ofOne;
    this.count = count;
    this.random = random;
    grid = new CaseLattice(parent.points(), limits, random);
    picker = new PointPicker(drawn, kind, grid.lattice(), random);
    parent.shapes().forEach(shape -> append(grid.read(shape), shape));
    latest = Integer.MAX_VALUE;
  }

  Case toCase() {
    return Case.of(shapes);
  }

  int size() {
    return shapes.size();
  }

  boolean isRefined() {
    return grid.isRefined();
  }

  /** Often the shape that was last added or changed, so that moves build on each other. */
  int anyIndex() {
    return latest < size() && random.oneIn(2) ? latest : random.between(0, size() - 1);
  }

  LatticeShape get(int index) {
    return drawn.get(index);
  }

  /** Adds a convex ring, from any vertex and either way round. Few flat ones are wanted. */
  boolean add(List<LatticePoint> ring) {
    return (!ConvexRings.isFlat(ring) || random.oneIn(8))
        && add(LatticeShape.of(List.of(restarted(ring))));
  }

  /** Adds a shape; to a case that is full, in the place of another. */
  boolean add(LatticeShape shape) {
    return size() >= count.most()
        ? replace(Map.of(anyIndex(), shape))
        : placed(shape, shape).filter(exact -> append(shape, exact)).isPresent();
  }

  private boolean append(LatticeShape shape, Shape exact) {
    if (limits.has(Rule.NO_SHARED_SIDES)) {
      if (!filed) {
        taken = new SharedSideFinder();
        shapes.forEach(other -> taken.add(other, 0));
        filed = true;
      }
      if (taken.add(exact, 0).isPresent()) {
        return false;
      }
    }
    latest = size();
    drawn.add(shape);
    return shapes.add(exact);
  }

  boolean drop(int index) {
    if (size() <= Math.max(1, count.least())) {
      return false;
    }
    shapes.remove(index);
    drawn.remove(index);
    filed = false;
    return true;
  }

  boolean swap(int first, int second) {
    Collections.swap(shapes, first, second);
    Collections.swap(drawn, first, second);
    return first != second;
  }

  /** Changes a random shape. */
  boolean changeShape(UnaryOperator<LatticeShape> change) {
    int index = anyIndex();
    LatticeShape changed = change.apply(get(index));
    return !changed.equals(get(index)) && replace(Map.of(index, changed));
  }

  /** Changes a random ring, which is handed over as a copy that may be written to. */
  boolean changeRing(UnaryOperator<List<LatticePoint>> change) {
    return changeShape(
        shape -> {
          List<List<List<LatticePoint>>> parts = new ArrayList<>(shape.polygons());
          int part = random.between(0, parts.size() - 1);
          List<List<LatticePoint>> rings = new ArrayList<>(parts.get(part));
          int index = random.between(0, rings.size() - 1);
          List<LatticePoint> ring = change.apply(new ArrayList<>(rings.get(index)));
          rings.set(index, ring);
          if (ring.size() < 3) {
            // A ring that is worn away goes, and a shell takes its holes along.
            rings.subList(index, index == 0 ? rings.size() : index + 1).clear();
          }
          parts.set(part, rings);
          parts.removeIf(List::isEmpty);
          return new LatticeShape(parts);
        });
  }

  /** As {@link #changeRing}, for a change that makes the ring run back along itself. */
  boolean spikeRing(UnaryOperator<List<LatticePoint>> change) {
    spiking = true;
    boolean changed = changeRing(change);
    spiking = false;
    return changed;
  }

  /** Moves the vertices of one shape, or of every shape. */
  boolean changeOneOrAll(UnaryOperator<LatticePoint> move) {
    if (random.oneIn(2)) {
      return changeShape(shape -> shape.map(move));
    }
    Map<Integer, LatticeShape> changed = new HashMap<>();
    for (int i = 0; i < size(); i++) {
      LatticeShape moved = get(i).map(move);
      if (!moved.equals(get(i))) {
        changed.put(i, moved);
      }
    }
    return !changed.isEmpty() && replace(changed);
  }

  /** The ring from a random vertex, and either way round. */
  List<LatticePoint> restarted(List<LatticePoint> ring) {
    List<LatticePoint> turned = new ArrayList<>(ring);
    Collections.rotate(turned, random.between(0, ring.size() - 1));
    if (random.oneIn(2)) {
      Collections.reverse(turned);
    }
    return turned;
  }

  /** Puts these shapes in the places of others, all or none. */
  boolean replace(Map<Integer, LatticeShape> changed) {
    List<Shape> next = new ArrayList<>(shapes);
    for (Map.Entry<Integer, LatticeShape> entry : changed.entrySet()) {
      Optional<Shape> exact = placed(entry.getValue(), get(entry.getKey()));
      if (exact.isEmpty()) {
        return false;
      }
      latest = entry.getKey();
      next.set(latest, exact.get());
    }
    if (limits.has(Rule.NO_SHARED_SIDES) && SharedSideFinder.first(Case.of(next)).isPresent()) {
      return false;
    }
    Collections.copy(shapes, next);
    changed.forEach(drawn::set);
    filed = false;
    return true;
  }

  /** The shape in the plane, if it is legal by itself. */
  private Optional<Shape> placed(LatticeShape shape, LatticeShape before) {
    Lattice lattice = grid.lattice();
    List<LatticePoint> points = shape.points();
    boolean grows = points.size() > MOST_VERTICES && points.size() > before.points().size();
    if (points.isEmpty() || grows || !points.stream().allMatch(lattice::holds)) {
      return Optional.empty();
    }
    List<List<LatticePoint>> rings = shape.rings();
    boolean lenient = rings.size() == 1 && (spiking || hasSpike(before.rings().get(0)));
    // A triangle is valid unless it is flat, and the limits decide on that.
    boolean checked = kind == Kind.POLYGON && points.size() > 3 && !lenient && !isPlain(shape);
    Limits rules = checked ? limits.with(Rule.VALID) : limits;
    try {
      return Optional.of(shape.placed(lattice.placement()))
          .filter(exact -> rules.allows(Case.of(List.of(exact))));
    } catch (InvalidPolygonException e) {
      return Optional.empty();
    }
  }

  /** One small polygon in which no vertex is on another side. Unless sides cross, it is valid. */
  private static boolean isPlain(LatticeShape shape) {
    List<LatticePoint> points = shape.points();
    if (shape.polygons().size() > 1 || points.size() > MOST_VERTICES) {
      return false;
    }
    for (List<LatticePoint> ring : shape.rings()) {
      for (RingSide side : RingSide.of(ring)) {
        int on = 0;
        for (LatticePoint point : points) {
          boolean between = side.from().compareTo(point) * side.to().compareTo(point) <= 0;
          on += between && LatticePoint.turn(side.from(), side.to(), point) == 0 ? 1 : 0;
        }
        if (on > 2) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean hasSpike(List<LatticePoint> ring) {
    for (int i = 0; i < ring.size(); i++) {
      LatticePoint a = ring.get(i);
      LatticePoint tip = ring.get((i + 1) % ring.size());
      LatticePoint b = ring.get((i + 2) % ring.size());
      if (LatticePoint.turn(a, tip, b) == 0 && a.compareTo(tip) * b.compareTo(tip) > 0) {
        return true;
      }
    }
    return false;
  }
}
