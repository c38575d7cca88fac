package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How many vertices the shapes of one case get under {@code --vertices}. In half of the cases they
 * stay as near as they may to what their family makes. In the others they grow, now and then to the
 * limit; the dearer that is, the rarer.
 */
final class VertexCounts {
  private static final Count ANY = new Count(0, Integer.MAX_VALUE);

  private final Kind kind;
  private final Count legal;
  private final RingResizer resizer;
  private final SeededRandom random;

  /** What the shapes of this case grow to, at least and at most. */
  private final Count aim;

  VertexCounts(Limits limits, RingResizer resizer) {
    this.resizer = resizer;
    random = resizer.random();
    kind = limits.kind().orElse(Kind.TRIANGLE);
    legal = limits.vertices().orElse(ANY);
    if (limits.vertices().isEmpty() || random.oneIn(2)) {
      aim = new Count(legal.least(), legal.least());
    } else if (random.oneIn(4 + legal.most() / 64)) {
      aim = new Count(legal.most(), legal.most());
    } else {
      long extra = random.magnitude(random.magnitude(legal.most() - legal.least() + 1L)) - 1;
      aim = new Count(legal.least(), legal.least() + (int) extra);
    }
  }

  int most() {
    return legal.most();
  }

  boolean mayVary() {
    return kind.corners().isEmpty() && !legal.equals(ANY);
  }

  boolean haveRoom() {
    return kind != Kind.CONVEX || legal.least() <= resizer.mostCorners();
  }

  boolean allow(LatticeShape shape) {
    return legal.equals(ANY) || legal.includes(shape.points().size());
  }

  /** The number for a shape that would have the usual one. */
  int wanted(int usual) {
    return kind.corners().isPresent()
        ? usual
        : Math.min(legal.most(), Math.max(usual, random.between(aim.least(), aim.most())));
  }

  /**
   * The convex ring to draw for a proposal. That of a general polygon leaves room for dents.
   *
   * @param standIn gives the convex ring that stands for one which is not convex
   */
  List<LatticePoint> resize(
      List<LatticePoint> proposal, UnaryOperator<List<LatticePoint>> standIn) {
    int wanted = wanted(proposal.size());
    if (kind == Kind.CONVEX && wanted == proposal.size()) {
      return proposal;
    }
    int corners =
        kind == Kind.CONVEX ? wanted : Math.max(3, wanted - random.between(0, wanted / 3));
    List<LatticePoint> ring = resizer.resize(proposal, corners);
    // The family gets a few more tries at a ring with room, before one is made up.
    if (ring.size() == corners || ring.size() >= aim.least() || !random.oneIn(4)) {
      return ring;
    }
    List<LatticePoint> dense =
        kind == Kind.CONVEX ? resizer.densest(wanted) : resizer.starShaped(wanted);
    if (dense.size() <= ring.size()) {
      return ring;
    }
    return kind == Kind.CONVEX ? dense : standIn.apply(dense);
  }
}
