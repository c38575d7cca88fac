package dev.plumbline.crosscheck.generate.limits;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.apache.commons.numbers.fraction.BigFraction;

/** What sort of shapes a problem takes. Each may run either way round, and may have no area. */
public enum Kind {
  TRIANGLE,
  /** At any angle. */
  RECTANGLE,
  /** A rectangle with its sides along the axes. */
  UPRIGHT,
  CONVEX,
  /** Anything, dents and holes included. */
  POLYGON;

  /** Whether the shape is of this kind. A ring may repeat its first point at the end. */
  public boolean includes(Shape shape) {
    if (this == POLYGON) {
      return true;
    }
    if (this == UPRIGHT) {
      return Case.isUprightRectangle(shape);
    }
    List<Point> ring = Case.onlyRing(shape).orElse(List.of());
    if (this == CONVEX) {
      return ring.size() >= 3 && isConvex(shape);
    }
    return this == TRIANGLE ? hasCorners(ring, 3) : hasCorners(ring, 4) && hasRightAngles(ring);
  }

  /** Whether its corners can only move together. */
  public boolean isRectangle() {
    return this == RECTANGLE || this == UPRIGHT;
  }

  /** How many vertices a shape has, if the kind says. */
  public OptionalInt corners() {
    return this == TRIANGLE
        ? OptionalInt.of(3)
        : isRectangle() ? OptionalInt.of(4) : OptionalInt.empty();
  }

  /** What a shape of this kind is. */
  String inWords() {
    return this == CONVEX ? "convex" : this == UPRIGHT ? "an upright rectangle" : "a " + this;
  }

  private static boolean hasCorners(List<Point> ring, int count) {
    return ring.size() == count
        || (ring.size() == count + 1 && ring.get(0).equals(ring.get(count)));
  }

  /** A rectangle is a parallelogram with a right angle. */
  private static boolean hasRightAngles(List<Point> ring) {
    Point a = ring.get(0);
    Point b = ring.get(1);
    Point c = ring.get(2);
    Point d = ring.get(3);
    BigFraction dx = b.x().subtract(a.x());
    BigFraction dy = b.y().subtract(a.y());
    return d.x().add(dx).equals(c.x())
        && d.y().add(dy).equals(c.y())
        && dx.multiply(d.x().subtract(a.x())).add(dy.multiply(d.y().subtract(a.y()))).signum() == 0;
  }

  private static boolean isConvex(Shape shape) {
    try {
      Overlay.of(shape).convexIntersection();
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
