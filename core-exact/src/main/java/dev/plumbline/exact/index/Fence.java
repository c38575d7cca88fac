package dev.plumbline.exact.index;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Side;
import dev.plumbline.exact.geometry.Span;
import dev.plumbline.exact.geometry.Vertices;
import dev.plumbline.exact.internal.Threshold;
import dev.plumbline.exact.internal.Tuning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A few sides of a convex hull. All that is in the hull is on or left of each, so any choice is
 * right. The best are those at its sharpest corners, such as the hub of a fan, and the longest.
 */
final class Fence {
  private static final int SHARP_CORNERS = 2;

  /** Pairs of vertices: the start and the end of each side. */
  private final int[] sides;

  private Fence(int[] sides) {
    this.sides = sides;
  }

  /** The fence, or null if the hull fills so much of its box that asking would not pay. */
  static @Nullable Fence around(
      List<Integer> hull, Vertices vertices, double boxArea, Tuning tuning) {
    double area = 0;
    int hub = hull.get(0);
    for (int i = 2; i < hull.size(); i++) {
      area += vertices.determinant(hub, hull.get(i - 1), hull.get(i)) / 2;
    }
    double full = boxArea * (100 - tuning.get(Threshold.EMPTY_PERCENT_FOR_A_FENCE)) / 100;
    return area > full ? null : around(hull, vertices, tuning.get(Threshold.FENCE_SIDES));
  }

  private static Fence around(List<Integer> hull, Vertices vertices, int mostSides) {
    int count = hull.size();
    double[] worth = new double[count];
    double[] sharpness = new double[count];
    for (int i = 0; i < count; i++) {
      int corner = hull.get(i);
      int next = hull.get((i + 1) % count);
      int last = hull.get((i + count - 1) % count);
      double nextX = vertices.x(next) - vertices.x(corner);
      double nextY = vertices.y(next) - vertices.y(corner);
      double lastX = vertices.x(last) - vertices.x(corner);
      double lastY = vertices.y(last) - vertices.y(corner);
      worth[i] = Math.abs(nextX) + Math.abs(nextY);
      sharpness[i] = (nextX * lastX + nextY * lastY) / Math.abs(nextX * lastY - nextY * lastX);
    }
    for (int i = 0; i < SHARP_CORNERS; i++) {
      int corner = takeGreatest(sharpness);
      worth[corner] = Double.POSITIVE_INFINITY;
      worth[(corner + count - 1) % count] = Double.POSITIVE_INFINITY;
    }
    int[] sides = new int[2 * Math.min(mostSides, count)];
    for (int side = 0; side < sides.length; side += 2) {
      int best = takeGreatest(worth);
      sides[side] = hull.get(best);
      sides[side + 1] = hull.get((best + 1) % count);
    }
    return new Fence(sides);
  }

  private static int takeGreatest(double[] values) {
    int greatest = 0;
    for (int i = 1; i < values.length; i++) {
      greatest = values[i] > values[greatest] ? i : greatest;
    }
    values[greatest] = Double.NEGATIVE_INFINITY;
    return greatest;
  }

  /** A closed span that holds all of the query's segment that is on or in the fence; or null. */
  @Nullable Span clip(SegmentQuery query) {
    Cut from = Cut.START;
    Cut to = Cut.END;
    for (int i = 0; i < sides.length; i += 2) {
      int a = sides[i];
      int b = sides[i + 1];
      Side ofStart = query.predicates().side(a, b, query.start());
      Side ofEnd = query.predicates().side(a, b, query.end());
      if (ofStart == Side.RIGHT) {
        if (ofEnd != Side.LEFT) {
          return ofEnd == Side.ON ? new Span(Cut.END, Cut.END) : null;
        }
        Cut cut = query.cut(a, b);
        from = query.compare(cut, from) > 0 ? cut : from;
      } else if (ofEnd == Side.RIGHT) {
        if (ofStart == Side.ON) {
          return new Span(Cut.START, Cut.START);
        }
        Cut cut = query.cut(a, b);
        to = query.compare(cut, to) < 0 ? cut : to;
      }
    }
    return query.compare(from, to) <= 0 ? new Span(from, to) : null;
  }
}
