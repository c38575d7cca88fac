package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.OgcValidity;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The points that a solver's rings stand for, and where they make no sense.
 *
 * <p>With each shell counted +1 and each hole -1, a valid answer covers every point 0 or 1 times.
 * Rings that touch, and parts that only adjoin, do no harm to that. Rounding alone can make them.
 *
 * @param given the rings as they came
 * @param shape the union of the parts, where one that crosses itself is filled even-odd
 * @param defects where rings cross, holes stray and parts overlap, if they do
 */
public record AnswerRegion(Outcome.Geometry given, Shape shape, List<Defect> defects) {
  private static final int DIGITS = 40;
  private static final String HOLES_OUTSIDE = "holes lie outside their shell";
  private static final String HOLES_OVERLAP = "holes overlap";
  private static final String PARTS_OVERLAP = "parts overlap";

  /** A region that is covered twice, or fewer than zero times. */
  public record Defect(String fault, Shape region) {
    ExactValue area() {
      return Overlay.of(region).union();
    }
  }

  static AnswerRegion of(Outcome.Geometry answer) {
    List<Polygon> parts = new ArrayList<>();
    List<Polygon> valid = new ArrayList<>();
    Map<String, List<Polygon>> faults = new LinkedHashMap<>();
    for (Outcome.Geometry.Part part : answer.parts()) {
      List<List<Point>> rings = part.rings();
      Optional<Polygon> plain = part.fill().isEmpty() ? asShellAndHoles(rings) : Optional.empty();
      Polygon polygon =
          plain.orElseGet(() -> Polygon.filled(part.fill().orElse(FillRule.EVEN_ODD), rings));
      parts.add(polygon);
      if (answer.parts().size() > 1) {
        valid.addAll(
            plain
                .map(List::of)
                .orElseGet(() -> Overlay.of(Shape.of(polygon)).unionShape().polygons()));
      }
      if (plain.isEmpty() && part.fill().isEmpty()) {
        Shape region = miscovered(directed(rings));
        faults
            .computeIfAbsent(fault(rings, region), key -> new ArrayList<>())
            .addAll(region.polygons());
      }
    }
    faults.put(PARTS_OVERLAP, valid.isEmpty() ? List.of() : overlap(valid).polygons());
    return new AnswerRegion(
        answer,
        Shape.of(parts),
        faults.entrySet().stream()
            .filter(fault -> !fault.getValue().isEmpty())
            .map(fault -> new Defect(fault.getKey(), Shape.of(fault.getValue())))
            .toList());
  }

  private static Optional<Polygon> asShellAndHoles(List<List<Point>> rings) {
    try {
      return Optional.of(Polygon.of(rings.get(0), rings.subList(1, rings.size())));
    } catch (InvalidPolygonException e) {
      return Optional.empty();
    }
  }

  /** Why some rings are no shell and holes. A slight crossing is not blamed for stray holes. */
  private static String fault(List<List<Point>> rings, Shape miscovered) {
    List<Shape> alone =
        rings.stream()
            .map(ring -> Shape.of(Polygon.filled(FillRule.EVEN_ODD, List.of(ring))))
            .toList();
    Shape holes = Case.merged(alone.subList(1, alone.size()));
    BigDecimal outside = Overlay.of(holes, alone.get(0)).difference().toDigits(2);
    if (rings.stream().allMatch(ring -> asShellAndHoles(List.of(ring)).isPresent())) {
      return outside.signum() > 0 ? HOLES_OUTSIDE : HOLES_OVERLAP;
    }
    return outside.add(outside).compareTo(Overlay.of(miscovered).union().toDigits(2)) > 0
        ? HOLES_OUTSIDE
        : "rings cross";
  }

  /** True only if its shape is the points that an odd number of its rings enclose. */
  boolean isEvenOdd() {
    return defects.stream().noneMatch(defect -> defect.fault.equals(PARTS_OVERLAP))
        && given.parts().stream().noneMatch(part -> part.fill().orElse(null) == FillRule.NON_ZERO);
  }

  /**
   * Whether its faults are those of a flat list of rings that was read as a shell and holes. The
   * rings of such a list may cross, if they cover the right points.
   */
  boolean looksLikeRingList(boolean coversRightly) {
    return given.parts().size() == 1
        && defects.stream()
            .anyMatch(
                defect ->
                    coversRightly || List.of(HOLES_OUTSIDE, HOLES_OVERLAP).contains(defect.fault));
  }

  /**
   * The first of the OGC's rules that the rings break. Short decimals stand for the solver's own
   * numbers, so a fault counts only if it is still there when they are read as those.
   */
  Optional<String> ogcFault(NumberType type) {
    boolean open = given.parts().stream().anyMatch(part -> !part.open().isEmpty());
    return faultOfRings(type)
        .or(() -> open ? Optional.of("a ring is not closed") : Optional.empty());
  }

  private Optional<String> faultOfRings(NumberType type) {
    Optional<String> asWritten = ogcFault(point -> point);
    try {
      return asWritten.filter(fault -> ogcFault(type::round).isPresent());
    } catch (IllegalArgumentException beyondTheType) {
      return asWritten;
    }
  }

  private Optional<String> ogcFault(UnaryOperator<Point> read) {
    List<List<List<Point>>> polygons =
        given.parts().stream()
            .map(
                part ->
                    part.rings().stream().map(ring -> ring.stream().map(read).toList()).toList())
            .toList();
    return given.parts().stream().anyMatch(part -> part.fill().isPresent())
        ? OgcValidity.faultOfList(polygons.stream().flatMap(List::stream).toList())
        : OgcValidity.fault(polygons);
  }

  /** Mostly not even the shells overlap, and then they pass as the holes of a frame. */
  private static Shape overlap(List<Polygon> parts) {
    List<List<Point>> shells = parts.stream().map(part -> part.rings().get(0)).toList();
    try {
      Polygon.of(frame(shells), shells);
      return Shape.of();
    } catch (InvalidPolygonException e) {
      return miscovered(parts.stream().flatMap(part -> directed(part.rings()).stream()).toList());
    }
  }

  /** The shell counter-clockwise, and the holes clockwise. */
  private static List<List<Point>> directed(List<List<Point>> rings) {
    List<List<Point>> directed = new ArrayList<>();
    for (List<Point> ring : rings) {
      List<Point> copy = new ArrayList<>(ring);
      if (isClockwise(ring) == directed.isEmpty()) {
        Collections.reverse(copy);
      }
      directed.add(copy);
    }
    return directed;
  }

  /**
   * By the sign of the area. Unlike denominators make the exact sum quadratic, so the terms are
   * rounded first, which moves their sum only in the last digits of their total size.
   */
  private static boolean isClockwise(List<Point> ring) {
    List<BigFraction> terms = new ArrayList<>();
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal size = BigDecimal.ZERO;
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      terms.add(from.x().subtract(to.x()).multiply(from.y().add(to.y())));
      BigDecimal near = Numbers.toDigits(terms.get(i), DIGITS);
      sum = sum.add(near);
      size = size.add(near.abs());
    }
    return sum.abs().scaleByPowerOfTen(DIGITS - 2).compareTo(size) > 0
        ? sum.signum() < 0
        : terms.stream().reduce(BigFraction.ZERO, BigFraction::add).signum() < 0;
  }

  /**
   * Where the rings wind neither 0 nor 1 times. A clockwise frame around them takes 1 from every
   * winding number, so with it the non-zero rule finds where they do not wind once.
   */
  private static Shape miscovered(List<List<Point>> rings) {
    List<List<Point>> framed = new ArrayList<>(rings);
    framed.add(frame(rings));
    return Overlay.of(
            Shape.of(Polygon.filled(FillRule.NON_ZERO, rings)),
            Shape.of(Polygon.filled(FillRule.NON_ZERO, framed)))
        .intersectionShape();
  }

  /** A clockwise box around the rings. It may touch them. */
  private static List<Point> frame(List<List<Point>> rings) {
    List<Point> corners =
        new ArrayList<>(Bounds.of(rings.stream().flatMap(List::stream).toList()).corners());
    Collections.reverse(corners);
    return corners;
  }
}
