package dev.plumbline.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The longest few sides of a convex hull. All that is in the hull is on or left of each. */
final class Fence {
  private static final int MOST_SIDES = 5;

  /** Pairs of vertices: the start and the end of each side. */
  private final int[] sides;

  private Fence(int[] sides) {
    this.sides = sides;
  }

  static Fence around(IntStream contents, Vertices vertices) {
    List<Integer> hull = Hull.of(contents.boxed().toList(), vertices::point);
    List<int[]> sides = new ArrayList<>();
    for (int i = 0; i < hull.size(); i++) {
      sides.add(new int[] {hull.get(i), hull.get((i + 1) % hull.size())});
    }
    sides.sort(Comparator.comparingDouble(side -> -roughLength(vertices, side[0], side[1])));
    return new Fence(sides.stream().limit(MOST_SIDES).flatMapToInt(IntStream::of).toArray());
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
