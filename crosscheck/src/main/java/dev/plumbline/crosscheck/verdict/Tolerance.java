package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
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
 * @param absolute not negative; if empty, it follows the case and its result, so that neither the
 *     unit of length nor a far shape changes a verdict
 * @param noise the share of that scale which rounding in the solver's type may account for
 */
public record Tolerance(BigFraction relative, Optional<BigFraction> absolute, BigFraction noise) {
  private static final BigFraction DOUBLE_NOISE = BigFraction.of(1, 1_000_000_000_000L);

  /** Relative 1e-9, and absolute by the case's scale. */
  public static final Tolerance DEFAULT =
      new Tolerance(BigFraction.of(1, 1_000_000_000), Optional.empty());

  private static final Tolerance FLOATS =
      new Tolerance(BigFraction.of(1, 100_000), Optional.empty(), BigFraction.of(1, 1_000_000));

  /** For a solver in doubles, or with an absolute bound that leaves its type no say. */
  public Tolerance(BigFraction relative, Optional<BigFraction> absolute) {
    this(relative, absolute, DOUBLE_NOISE);
  }

  /** The default for a solver that works in a type. */
  public static Tolerance defaultFor(NumberType type) {
    return type == NumberType.FLOAT ? FLOATS : DEFAULT;
  }

  /** Whether no bound was chosen by the user. */
  boolean isDefault() {
    return equals(DEFAULT) || equals(FLOATS);
  }

  /** The same bound for both, as contests have it. */
  public static Tolerance of(BigFraction both) {
    return new Tolerance(both, Optional.of(both));
  }

  /** Whether the answer is close enough, decided exactly. */
  public boolean accepts(BigFraction answer, ExactValue exact, Case input, Operation operation) {
    return withinRelative(answer, exact)
        || (within(answer, exact, ceiling(input, operation))
            && within(answer, exact, absoluteFor(input, operation)));
  }

  /** Whether an error of this size is small enough, decided exactly. */
  boolean acceptsError(ExactValue error, ExactValue exact, ResultScale scale) {
    return error.signum() == 0
        || isWithinShare(error, exact)
        || error.compareTo(absoluteFor(scale)) <= 0;
  }

  private boolean isWithinShare(ExactValue error, ExactValue exact) {
    if (relative.signum() == 0 || exact.signum() == 0) {
      return false;
    }
    // The error's fraction may be very long, so it is formed only if 30 digits leave a doubt.
    BigDecimal near = error.toDigits(30);
    return exact.compareTo(Numbers.fraction(near.add(near.ulp())).divide(relative)) >= 0
        || (exact.compareTo(Numbers.fraction(near.subtract(near.ulp())).divide(relative)) >= 0
            && exact.compareTo(error.toFraction().divide(relative)) >= 0);
  }

  /** An error that is surely accepted in so much area. Halving makes up for the roundings. */
  double allowsAtLeast(double area) {
    double share = relative.doubleValue();
    double byShare = NumberJudge.isNormal(share) ? share * area : 0;
    return Math.max(byShare, absolute.map(BigFraction::doubleValue).orElse(0.0)) / 2;
  }

  /** The absolute bound for one case. The default may have to find the result as a shape. */
  BigFraction absoluteFor(Case input, Operation operation) {
    if (absolute.isPresent()) {
      return absolute.get();
    }
    BigFraction ceiling = ceiling(input, operation);
    return switch (operation) {
      case UNION, INTERSECTION, DIFFERENCE, XOR -> absoluteFor(ResultScale.of(input, operation));
      case PERIMETER ->
          Numbers.min(
              ceiling, ResultScale.container(input, operation).size().multiply(ResultScale.SPECK));
      case IOU ->
          Numbers.min(
              ceiling,
              absoluteFor(input, Operation.INTERSECTION)
                  .divide(Numbers.fraction(input.overlay().union().toDigits(9))));
      case DEPTH -> ceiling;
    };
  }

  BigFraction absoluteFor(ResultScale scale) {
    return absolute.orElseGet(
        () -> Numbers.min(ceiling(scale.input(), scale.operation()), scale.noise(noise)));
  }

  /** At least the absolute bound, and quick to find. */
  BigFraction ceiling(Case input, Operation operation) {
    return absolute.orElseGet(() -> scale(input, operation).multiply(noise));
  }

  /** The exact value below which an absolute bound is the wider; 0 without a relative bound. */
  BigFraction crossover(BigFraction bound) {
    return relative.signum() == 0 ? BigFraction.ZERO : bound.divide(relative);
  }

  /** Whether a value is plainly above the {@link #crossover}; false if doubles leave a doubt. */
  boolean isRelativeAt(double value, Case input, Operation operation) {
    double most =
        absolute
            .map(BigFraction::doubleValue)
            .orElseGet(() -> scaleAtMost(input, operation) * noise.doubleValue());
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
  private static BigFraction scale(Case input, Operation operation) {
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
