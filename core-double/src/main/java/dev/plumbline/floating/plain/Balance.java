package dev.plumbline.floating.plain;

/** The edges beside one edge s at the current x, tallied to tell whether s is boundary there. */
sealed interface Balance {
  /** Where another edge lies. Those on the inner side of s do not matter. */
  enum Place {
    OUTSIDE,
    ALONG
  }

  static Balance of(Edge s, Rule rule, int shapes) {
    return rule == Rule.UNION ? new OfUnion(s) : new OfIntersection(s, shapes);
  }

  /** Counts t in (change +1) or out (change -1). */
  void add(Edge t, Place place, int change);

  boolean isBoundary();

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
    private final Depths outer;
    private final Depths inner;
    private int blockers;

    private OfIntersection(Edge s, int shapes) {
      this.s = s;
      outer = new Depths(shapes);
      inner = new Depths(shapes);
      inner.add(s.shape(), 1);
    }

    @Override
    public void add(Edge t, Place place, int change) {
      // Coming from outside, an edge that faces like s leads into its polygon.
      int depth = t.facing() == s.facing() ? change : -change;
      inner.add(t.shape(), depth);
      if (place == Place.OUTSIDE) {
        outer.add(t.shape(), depth);
      } else if (winsTie(t, s)) {
        blockers += change;
      }
    }

    @Override
    public boolean isBoundary() {
      return inner.allCover() && !outer.allCover() && blockers == 0;
    }

    /** How many polygons of each shape cover a point. */
    private static final class Depths {
      private final int[] depths;
      private int covering;

      Depths(int shapes) {
        depths = new int[shapes];
      }

      void add(int shape, int change) {
        covering -= depths[shape] > 0 ? 1 : 0;
        depths[shape] += change;
        covering += depths[shape] > 0 ? 1 : 0;
      }

      boolean allCover() {
        return covering == depths.length;
      }
    }
  }
}
