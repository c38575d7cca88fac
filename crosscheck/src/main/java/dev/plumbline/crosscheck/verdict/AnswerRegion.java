package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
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
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The points that a solver's rings stand for, and where they make no sense.
 *
 * <p>With each shell counted +1 and each hole -1, a valid answer covers every point 0 or 1 times.
 * Rings that touch, and parts that only adjoin, do no harm to that. Rounding alone can make them.
 *
 * @param shape the union of the parts, where one that crosses itself is filled even-odd
 * @param defects where rings cross, and where parts overlap, if they do
 */
public record AnswerRegion(Shape shape, List<Defect> defects) {
  private static final int DIGITS = 40;

  /**
   * A region that is covered twice, or fewer than zero times.
   *
   * @param fault what is wrong there, in a few words
   * @param region where
   */
  public record Defect(String fault, Shape region) {
    ExactValue area() {
      return Overlay.of(region).union();
    }
  }

  static AnswerRegion of(Outcome.Geometry answer) {
    List<Polygon> parts = new ArrayList<>();
    List<Polygon> crossed = new ArrayList<>();
    List<Polygon> valid = new ArrayList<>();
    for (List<List<Point>> rings : answer.polygons()) {
      try {
        parts.add(Polygon.of(rings.get(0), rings.subList(1, rings.size())));
        valid.add(parts.get(parts.size() - 1));
      } catch (InvalidPolygonException e) {
        Polygon filled = Polygon.filled(FillRule.EVEN_ODD, rings);
        parts.add(filled);
        valid.addAll(Overlay.of(Shape.of(filled)).unionShape().polygons());
        crossed.addAll(miscovered(directed(rings)).polygons());
      }
    }
    Shape overlap = parts.size() > 1 && !valid.isEmpty() ? overlap(valid) : Shape.of();
    return new AnswerRegion(
        Shape.of(parts),
        Stream.of(
                new Defect("rings cross", Shape.of(crossed)), new Defect("parts overlap", overlap))
            .filter(defect -> !defect.region.polygons().isEmpty())
            .toList());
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
    Bounds box = Bounds.of(rings.stream().flatMap(List::stream).toList());
    return List.of(
        Point.of(box.left(), box.bottom()),
        Point.of(box.left(), box.top()),
        Point.of(box.right(), box.top()),
        Point.of(box.right(), box.bottom()));
  }

  /** All the defects together. */
  public Shape defective() {
    return Case.merged(defects.stream().map(Defect::region).toList());
  }
}
