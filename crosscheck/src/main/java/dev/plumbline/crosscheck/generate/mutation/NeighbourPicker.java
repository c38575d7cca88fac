package dev.plumbline.crosscheck.generate.mutation;

import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The shapes of a case that are legal by themselves, from which to pick a few neighbours. */
final class NeighbourPicker {
  /** How many shapes on either side, in order of x, are searched for a shape's neighbours. */
  private static final int WINDOW = 128;

  private final Case source;

  /** In order of x. */
  private final List<Located> legal = new ArrayList<>();

  /** Takes limits that allow a case of one shape. */
  NeighbourPicker(Case source, Limits ofOne) {
    this.source = source;
    int count = source.shapes().size();
    for (int i = 0; i < count; i++) {
      Case one = source.select(List.of(i));
      List<Point> points = one.points();
      if (!points.isEmpty() && ofOne.allows(one)) {
        legal.add(new Located(i, points.get(0).doubleX(), points.get(0).doubleY()));
      }
    }
    legal.sort(Comparator.comparingDouble(Located::x));
  }

  int size() {
    return legal.size();
  }

  /** Up to so many shapes around a random one, in the order in which they were written. */
  Case pick(int count, SeededRandom random) {
    int index = random.between(0, legal.size() - 1);
    int reach = Math.max(WINDOW, count);
    return source.select(
        legal.subList(Math.max(0, index - reach), Math.min(legal.size(), index + reach)).stream()
            .sorted(Comparator.comparingDouble(other -> legal.get(index).distance(other)))
            .limit(count)
            .map(Located::index)
            .sorted()
            .toList());
  }

  /** A shape, and roughly where it is. */
  private record Located(int index, double x, double y) {
    double distance(Located other) {
      return Math.abs(x - other.x) + Math.abs(y - other.y);
    }
  }
}
