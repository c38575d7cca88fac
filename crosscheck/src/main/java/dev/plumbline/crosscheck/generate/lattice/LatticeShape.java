package dev.plumbline.crosscheck.generate.lattice;

import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A shape of lattice points, which need not be convex, whole or even valid.
 *
 * @param polygons each as its shell and its holes
 */
public record LatticeShape(List<List<List<LatticePoint>>> polygons) {
  /** The shape of one polygon. */
  public static LatticeShape of(List<List<LatticePoint>> rings) {
    return new LatticeShape(List.of(rings));
  }

  /** A shape in lattice steps, rounded to the lattice in a way that keeps it valid. */
  public static LatticeShape rounding(Shape exact) {
    return new LatticeShape(
        exact.roundTo(BigDecimal.ONE).shape().polygons().stream()
            .map(polygon -> map(polygon.rings(), LatticeShape::point))
            .toList());
  }

  private static LatticePoint point(Point whole) {
    double x = whole.doubleX();
    double y = whole.doubleY();
    // A double holds every integer below 2^53.
    return Math.max(Math.abs(x), Math.abs(y)) < 0x1p53
        ? new LatticePoint((long) x, (long) y)
        : new LatticePoint(whole(whole.x()), whole(whole.y()));
  }

  private static long whole(BigFraction value) {
    return value.getNumerator().divide(value.getDenominator()).longValueExact();
  }

  /**
   * The shape for the exact core, in lattice steps.
   *
   * @throws InvalidPolygonException if a polygon crosses itself
   */
  public Shape exact() {
    return placed(point -> Point.of(point.x(), point.y()));
  }

  /** As {@link #exact}, with each point at its place in the plane. */
  public Shape placed(Function<LatticePoint, Point> placement) {
    return Shape.of(
        polygons.stream()
            .map(polygon -> map(polygon, placement))
            .map(rings -> Polygon.of(rings.get(0), rings.subList(1, rings.size())))
            .toList());
  }

  /** The {@link #exact} shape, if it has a polygon, and none that crosses itself. */
  public Optional<Shape> ifValid() {
    try {
      return polygons.isEmpty() ? Optional.empty() : Optional.of(exact());
    } catch (InvalidPolygonException e) {
      return Optional.empty();
    }
  }

  public LatticeShape map(UnaryOperator<LatticePoint> move) {
    return new LatticeShape(polygons.stream().map(polygon -> map(polygon, move)).toList());
  }

  private static <A, B> List<List<B>> map(List<List<A>> rings, Function<A, B> change) {
    List<List<B>> changed = new ArrayList<>(rings.size());
    for (List<A> ring : rings) {
      List<B> points = new ArrayList<>(ring.size());
      ring.forEach(point -> points.add(change.apply(point)));
      changed.add(points);
    }
    return changed;
  }

  /**
   * The same points of the plane, in rings that turn at every vertex. A flat ring is left empty.
   */
  public LatticeShape withoutFlatCorners() {
    return new LatticeShape(
        polygons.stream()
            .map(rings -> rings.stream().map(LatticeShape::turning).toList())
            .toList());
  }

  private static List<LatticePoint> turning(List<LatticePoint> ring) {
    List<LatticePoint> kept = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      LatticePoint before = kept.isEmpty() ? ring.get(ring.size() - 1) : kept.get(kept.size() - 1);
      if (LatticePoint.turn(before, ring.get(i), ring.get((i + 1) % ring.size())) != 0) {
        kept.add(ring.get(i));
      }
    }
    return kept.size() == ring.size() ? ring : turning(kept);
  }

  public List<List<LatticePoint>> rings() {
    return joined(polygons);
  }

  public List<LatticePoint> points() {
    return joined(rings());
  }

  private static <T> List<T> joined(List<List<T>> lists) {
    List<T> all = new ArrayList<>();
    lists.forEach(all::addAll);
    return all;
  }
}
