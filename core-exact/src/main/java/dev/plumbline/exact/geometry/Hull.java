package dev.plumbline.exact.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Convex hulls, by Andrew's monotone chain. */
public final class Hull {
  private Hull() {}

  /** The hull's corners, counter-clockwise from the least. A segment has two, and a point one. */
  public static Position[] of(List<Position> points) {
    List<Position> sorted = new ArrayList<>(points);
    sorted.sort(Position::compare);
    if (sorted.isEmpty()) {
      return new Position[0];
    }
    if (sorted.get(0).equals(sorted.get(sorted.size() - 1))) {
      return new Position[] {sorted.get(0)};
    }
    List<Position> hull = half(sorted);
    Collections.reverse(sorted);
    hull.addAll(half(sorted));
    return hull.toArray(new Position[0]);
  }

  /** The chain that turns left from the first point to the last, without the last. */
  private static List<Position> half(List<Position> sorted) {
    List<Position> chain = new ArrayList<>();
    for (Position point : sorted) {
      for (int n = chain.size(); n >= 2; n--) {
        if (Orientation.side(chain.get(n - 2), chain.get(n - 1), point) == Side.LEFT) {
          break;
        }
        chain.remove(n - 1);
      }
      chain.add(point);
    }
    chain.remove(chain.size() - 1);
    return chain;
  }
}
