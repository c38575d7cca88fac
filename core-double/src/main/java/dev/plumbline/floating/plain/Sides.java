package dev.plumbline.floating.plain;

/** Which of the two sides of one edge s a rule selects, known from the edges outside and along. */
final class Sides {
  private final Edge s;
  private final Rule rule;
  private final Depths outer;
  private final Depths inner;

  Sides(Edge s, Rule rule, int shapes) {
    this.s = s;
    this.rule = rule;
    outer = new Depths(shapes);
    inner = new Depths(shapes);
    inner.add(s.shape(), 1);
  }

  /** Counts t in (change +1) or out (change -1). */
  void add(Edge t, Balance.Place place, int change) {
    // Coming from outside, an edge that faces like s leads into its polygon.
    int depth = t.facing() == s.facing() ? change : -change;
    inner.add(t.shape(), depth);
    if (place == Balance.Place.OUTSIDE) {
      outer.add(t.shape(), depth);
    }
  }

  boolean hasInner() {
    return inner.satisfy(rule);
  }

  boolean hasOuter() {
    return outer.satisfy(rule);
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

    boolean satisfy(Rule rule) {
      return rule.selects(covering, depths.length, depths[0] > 0);
    }
  }
}
