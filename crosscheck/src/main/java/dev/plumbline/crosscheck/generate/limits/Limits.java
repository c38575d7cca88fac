package dev.plumbline.crosscheck.generate.limits;

import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.OgcValidity;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Which cases are legal for a problem. A limit that is empty forbids nothing; the {@code Generator}
 * then makes its own choice.
 *
 * @param kind what every shape must be
 * @param shapes how many there may be
 * @param range where every coordinate must lie
 * @param minSize how wide every shape must be, in every direction
 * @param rules what else is demanded
 * @param boxes present if every shape must be written as a rotated box, in this convention
 * @param precision what the solver works in; the other limits hold for the case as it is sent
 */
public record Limits(
    Optional<Kind> kind,
    Optional<Count> shapes,
    Optional<Range> range,
    Optional<BigFraction> minSize,
    List<Rule> rules,
    Optional<Convention> boxes,
    NumberType precision) {
  /** Allows every case. */
  public static final Limits NONE =
      new Limits(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          Optional.empty(),
          NumberType.DOUBLE);

  /** Puts the rules in order, so that equal limits are equal records. */
  public Limits {
    rules = rules.stream().distinct().sorted().toList();
  }

  /** A demand that is either made or not. */
  public enum Rule {
    /** Every coordinate is an integer; of a box, each of its five numbers. */
    INTEGER,
    /** Every shape has area. */
    NO_FLAT,
    /** Two sides, of one shape or of two, share one point at most. */
    NO_SHARED_SIDES,
    /** Every shape is a single ring, which is all that the contest format can hold. */
    NO_HOLES,

    /** Every shape is valid by the OGC's rules, as written and as doubles. */
    VALID
  }

  /**
   * A number of shapes.
   *
   * @param least not negative
   * @param most at least {@code least}
   */
  public record Count(int least, int most) {
    /** Refuses an empty interval. */
    public Count {
      if (least < 0 || least > most) {
        throw new Refusal("--shapes " + least + ".." + most + " needs 0 <= LO <= HI");
      }
    }

    /** Reads {@code LO..HI}, or one number for both. */
    public static Count parse(String text) {
      List<Integer> ends = ends("--shapes", text, "1..8", Integer::valueOf);
      return new Count(ends.get(0), ends.get(1));
    }

    @Override
    public String toString() {
      return least + ".." + most;
    }
  }

  /** An interval of coordinates, both ends included. */
  public record Range(BigDecimal low, BigDecimal high) {
    /** On either side of the point. */
    public static final int MOST_DIGITS = 300;

    /** Refuses an empty interval, and one beyond what doubles can hold. */
    public Range {
      for (BigDecimal end : List.of(low, high)) {
        if (end.scale() > MOST_DIGITS || (long) end.precision() - end.scale() > MOST_DIGITS) {
          throw new Refusal(
              "--range takes at most " + MOST_DIGITS + " digits either side of the point");
        }
      }
      low = low.stripTrailingZeros();
      high = high.stripTrailingZeros();
      if (low.compareTo(high) > 0) {
        throw new Refusal(
            "--range " + Numbers.text(low) + ".." + Numbers.text(high) + " needs LO <= HI");
      }
    }

    /** Reads {@code LO..HI}, or one number for both. */
    public static Range parse(String text) {
      List<BigDecimal> ends = ends("--range", text, "-1e4..1e4", BigDecimal::new);
      return new Range(ends.get(0), ends.get(1));
    }

    @Override
    public String toString() {
      return Numbers.text(low) + ".." + Numbers.text(high);
    }
  }

  private static <T> List<T> ends(
      String flag, String text, String example, Function<String, T> parser) {
    int points = text.indexOf("..");
    try {
      return points < 0
          ? List.of(parser.apply(text), parser.apply(text))
          : List.of(
              parser.apply(text.substring(0, points)), parser.apply(text.substring(points + 2)));
    } catch (NumberFormatException e) {
      throw new Refusal(flag + " takes LO..HI, such as " + example + ", not '" + text + "'", e);
    }
  }

  /** These limits, for one kind of shape. */
  public Limits withKind(Kind only) {
    return new Limits(Optional.of(only), shapes, range, minSize, rules, boxes, precision);
  }

  /** These limits, with another number of shapes. */
  public Limits withShapes(int least, int most) {
    return new Limits(
        kind, Optional.of(new Count(least, most)), range, minSize, rules, boxes, precision);
  }

  /** These limits, with another range of coordinates. */
  public Limits withRange(BigDecimal low, BigDecimal high) {
    return new Limits(
        kind, shapes, Optional.of(new Range(low, high)), minSize, rules, boxes, precision);
  }

  /** These limits, with a least width for every shape. */
  public Limits withMinSize(BigFraction least) {
    return new Limits(kind, shapes, range, Optional.of(least), rules, boxes, precision);
  }

  /** Whether a shape with these vertices is wide enough. */
  public boolean isWideEnough(List<Point> vertices) {
    return minSize.map(least -> Width.isAtLeast(least, vertices)).orElse(true);
  }

  /** These limits, with more rules. */
  public Limits with(Rule... more) {
    List<Rule> all = new ArrayList<>(rules);
    all.addAll(List.of(more));
    return new Limits(kind, shapes, range, minSize, all, boxes, precision);
  }

  /** These limits, for rotated boxes. */
  public Limits withBoxes(Convention convention) {
    return new Limits(kind, shapes, range, minSize, rules, Optional.of(convention), precision);
  }

  public Limits withPrecision(NumberType type) {
    return new Limits(kind, shapes, range, minSize, rules, boxes, type);
  }

  /** Whether the rule is in force. */
  public boolean has(Rule rule) {
    return rules.contains(rule);
  }

  /** Whether the case is legal. */
  public boolean allows(Case input) {
    return violation(input).isEmpty();
  }

  /** The first limit that the case breaks, in words that can follow a file's name. */
  public Optional<String> violation(Case input) {
    Case read;
    try {
      read = precision.asSent(input);
    } catch (IllegalArgumentException e) {
      return Optional.of("as floats, " + e.getMessage());
    }
    return violationAsRead(read);
  }

  private Optional<String> violationAsRead(Case input) {
    List<Shape> all = input.shapes();
    int count = all.size();
    if (boxes.isPresent() && BoxCase.boxesOf(input).size() < count) {
      return Optional.of("not every shape is a rotated box");
    }
    if (shapes.isPresent() && (count < shapes.get().least || count > shapes.get().most)) {
      return Optional.of("the number of shapes is " + count + ", outside " + shapes.get());
    }
    for (int i = 0; i < count; i++) {
      Optional<String> fault = violation(input, i, all.get(i));
      if (fault.isPresent()) {
        return Optional.of("shape " + (i + 1) + " " + fault.get());
      }
    }
    return has(Rule.NO_SHARED_SIDES) ? SharedSideFinder.first(input) : Optional.empty();
  }

  private Optional<String> violation(Case input, int index, Shape shape) {
    return boxes.isPresent()
            && has(Rule.INTEGER)
            && !input.numbers(index).stream().allMatch(Limits::isInteger)
        ? Optional.of("is not five integers")
        : violation(shape, boxes.isEmpty() && has(Rule.INTEGER));
  }

  private Optional<String> violation(Shape shape, boolean integers) {
    if (kind.isPresent() && !kind.get().includes(shape)) {
      return Optional.of(kind.get() == Kind.CONVEX ? "is not convex" : "is not a " + kind.get());
    }
    if (has(Rule.NO_HOLES) && Case.onlyRing(shape).isEmpty()) {
      return Optional.of("is not a single ring");
    }
    if (has(Rule.NO_FLAT) && !hasArea(shape)) {
      return Optional.of("has no area");
    }
    if (has(Rule.VALID) && !isValid(shape)) {
      return Optional.of("is not valid by the OGC's rules");
    }
    if (minSize.isPresent() && !isWideEnough(Case.of(List.of(shape)).points())) {
      return Optional.of("is less than " + Numbers.exact(minSize.get()) + " wide");
    }
    if (range.isEmpty() && !integers) {
      return Optional.empty();
    }
    double low = range.map(legal -> legal.low.doubleValue()).orElse(Double.NEGATIVE_INFINITY);
    double high = range.map(legal -> legal.high.doubleValue()).orElse(Double.POSITIVE_INFINITY);
    for (Point point : Case.of(List.of(shape)).points()) {
      // Rounding keeps order, so a number is within the range if its double is strictly within.
      double x = point.doubleX();
      double y = point.doubleY();
      if (Math.min(x, y) > low
          && Math.max(x, y) < high
          && (!integers || point.equals(Point.of((long) x, (long) y)))) {
        continue;
      }
      Optional<String> fault =
          violation(point.x(), integers).or(() -> violation(point.y(), integers));
      if (fault.isPresent()) {
        return Optional.of("has the vertex " + point + ", which " + fault.get());
      }
    }
    return Optional.empty();
  }

  private static boolean isValid(Shape shape) {
    return OgcValidity.isValid(shape)
        && (Case.of(List.of(shape)).points().stream().allMatch(Limits::isDoubles)
            || OgcValidity.isValidAs(NumberType.DOUBLE, shape));
  }

  private static boolean isDoubles(Point point) {
    return Double.isFinite(point.doubleX() + point.doubleY())
        && point.equals(NumberType.DOUBLE.round(point));
  }

  private static boolean isInteger(BigFraction number) {
    return number.getDenominator().abs().equals(BigInteger.ONE);
  }

  private Optional<String> violation(BigFraction coordinate, boolean integers) {
    if (integers && !isInteger(coordinate)) {
      return Optional.of("is not a pair of integers");
    }
    return range
        .filter(
            legal ->
                coordinate.compareTo(Numbers.fraction(legal.low)) < 0
                    || coordinate.compareTo(Numbers.fraction(legal.high)) > 0)
        .map(legal -> "is outside " + legal);
  }

  public static boolean hasArea(Shape shape) {
    return Overlay.of(shape).withThreads(1).union().signum() > 0;
  }
}
