package dev.plumbline.crosscheck.generate.limits;

import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.OgcValidity;
import dev.plumbline.crosscheck.model.RingTurns;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds the first limit that a case breaks. */
record LimitCheck(Limits limits) {
  Optional<String> violation(Case input) {
    Case read;
    try {
      read = limits.precision().asSent(input);
    } catch (IllegalArgumentException e) {
      return Optional.of("as floats, " + e.getMessage());
    }
    return violationAsRead(read);
  }

  private Optional<String> violationAsRead(Case input) {
    List<Shape> all = input.shapes();
    int count = all.size();
    if (limits.boxes().isPresent() && BoxCase.boxesOf(input).size() < count) {
      return Optional.of("not every shape is a rotated box");
    }
    if (limits.shapes().filter(legal -> !legal.includes(count)).isPresent()) {
      return Optional.of("the number of shapes is " + count + ", outside " + limits.shapes().get());
    }
    for (int i = 0; i < count; i++) {
      Shape shape = all.get(i);
      Optional<String> fault = violation(input, i, shape).or(() -> ringViolation(shape));
      if (fault.isPresent()) {
        return Optional.of("shape " + (i + 1) + " " + fault.get());
      }
    }
    return limits.has(Rule.NO_SHARED_SIDES) ? SharedSideFinder.first(input) : Optional.empty();
  }

  private Optional<String> violation(Case input, int index, Shape shape) {
    return limits.boxes().isPresent()
            && limits.has(Rule.INTEGER)
            && !input.numbers(index).stream().allMatch(LimitCheck::isInteger)
        ? Optional.of("is not five integers")
        : violation(shape, limits.boxes().isEmpty() && limits.has(Rule.INTEGER));
  }

  private Optional<String> violation(Shape shape, boolean integers) {
    if (limits.kind().isPresent() && !limits.kind().get().includes(shape)) {
      return Optional.of("is not " + limits.kind().get().inWords());
    }
    if (limits.has(Rule.NO_HOLES) && Case.onlyRing(shape).isEmpty()) {
      return Optional.of("is not a single ring");
    }
    if (limits.has(Rule.NO_FLAT) && !Limits.hasArea(shape)) {
      return Optional.of("has no area");
    }
    if (limits.has(Rule.VALID) && !isValid(shape)) {
      return Optional.of("is not valid by the OGC's rules");
    }
    if (limits.minSize().isPresent() && !limits.isWideEnough(Case.of(List.of(shape)).points())) {
      return Optional.of("is less than " + Numbers.exact(limits.minSize().get()) + " wide");
    }
    if (limits.range().isEmpty() && !integers) {
      return Optional.empty();
    }
    double low =
        limits.range().map(legal -> legal.low().doubleValue()).orElse(Double.NEGATIVE_INFINITY);
    double high =
        limits.range().map(legal -> legal.high().doubleValue()).orElse(Double.POSITIVE_INFINITY);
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

  private Optional<String> ringViolation(Shape shape) {
    List<List<Point>> rings = Case.rings(shape);
    int count = rings.stream().mapToInt(List::size).sum();
    if (limits.vertices().filter(legal -> !legal.includes(count)).isPresent()) {
      return Optional.of("has " + count + " vertices, outside " + limits.vertices().get());
    }
    if (limits.winding().filter(way -> !way.includes(shape)).isPresent()) {
      return Optional.of(
          "does not run "
              + limits.winding().get().inWords()
              + (rings.size() > shape.polygons().size() ? ", with its holes the other way" : ""));
    }
    for (List<Point> ring : limits.has(Rule.NO_FLAT_CORNERS) ? rings : List.<List<Point>>of()) {
      Optional<String> fault =
          first(RingTurns.repeated(ring), "repeats the vertex ")
              .or(() -> first(RingTurns.flatCorners(ring), "has a flat corner at "));
      if (fault.isPresent()) {
        return fault;
      }
    }
    return limits.step().flatMap(step -> offStep(rings, step));
  }

  private static Optional<String> first(List<Point> faulty, String fault) {
    return faulty.stream().findFirst().map(point -> fault + point);
  }

  private static Optional<String> offStep(List<List<Point>> rings, BigDecimal step) {
    BigFraction unit = Numbers.fraction(step);
    return rings.stream()
        .flatMap(List::stream)
        .filter(point -> !isInteger(point.x().divide(unit)) || !isInteger(point.y().divide(unit)))
        .findFirst()
        .map(
            point ->
                "has the vertex " + point + ", which is not in steps of " + Numbers.text(step));
  }

  private static boolean isValid(Shape shape) {
    return OgcValidity.isValid(shape)
        && (Case.of(List.of(shape)).points().stream().allMatch(LimitCheck::isDoubles)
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
    return limits
        .range()
        .filter(
            legal ->
                coordinate.compareTo(Numbers.fraction(legal.low())) < 0
                    || coordinate.compareTo(Numbers.fraction(legal.high())) > 0)
        .map(legal -> "is outside " + legal);
  }
}
