package dev.plumbline.exact;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The longest few sides of a convex hull. All that is in the hull is on or left of each. */
final class Fence {
  private static final int MOST_SIDES = 5;

  /** Pairs of vertices: the start and the end of each side. */
  private final int[] sides;

  private Fence(int[] sides) {
    this.sides = sides;
  }

  static Fence around(List<Integer> hull, Vertices vertices) {
    double[] lengths = new double[hull.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = roughLength(vertices, hull.get(i), hull.get((i + 1) % hull.size()));
    }
    int[] sides = new int[2 * Math.min(MOST_SIDES, lengths.length)];
    for (int side = 0; side < sides.length; side += 2) {
      int longest = 0;
      for (int i = 1; i < lengths.length; i++) {
        longest = lengths[i] > lengths[longest] ? i : longest;
      }
      lengths[longest] = -1;
      sides[side] = hull.get(longest);
      sides[side + 1] = hull.get((longest + 1) % hull.size());
    }
    return new Fence(sides);
  }

  private static double roughLength(Vertices vertices, int a, int b) {
    return Math.abs(vertices.x(a) - vertices.x(b)) + Math.abs(vertices.y(a) - vertices.y(b));
  }

  /** The part of the probe's segment that is on or inside the fence, perhaps one point; or null. */
  @Nullable Span clip(Probe probe) {
    Cut from = Cut.START;
    Cut to = Cut.END;
    for (int i = 0; i < sides.length; i += 2) {
      int a = sides[i];
      int b = sides[i + 1];
      Side ofStart = probe.predicates().side(a, b, probe.start());
      Side ofEnd = probe.predicates().side(a, b, probe.end());
      if (ofStart == Side.RIGHT && ofEnd == Side.RIGHT) {
        return null;
      } else if (ofStart == Side.RIGHT) {
        Cut cut = ofEnd == Side.ON ? Cut.END : probe.cut(a, b);
        from = probe.compare(cut, from) > 0 ? cut : from;
      } else if (ofEnd == Side.RIGHT) {
        Cut cut = ofStart == Side.ON ? Cut.START : probe.cut(a, b);
        to = probe.compare(cut, to) < 0 ? cut : to;
      }
    }
    return probe.compare(from, to) <= 0 ? new Span(from, to) : null;
  }
}
