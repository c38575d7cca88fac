package dev.plumbline.exact.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Convex hulls, by Andrew's monotone chain. */
public final class Hull {
  private Hull() {}

  /** The hull's corners, counter-clockwise from the least. A segment has two, and a point one. */
  public static Position[] of(List<Position> points) {
    return of(points, point -> point).toArray(new Position[0]);
  }

  /** The items whose positions are the hull's corners. */
  public static <T> List<T> of(List<T> items, Function<T, Position> position) {
    List<T> sorted = new ArrayList<>(items);
    sorted.sort((a, b) -> position.apply(a).compare(position.apply(b)));
    if (sorted.isEmpty()) {
      return sorted;
    }
    if (position.apply(sorted.get(0)).equals(position.apply(sorted.get(sorted.size() - 1)))) {
      return sorted.subList(0, 1);
    }
    List<T> hull = half(sorted, position);
    Collections.reverse(sorted);
    hull.addAll(half(sorted, position));
    return hull;
  }

  /** The chain that turns left from the first item to the last, without the last. */
  private static <T> List<T> half(List<T> sorted, Function<T, Position> position) {
    List<T> chain = new ArrayList<>();
    for (T item : sorted) {
      for (int n = chain.size(); n >= 2; n--) {
        Position before = position.apply(chain.get(n - 2));
        Position last = position.apply(chain.get(n - 1));
        if (Orientation.side(before, last, position.apply(item)) == Side.LEFT) {
          break;
        }
        chain.remove(n - 1);
      }
      chain.add(item);
    }
    chain.remove(chain.size() - 1);
    return chain;
  }
}
