package dev.plumbline.crosscheck.generate.limits;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Which cases are legal for a problem. A limit that is empty forbids nothing; the {@code Generator}
 * then makes its own choice.
 *
 * @param kind what every shape must be
 * @param shapes how many there may be
 * @param vertices how many each of them may have, in all its rings
 * @param range where every coordinate must lie
 * @param step what every coordinate must be a multiple of
 * @param winding which way every ring must run
 * @param minSize how wide every shape must be, in every direction
 * @param rules what else is demanded
 * @param boxes present if every shape must be written as a rotated box, in this convention
 * @param precision what the solver works in; the other limits hold for the case as it is sent
 */
public record Limits(
    Optional<Kind> kind,
    Optional<Count> shapes,
    Optional<Count> vertices,
    Optional<Range> range,
    Optional<BigDecimal> step,
    Optional<Winding> winding,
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
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          List.of(),
          Optional.empty(),
          NumberType.DOUBLE);

  /** Refuses what no shape can meet, and makes equal limits equal records. */
  public Limits {
    rules = rules.stream().distinct().sorted().toList();
    step = step.map(BigDecimal::stripTrailingZeros);
    if (step.filter(size -> size.signum() <= 0 || !Range.holds(size)).isPresent()) {
      throw new Refusal(
          "--step must be above 0, with at most "
              + Range.MOST_DIGITS
              + " digits either side of the point");
    }
    if (vertices.filter(count -> count.least < 3).isPresent()) {
      throw new Refusal("--vertices " + vertices.get() + ": a shape has at least 3");
    }
  }

  /** A demand that is either made or not. */
  public enum Rule {
    /** Every coordinate is an integer; of a box, each of its five numbers. */
    INTEGER,
    /** Every shape has area. */
    NO_FLAT,
    /** No ring repeats a vertex, or has three in a row on one line. */
    NO_FLAT_CORNERS,
    /** Two sides, of one shape or of two, share one point at most. */
    NO_SHARED_SIDES,
    /** Every shape is a single ring, which is all that the contest format can hold. */
    NO_HOLES,

    /** Every shape is valid by the OGC's rules, as written and as doubles. */
    VALID
  }

  /**
   * A number of shapes, or of vertices.
   *
   * @param least not negative
   * @param most at least {@code least}
   */
  public record Count(int least, int most) {
    /** Reads {@code LO..HI}, or one number for both, as the value of a flag. */
    public static Count parse(String flag, String text) {
      List<Integer> ends = ends(flag, text, "3..8", Integer::valueOf);
      return of(flag, ends.get(0), ends.get(1));
    }

    /** Refuses an empty interval. */
    public static Count of(String flag, int least, int most) {
      if (least < 0 || least > most) {
        throw new Refusal(flag + " " + least + ".." + most + " needs 0 <= LO <= HI");
      }
      return new Count(least, most);
    }

    public boolean includes(int count) {
      return count >= least && count <= most;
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
      if (!holds(low) || !holds(high)) {
        throw new Refusal(
            "--range takes at most " + MOST_DIGITS + " digits either side of the point");
      }
      low = low.stripTrailingZeros();
      high = high.stripTrailingZeros();
      if (low.compareTo(high) > 0) {
        throw new Refusal(
            "--range " + Numbers.text(low) + ".." + Numbers.text(high) + " needs LO <= HI");
      }
    }

    private static boolean holds(BigDecimal end) {
      return end.scale() <= MOST_DIGITS && (long) end.precision() - end.scale() <= MOST_DIGITS;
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
    return new Limits(
        Optional.of(only),
        shapes,
        vertices,
        range,
        step,
        winding,
        minSize,
        rules,
        boxes,
        precision);
  }

  /** These limits, with another number of shapes. */
  public Limits withShapes(int least, int most) {
    return new Limits(
        kind,
        Optional.of(Count.of("--shapes", least, most)),
        vertices,
        range,
        step,
        winding,
        minSize,
        rules,
        boxes,
        precision);
  }

  /** These limits, for shapes of so many vertices. More than a triangle has ask for polygons. */
  public Limits withVertices(Count count) {
    Optional<Kind> enough = kind.or(() -> Optional.of(Kind.POLYGON).filter(any -> count.most > 3));
    return new Limits(
        enough, shapes, Optional.of(count), range, step, winding, minSize, rules, boxes, precision);
  }

  public Limits withStep(Optional<BigDecimal> other) {
    return new Limits(
        kind, shapes, vertices, range, other, winding, minSize, rules, boxes, precision);
  }

  public Limits withWinding(Optional<Winding> other) {
    return new Limits(kind, shapes, vertices, range, step, other, minSize, rules, boxes, precision);
  }

  /** These limits, with another range of coordinates. */
  public Limits withRange(BigDecimal low, BigDecimal high) {
    return new Limits(
        kind,
        shapes,
        vertices,
        Optional.of(new Range(low, high)),
        step,
        winding,
        minSize,
        rules,
        boxes,
        precision);
  }

  /** These limits, with a least width for every shape. */
  public Limits withMinSize(BigFraction least) {
    return new Limits(
        kind, shapes, vertices, range, step, winding, Optional.of(least), rules, boxes, precision);
  }

  /** Whether a shape with these vertices is wide enough. */
  public boolean isWideEnough(List<Point> vertices) {
    return minSize.map(least -> Width.isAtLeast(least, vertices)).orElse(true);
  }

  /** These limits, with more rules. */
  public Limits with(Rule... more) {
    List<Rule> all = new ArrayList<>(rules);
    all.addAll(List.of(more));
    return new Limits(kind, shapes, vertices, range, step, winding, minSize, all, boxes, precision);
  }

  /** These limits, for rotated boxes. */
  public Limits withBoxes(Convention convention) {
    return new Limits(
        kind,
        shapes,
        vertices,
        range,
        step,
        winding,
        minSize,
        rules,
        Optional.of(convention),
        precision);
  }

  public Limits withPrecision(NumberType type) {
    return new Limits(kind, shapes, vertices, range, step, winding, minSize, rules, boxes, type);
  }

  /**
   * These limits, and what else a legal case happens to obey. Its program may count on any of that,
   * though the user has not said so. Clockwise rings are too seldom promised to be taken for a
   * rule.
   */
  public Limits narrowedTo(Case input) {
    Limits limits =
        Stream.of(Kind.TRIANGLE, Kind.UPRIGHT, Kind.RECTANGLE, Kind.CONVEX, Kind.POLYGON)
            .filter(each -> boxes.isEmpty() || each == Kind.RECTANGLE)
            .map(this::withKind)
            .filter(each -> each.allows(input))
            .findFirst()
            .orElse(this);
    for (Rule rule : Rule.values()) {
      limits = limits.with(rule).allows(input) ? limits.with(rule) : limits;
    }
    Limits turned = limits.withWinding(winding.or(() -> Optional.of(Winding.CCW)));
    return boxes.isEmpty() && turned.allows(input) ? turned : limits;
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
    return new LimitCheck(this).violation(input);
  }

  public static boolean hasArea(Shape shape) {
    return Overlay.of(shape).withThreads(1).union().signum() > 0;
  }
}
