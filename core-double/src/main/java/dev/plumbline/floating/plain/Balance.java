package dev.plumbline.floating.plain;

/** The edges beside one edge s at the current x, tallied to tell whether s is boundary there. */
sealed interface Balance {
  /** Where another edge lies. Those on the inner side of s do not matter. */
  enum Place {
    OUTSIDE,
    ALONG
  }

  static Balance of(Edge s, Rule rule, int shapes) {
    return switch (rule) {
      case UNION -> new OfUnion(s);
      case INTERSECTION -> new OfIntersection(s, shapes);
      case DIFFERENCE, XOR -> new OfSubtraction(s, rule, shapes);
    };
  }

  /** Counts t in (change +1) or out (change -1). */
  void add(Edge t, Place place, int change);

  boolean isBoundary();

  /** Where s is boundary, whether the result lies on its outer side. */
  default boolean isReversed() {
    return false;
  }

  /** Of several edges that coincide and face the same way, only the first can be boundary. */
  private static boolean winsTie(Edge t, Edge s) {
    return t.facing() == s.facing() && t.index() < s.index();
  }

  /** A union ends at s where the edges outside balance to zero and none along s blocks it. */
  final class OfUnion implements Balance {
    private final Edge s;
    private int balance;
    private int blockers; // Kept apart from the balance, so that nothing can cancel them.

    private OfUnion(Edge s) {
      this.s = s;
    }

    @Override
    public void add(Edge t, Place place, int change) {
      if (place == Place.OUTSIDE) {
        balance += change * t.facing().weight();
      } else if (t.facing() != s.facing() || winsTie(t, s)) {
        blockers += change;
      }
    }

    @Override
    public boolean isBoundary() {
      return balance == 0 && blockers == 0;
    }
  }

  /** An intersection ends at s where every shape covers its inner side, but not all its outer. */
  final class OfIntersection implements Balance {
    private final Edge s;
    private final Sides sides;
    private int blockers;

    private OfIntersection(Edge s, int shapes) {
      this.s = s;
      sides = new Sides(s, Rule.INTERSECTION, shapes);
    }

    @Override
    public void add(Edge t, Place place, int change) {
      sides.add(t, place, change);
      if (place == Place.ALONG && winsTie(t, s)) {
        blockers += change;
      }
    }

    @Override
    public boolean isBoundary() {
      return sides.hasInner() && !sides.hasOuter() && blockers == 0;
    }
  }

  /**
   * A difference or an xor ends at s where it holds just one side, which may be the outer. So of
   * several edges that coincide, only the first can be boundary, whichever way they face.
   */
  final class OfSubtraction implements Balance {
    private final Edge s;
    private final Sides sides;
    private int blockers;

    private OfSubtraction(Edge s, Rule rule, int shapes) {
      this.s = s;
      sides = new Sides(s, rule, shapes);
    }

    @Override
    public void add(Edge t, Place place, int change) {
      sides.add(t, place, change);
      if (place == Place.ALONG && t.index() < s.index()) {
        blockers += change;
      }
    }

    @Override
    public boolean isBoundary() {
      return sides.hasInner() != sides.hasOuter() && blockers == 0;
    }

    @Override
    public boolean isReversed() {
      return sides.hasOuter();
    }
  }
}
