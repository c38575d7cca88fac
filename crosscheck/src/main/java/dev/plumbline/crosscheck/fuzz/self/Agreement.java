package dev.plumbline.crosscheck.fuzz.self;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Method;
import dev.plumbline.exact.Point;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Sets the exact methods against each other. Each check returns what is wrong, if anything. */
record Agreement(Gauge gauge) {
  /** A perimeter has no fraction. This is more than the first enclosure gives, so it is refined. */
  private static final int PERIMETER_DIGITS = 40;

  /** Compares {@link Method#CLIP} with each of the others. */
  Optional<String> amongMethods(Case input, Operation operation, List<Method> others) {
    ExactValue clip = gauge.measure(input, operation, Method.CLIP);
    for (Method method : others) {
      ExactValue other = gauge.measure(input, operation, method);
      if (!areEqual(clip, other, operation)) {
        String name = method.name().toLowerCase(Locale.ROOT);
        return Optional.of("clip gives " + clip + ", and " + name + " " + other);
      }
    }
    return Optional.empty();
  }

  /** Compares the area of the convex region with the general methods, and checks its corners. */
  Optional<String> withConvexRegion(Case input) {
    List<Point> corners = gauge.convexIntersection(input).vertices();
    BigFraction area = BigFraction.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      BigFraction turn = turn(corners.get(0), corners.get(i - 1), corners.get(i));
      if (turn.signum() <= 0) {
        return Optional.of("the convex region does not turn left at " + corners.get(i - 1));
      }
      area = area.add(turn.divide(2));
    }
    for (Method method : List.of(Method.STRIPES, Method.SWEEP)) {
      ExactValue general = gauge.measure(input, Operation.INTERSECTION, method);
      if (!general.toFraction().equals(area)) {
        return Optional.of("the convex region " + corners + " has not the area " + general);
      }
    }
    return corners.stream()
        .filter(corner -> !isInAll(corner, input))
        .findFirst()
        .map(corner -> "the convex region's corner " + corner + " is outside a shape");
  }

  /** A point of a convex ring sees none of its edges turn one way while another turns the other. */
  private static boolean isInAll(Point point, Case input) {
    return input.shapes().stream()
        .map(shape -> shape.polygons().get(0).rings().get(0))
        .allMatch(
            ring -> {
              int least = 0;
              int most = 0;
              for (int i = 0; i < ring.size(); i++) {
                int side = turn(ring.get(i), ring.get((i + 1) % ring.size()), point).signum();
                least = Math.min(least, side);
                most = Math.max(most, side);
              }
              return least * most == 0;
            });
  }

  /** Twice the signed area of a triangle. */
  static BigFraction turn(Point a, Point b, Point c) {
    BigFraction x = a.x();
    BigFraction y = a.y();
    return b.x()
        .subtract(x)
        .multiply(c.y().subtract(y))
        .subtract(b.y().subtract(y).multiply(c.x().subtract(x)));
  }

  /** Digits come from an enclosure and the fraction from an exact sum, so both are compared. */
  static boolean areEqual(ExactValue a, ExactValue b, Operation operation) {
    return a.toString().equals(b.toString())
        && (operation == Operation.PERIMETER
            ? a.toDigits(PERIMETER_DIGITS).compareTo(b.toDigits(PERIMETER_DIGITS)) == 0
            : a.toFraction().equals(b.toFraction()));
  }
}
