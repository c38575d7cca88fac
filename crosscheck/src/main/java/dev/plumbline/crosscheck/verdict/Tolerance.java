package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * When an answer counts as right: |answer - exact| is at most max(relative * exact, absolute).
 *
 * @param relative not negative
 * @param absolute not negative; if empty, 1e-12 of the case's own scale, so that the unit of length
 *     does not change a verdict
 */
public record Tolerance(BigFraction relative, Optional<BigFraction> absolute) {
  /** Relative 1e-9, and absolute by the case's scale. */
  public static final Tolerance DEFAULT =
      new Tolerance(BigFraction.of(1, 1_000_000_000), Optional.empty());

  private static final BigFraction SHARE_OF_SCALE = BigFraction.of(1, 1_000_000_000_000L);

  /** The same bound for both, as contests have it. */
  public static Tolerance of(BigFraction both) {
    return new Tolerance(both, Optional.of(both));
  }

  /** Whether the answer is close enough, decided exactly. */
  public boolean accepts(BigFraction answer, ExactValue exact, Case input, Operation operation) {
    return withinRelative(answer, exact) || within(answer, exact, absoluteFor(input, operation));
  }

  /** Whether an error of this size is small enough, decided exactly. */
  boolean acceptsError(ExactValue error, ExactValue exact, Case input, Operation operation) {
    if (error.compareTo(absoluteFor(input, operation)) <= 0) {
      return true;
    }
    if (relative.signum() == 0 || exact.signum() == 0) {
      return false;
    }
    // The error's fraction may be very long, so it is formed only if 30 digits leave a doubt.
    BigDecimal near = error.toDigits(30);
    return exact.compareTo(Numbers.fraction(near.add(near.ulp())).divide(relative)) >= 0
        || (exact.compareTo(Numbers.fraction(near.subtract(near.ulp())).divide(relative)) >= 0
            && exact.compareTo(error.toFraction().divide(relative)) >= 0);
  }

  /** An error in an area that is surely accepted. Halving makes up for the roundings. */
  double allowsAtLeast(ExactValue exact, Case input) {
    double share = relative.doubleValue();
    double byShare =
        NumberJudge.isNormal(share) && NumberJudge.isNormal(exact.toDouble())
            ? share * exact.toDouble()
            : 0;
    return Math.max(byShare, absoluteFor(input, Operation.UNION).doubleValue()) / 2;
  }

  /** The absolute bound for one case. */
  BigFraction absoluteFor(Case input, Operation operation) {
    return absolute.orElseGet(() -> scale(input, operation).multiply(SHARE_OF_SCALE));
  }

  /** The exact value below which the absolute bound is the wider; 0 without a relative bound. */
  BigFraction crossover(Case input, Operation operation) {
    return relative.signum() == 0
        ? BigFraction.ZERO
        : absoluteFor(input, operation).divide(relative);
  }

  /** Whether a value is plainly above the {@link #crossover}; false if doubles leave a doubt. */
  boolean isRelativeAt(double value, Case input, Operation operation) {
    double most =
        absolute
            .map(BigFraction::doubleValue)
            .orElseGet(() -> scaleAtMost(input, operation) * SHARE_OF_SCALE.doubleValue());
    return value * relative.doubleValue() > Math.max(2 * most, Double.MIN_NORMAL);
  }

  private static double scaleAtMost(Case input, Operation operation) {
    List<Point> points = input.points();
    double width = spanAtMost(points, Point::doubleX);
    double height = spanAtMost(points, Point::doubleY);
    return switch (operation) {
      case UNION, INTERSECTION, DIFFERENCE, XOR -> width * height;
      case PERIMETER -> 2 * (width + height);
      case DEPTH, IOU -> 1;
    };
  }

  private static double spanAtMost(List<Point> points, ToDoubleFunction<Point> coordinate) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      least = Math.min(least, coordinate.applyAsDouble(point));
      most = Math.max(most, coordinate.applyAsDouble(point));
    }
    return Math.nextUp(most) - Math.nextDown(least);
  }

  /** The bounding box's area for an area, its perimeter for a length, and 1 for a ratio. */
  static BigFraction scale(Case input, Operation operation) {
    Bounds box = Bounds.of(input.points());
    return switch (operation) {
      case UNION, INTERSECTION, DIFFERENCE, XOR -> box.width().multiply(box.height());
      case PERIMETER -> box.width().add(box.height()).multiply(2);
      case DEPTH, IOU -> BigFraction.ONE;
    };
  }

  static boolean within(BigFraction answer, ExactValue exact, BigFraction bound) {
    return exact.compareTo(answer.subtract(bound)) >= 0 && exact.compareTo(answer.add(bound)) <= 0;
  }

  /** Whether the answer is between exact * (1 - relative) and exact * (1 + relative). */
  private boolean withinRelative(BigFraction answer, ExactValue exact) {
    if (exact.compareTo(answer.divide(BigFraction.ONE.add(relative))) < 0) {
      return false;
    }
    BigFraction least = BigFraction.ONE.subtract(relative);
    return least.signum() == 0
        ? answer.signum() >= 0
        : exact.compareTo(answer.divide(least)) * least.signum() <= 0;
  }
}
