package dev.plumbline.crosscheck.generate.mutation;

import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.LatticeShape;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The coarsest lattice under a case: its step is a power of ten or of two, and at least an ulp of
 * the largest coordinate. It reaches a little beyond the case, but never beyond the next power of
 * two. So new coordinates are short decimals or doubles, and do not grow from mutant to mutant.
 *
 * <p>The lattice is found in doubles. A coordinate that it misses is put on the nearest line, and
 * that line then stands for the coordinate itself, so that what a move leaves alone stays exact.
 */
final class CaseLattice {
  private static final int EPS_PLACES = 9;

  /** Beyond this, a power of ten is no double. */
  private static final int MOST_PLACES = 22;

  /** Doubles tell all decimals of fewer steps apart. */
  private static final double MOST_DECIMAL_STEPS = 1e15;

  /** The least room for moves, in steps. */
  private static final int LEAST_SIZE = 8;

  /** A grid of so few steps is seldom refined, since its exact ties are what it is good for. */
  private static final int SMALL_GRID = 32;

  private final double step;

  /** The step's decimal places, or 0 if it is a power of two. */
  private final int places;

  private final boolean refined;
  private final LatticePoint origin;
  private final Lattice lattice;
  private final Map<Long, Point> byX = new HashMap<>();
  private final Map<Long, Point> byY = new HashMap<>();

  /** Takes some points within the doubles. Now and then the step is made an eps or an ulp. */
  CaseLattice(List<Point> points, Limits limits, SeededRandom random) {
    double[] xs = points.stream().mapToDouble(Point::doubleX).toArray();
    double[] ys = points.stream().mapToDouble(Point::doubleY).toArray();
    double[] all = DoubleStream.concat(DoubleStream.of(xs), DoubleStream.of(ys)).toArray();
    DoubleSummaryStatistics both = DoubleStream.of(all).summaryStatistics();
    double largest = Math.max(Double.MIN_NORMAL, Math.max(both.getMax(), -both.getMin()));
    double ulp = limits.precision().ulp(largest);
    double binary = Math.max(ulp, binaryStep(all));
    int decimal = decimalPlaces(all);
    boolean small = largest <= SMALL_GRID * Math.max(binary, 1 / power(decimal));
    refined =
        !limits.has(Rule.INTEGER) && largest > Double.MIN_NORMAL && random.oneIn(small ? 64 : 8);
    if (refined) {
      binary = ulp;
      decimal = random.oneIn(2) ? Math.max(decimal, EPS_PLACES) : MOST_PLACES + 1;
    }
    boolean fits = decimal <= MOST_PLACES && largest * power(decimal) < MOST_DECIMAL_STEPS;
    places = fits && 1 / power(decimal) > binary ? decimal : 0;
    step = places > 0 ? 1 / power(places) : binary;

    long high =
        Math.max(
            LEAST_SIZE, (long) (Math.scalb(2.0, Math.getExponent(Math.nextDown(largest))) / step));
    long low = both.getMin() < 0 ? -high : 0;
    if (limits.range().isPresent()) {
      low = Math.max(low, Math.round(limits.range().get().low().doubleValue() / step));
      high = Math.min(high, Math.round(limits.range().get().high().doubleValue() / step));
    }
    DoubleSummaryStatistics x = DoubleStream.of(xs).summaryStatistics();
    DoubleSummaryStatistics y = DoubleStream.of(ys).summaryStatistics();
    long extent = steps(Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
    long margin = Math.max(LEAST_SIZE / 2, extent / 2);
    long size = Math.max(0, Math.min(high - low, extent + 2 * margin));
    origin =
        new LatticePoint(
            Math.max(low, Math.min(high - size, steps(x.getMin()) - margin)),
            Math.max(low, Math.min(high - size, steps(y.getMin()) - margin)));
    lattice = new Lattice(size, this::place);
  }

  /** The greatest power of two, up to 1, that divides them all. */
  private static double binaryStep(double[] numbers) {
    double step = 1;
    for (double number : numbers) {
      while (number / step != Math.rint(number / step)) {
        step /= 2;
      }
    }
    return step;
  }

  /** The fewest places in which all are written; more than {@link #MOST_PLACES} if none will do. */
  private static int decimalPlaces(double[] numbers) {
    int places = 0;
    double power = 1;
    for (double number : numbers) {
      while (places <= MOST_PLACES && Math.rint(number * power) / power != number) {
        places++;
        power *= 10;
      }
    }
    return places;
  }

  private static double power(int places) {
    return StrictMath.pow(10, places);
  }

  Lattice lattice() {
    return lattice;
  }

  /** Whether the step is finer than the case needs, to give a nudge room. */
  boolean isRefined() {
    return refined;
  }

  /** A shape of the case in steps, without empty rings and without the points that close rings. */
  LatticeShape read(Shape shape) {
    return new LatticeShape(
        shape.polygons().stream()
            .map(
                part ->
                    part.rings().stream().filter(ring -> !ring.isEmpty()).map(this::read).toList())
            .filter(rings -> !rings.isEmpty())
            .toList());
  }

  private List<LatticePoint> read(List<Point> ring) {
    boolean closed = ring.size() > 3 && ring.get(0).equals(ring.get(ring.size() - 1));
    return ring.subList(0, ring.size() - (closed ? 1 : 0)).stream().map(this::read).toList();
  }

  private LatticePoint read(Point point) {
    LatticePoint at = new LatticePoint(steps(point.doubleX()), steps(point.doubleY()));
    byX.putIfAbsent(at.x(), point);
    byY.putIfAbsent(at.y(), point);
    return at.minus(origin);
  }

  private long steps(double number) {
    return Math.round(number / step);
  }

  private Point place(LatticePoint point) {
    LatticePoint at = point.plus(origin);
    Point withX = byX.get(at.x());
    Point withY = byY.get(at.y());
    return withX != null && withX.equals(withY)
        ? withX
        : Point.of(
            withX != null ? withX.x() : number(at.x()), withY != null ? withY.y() : number(at.y()));
  }

  private BigFraction number(long steps) {
    return places > 0
        ? Numbers.fraction(BigDecimal.valueOf(steps, places))
        : BigFraction.from(steps * step);
  }
}
