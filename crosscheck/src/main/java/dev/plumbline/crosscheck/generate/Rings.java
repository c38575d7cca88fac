package dev.plumbline.crosscheck.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Geometry of convex rings of dots. */
final class Rings {
  private Rings() {}

  /** The corners of the convex hull; if it has no area, three dots along it. */
  static List<Dot> hull(List<Dot> dots) {
    List<Dot> sorted = new ArrayList<>(dots);
    Collections.sort(sorted);
    List<Dot> ring = chain(sorted);
    Collections.reverse(sorted);
    ring.addAll(chain(sorted));
    return ring.size() >= 3
        ? ring
        : List.of(sorted.get(0), sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
  }

  /** Half of the hull, without its last corner. */
  private static List<Dot> chain(List<Dot> sorted) {
    List<Dot> chain = new ArrayList<>();
    for (Dot dot : sorted) {
      int size = chain.size();
      while (size >= 2 && Dot.turn(chain.get(size - 2), chain.get(size - 1), dot) <= 0) {
        chain.remove(--size);
      }
      chain.add(dot);
    }
    chain.remove(chain.size() - 1);
    return chain;
  }

  static List<Dot> parallelogram(Dot corner, Dot along, Dot across) {
    return List.of(
        corner, corner.plus(along), corner.plus(along).plus(across), corner.plus(across));
  }

  static List<Dot> shifted(List<Dot> ring, Dot offset) {
    return ring.stream().map(offset::plus).toList();
  }

  /** A ring with area has no three corners on a line, so one turn tells. */
  static boolean isFlat(List<Dot> ring) {
    return Dot.turn(ring.get(0), ring.get(1), ring.get(2)) == 0;
  }

  /** Whether the dot is inside the ring, and not on it. */
  static boolean surrounds(List<Dot> ring, Dot dot) {
    int turns = 0;
    for (int i = 0; i < ring.size(); i++) {
      turns += Dot.turn(ring.get(i), ring.get((i + 1) % ring.size()), dot);
    }
    return Math.abs(turns) == ring.size();
  }

  /** A dot near a random point inside the ring. */
  static Dot within(List<Dot> ring, Dice dice) {
    Dot dot = ring.get(0);
    for (int i = 1; i < ring.size(); i++) {
      dot = dot.towards(ring.get(i), (0.5 + dice.share()) / (i + 1));
    }
    return dot;
  }
}
