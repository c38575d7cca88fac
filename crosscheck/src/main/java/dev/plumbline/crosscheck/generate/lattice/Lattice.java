package dev.plumbline.crosscheck.generate.lattice;

import dev.plumbline.exact.Point;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * The points that one case may use: a square of them, evenly spaced and all within the limits.
 *
 * @param size points run from 0 to this in x and in y; at most {@link #MOST_STEPS}
 * @param placement where each point lies in the plane
 */
public record Lattice(long size, Function<LatticePoint, Point> placement) {
  /** Room for integers up to 1e18 in size, while a sum of four points still fits in a long. */
  static final long MOST_STEPS = 2_000_000_000_000_000_000L;

  /** Points 10^exponent apart, from the corner (origin, origin), which is a multiple of that. */
  static Lattice decimal(BigDecimal origin, int exponent, long size) {
    if (exponent == 0 && origin.abs().compareTo(BigDecimal.valueOf(MOST_STEPS)) <= 0) {
      long start = origin.longValueExact();
      return new Lattice(size, point -> Point.of(start + point.x(), start + point.y()));
    }
    BigDecimal start = origin.setScale(-exponent);
    return new Lattice(
        size,
        point ->
            Point.of(
                start.add(BigDecimal.valueOf(point.x(), -exponent)),
                start.add(BigDecimal.valueOf(point.y(), -exponent))));
  }

  /** The doubles (first + i) * step, where step is a power of two and no product is rounded. */
  static Lattice binary(long first, double step, long size) {
    return new Lattice(
        size,
        point ->
            Point.of((double) (first + point.x()) * step, (double) (first + point.y()) * step));
  }

  public boolean holds(LatticePoint point) {
    return point.x() >= 0 && point.x() <= size && point.y() >= 0 && point.y() <= size;
  }

  /** The nearest point that the lattice holds. */
  public LatticePoint clamp(LatticePoint point) {
    return new LatticePoint(
        Math.max(0, Math.min(size, point.x())), Math.max(0, Math.min(size, point.y())));
  }

  public LatticePoint middle() {
    return new LatticePoint(size / 2, size / 2);
  }
}
