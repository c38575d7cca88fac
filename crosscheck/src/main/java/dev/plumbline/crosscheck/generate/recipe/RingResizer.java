package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Gives a convex ring another number of vertices. A ring that grows keeps all its vertices and
 * about half of its sides, and with them the contacts that its family made.
 */
record RingResizer(Lattice lattice, SeededRandom random) {
  /** Rounds of bulging that may add nothing, before the ring is taken to be full. */
  private static final int IDLE_ROUNDS = 3;

  /** A ring with the wanted number of corners, or with fewer if it has no room for them. */
  List<LatticePoint> resize(List<LatticePoint> convex, int wanted) {
    List<LatticePoint> ring = new ArrayList<>(ConvexRings.hull(convex));
    if (ConvexRings.isFlat(ring)) {
      return ring;
    }
    while (ring.size() > wanted) {
      ring.remove(random.between(0, ring.size() - 1));
    }
    Set<LatticePoint> spared = new HashSet<>();
    ring.stream().filter(corner -> random.oneIn(2)).forEach(spared::add);
    spared.remove(random.pick(ring));
    for (int idle = 0; ring.size() < wanted && idle < IDLE_ROUNDS; ) {
      List<LatticePoint> grown = bulged(ring, spared, wanted - ring.size());
      idle = grown.size() == ring.size() ? idle + 1 : 0;
      ring = grown;
    }
    return ring;
  }

  /** Adds up to so many corners, one beside each side that does not start at a spared corner. */
  private List<LatticePoint> bulged(List<LatticePoint> ring, Set<LatticePoint> spared, int most) {
    int size = ring.size();
    List<LatticePoint> grown = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      LatticePoint before = i == 0 ? ring.get(size - 1) : grown.get(grown.size() - 1);
      grown.add(ring.get(i));
      LatticePoint after = i == size - 1 ? grown.get(1) : ring.get((i + 2) % size);
      if (grown.size() - i <= most && !spared.contains(ring.get(i))) {
        apex(before, new RingSide(ring.get(i), ring.get((i + 1) % size)), after)
            .ifPresent(grown::add);
      }
    }
    return grown;
  }

  /** It takes about a quarter of the turn at each end, as the middle of a circle's arc does. */
  private Optional<LatticePoint> apex(LatticePoint before, RingSide side, LatticePoint after) {
    double turn =
        Math.min(
            angle(side.from().minus(before), side.vector()),
            angle(side.vector(), after.minus(side.to())));
    return DoubleStream.of(1, 0.3, 2, 0.05)
        .map(share -> share * turn * (0.15 + 0.2 * random.share()))
        .mapToObj(angle -> side.from().plus(side.vector().turned(-angle, 0.5)))
        .filter(
            apex ->
                lattice.holds(apex)
                    && LatticePoint.turn(before, side.from(), apex) > 0
                    && LatticePoint.turn(side.from(), apex, side.to()) > 0
                    && LatticePoint.turn(apex, side.to(), after) > 0)
        .findFirst();
  }

  private static double angle(LatticePoint from, LatticePoint to) {
    return StrictMath.atan2(
        (double) from.x() * to.y() - (double) from.y() * to.x(),
        (double) from.x() * to.x() + (double) from.y() * to.y());
  }

  /**
   * No convex ring of the lattice has more corners. They grow as 3.53 times its size to the 2/3.
   */
  long mostCorners() {
    return 4 + (long) (4 * StrictMath.pow((double) lattice.size(), 2.0 / 3));
  }

  /**
   * A ring whose sides are the shortest vectors of different directions, times a factor. It needs
   * the least room for its corners, and if the lattice has less, it has fewer.
   */
  List<LatticePoint> densest(int wanted) {
    List<LatticePoint> sides = new ArrayList<>();
    LatticePoint extent = LatticePoint.ZERO;
    for (long length = 1; 2 * sides.size() < wanted && length <= lattice.size(); length++) {
      int before = sides.size();
      for (long x = 1 - length; x <= length && 2 * sides.size() < wanted; x++) {
        LatticePoint side = new LatticePoint(x, length - Math.abs(x));
        LatticePoint larger = extent.plus(new LatticePoint(Math.abs(x), side.y()));
        if (side.strides() == 1 && lattice.holds(larger)) {
          sides.add(side);
          extent = larger;
        }
      }
      if (sides.size() == before) {
        break;
      }
    }
    long size = lattice.size();
    long most = size / Math.max(1, Math.max(extent.x(), extent.y()));
    long factor = random.between(most / 2 + 1, most);
    sides.sort((a, b) -> LatticePoint.turn(LatticePoint.ZERO, b, a));
    LatticePoint room = new LatticePoint(size, size).minus(extent.times(factor));
    LatticePoint at = random.within(LatticePoint.ZERO, room);
    List<LatticePoint> ring = new ArrayList<>();
    LatticePoint corner = LatticePoint.ZERO;
    for (int i = 0; i < 2 * sides.size(); i++) {
      ring.add(corner);
      corner = corner.plus(sides.get(i % sides.size()).times(i < sides.size() ? factor : -factor));
    }
    long left = ring.stream().mapToLong(LatticePoint::x).min().orElse(0);
    return ConvexRings.shifted(
        ring.subList(0, Math.min(wanted, ring.size())), at.minus(new LatticePoint(left, 0)));
  }

  /** A ring that is not convex: random points, in the order of their directions from the middle. */
  List<LatticePoint> starShaped(int wanted) {
    NavigableMap<Double, LatticePoint> ring = new TreeMap<>();
    for (long tries = 8L * wanted; tries > 0 && ring.size() < wanted; tries--) {
      LatticePoint way = random.offset(lattice.size() / 2);
      double direction = angle(new LatticePoint(1, 0), way.stride());
      if (!way.equals(LatticePoint.ZERO)
          && ring.putIfAbsent(direction, way) == null
          && ring.size() > 2
          && isFlatNear(direction, ring)) {
        ring.remove(direction);
      }
    }
    return ring.values().stream().map(lattice.middle()::plus).toList();
  }

  /** Whether a corner or one of its neighbours is on a line with its own. */
  private static boolean isFlatNear(double direction, NavigableMap<Double, LatticePoint> ring) {
    double first = direction;
    for (int i = 0; i < 2; i++) {
      first = Objects.requireNonNullElse(ring.lowerKey(first), ring.lastKey());
    }
    List<LatticePoint> five = new ArrayList<>();
    for (double at = first;
        five.size() < 5;
        at = Objects.requireNonNullElse(ring.higherKey(at), ring.firstKey())) {
      five.add(ring.get(at));
    }
    return IntStream.range(0, 3).anyMatch(i -> ConvexRings.isFlat(five.subList(i, i + 3)));
  }
}
