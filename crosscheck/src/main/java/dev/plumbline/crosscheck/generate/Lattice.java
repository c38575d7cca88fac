package dev.plumbline.crosscheck.generate;

import dev.plumbline.exact.Point;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * The points that one case may use: a square of dots, evenly spaced and all within the limits.
 *
 * @param size dots run from 0 to this in x and in y; at most {@link #MOST_STEPS}
 * @param placement where each dot lies in the plane
 */
record Lattice(long size, Function<Dot, Point> placement) {
  /** Room for integers up to 1e18 in size, while a sum of four dots still fits in a long. */
  static final long MOST_STEPS = 2_000_000_000_000_000_000L;

  /** Dots 10^exponent apart, from the corner (origin, origin), which is a multiple of that. */
  static Lattice decimal(BigDecimal origin, int exponent, long size) {
    if (exponent == 0 && origin.abs().compareTo(BigDecimal.valueOf(MOST_STEPS)) <= 0) {
      long start = origin.longValueExact();
      return new Lattice(size, dot -> Point.of(start + dot.x(), start + dot.y()));
    }
    BigDecimal start = origin.setScale(-exponent);
    return new Lattice(
        size,
        dot ->
            Point.of(
                start.add(BigDecimal.valueOf(dot.x(), -exponent)),
                start.add(BigDecimal.valueOf(dot.y(), -exponent))));
  }

  /** The doubles (first + i) * step, where step is a power of two and no product is rounded. */
  static Lattice binary(long first, double step, long size) {
    return new Lattice(
        size,
        dot -> Point.of((double) (first + dot.x()) * step, (double) (first + dot.y()) * step));
  }

  boolean holds(Dot dot) {
    return dot.x() >= 0 && dot.x() <= size && dot.y() >= 0 && dot.y() <= size;
  }

  /** The nearest dot that the lattice holds. */
  Dot clamp(Dot dot) {
    return new Dot(Math.max(0, Math.min(size, dot.x())), Math.max(0, Math.min(size, dot.y())));
  }

  Dot middle() {
    return new Dot(size / 2, size / 2);
  }
}
