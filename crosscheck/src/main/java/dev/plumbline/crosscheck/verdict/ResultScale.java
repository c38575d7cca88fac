package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Vec;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How coarse doubles are where the result of a case lies. The box around the input does not tell
 * that: a house clipped to the whole world is as well resolved as the house alone.
 */
record ResultScale(Case input, Operation operation, Shape result) {
  /** What is below this share of a shape is a speck beside it. */
  static final BigFraction SPECK = BigFraction.of(1, 100_000_000);

  /** Rounding at coordinates up to this many widths of a result changes it by under a millionth. */
  private static final long HARMLESS_WIDTHS = 1_000_000_000;

  static ResultScale of(Case input, Operation operation) {
    return new ResultScale(input, operation, operation.shape(input.overlay()));
  }

  /**
   * The box of the shape that sets the result's size. An intersection lies in the smallest shape,
   * and a difference in the first. For the others it is the largest, of those with area if any has.
   */
  static Bounds container(Case input, Operation operation) {
    List<Shape> shapes = input.shapes();
    Comparator<Shape> bySize = Comparator.comparing(shape -> Bounds.of(shape).size());
    if (operation == Operation.DIFFERENCE || operation.intersects()) {
      return Bounds.of(operation.intersects() ? Collections.min(shapes, bySize) : shapes.get(0));
    }
    List<Shape> solid =
        shapes.stream().filter(shape -> Overlay.of(shape).union().signum() > 0).toList();
    return Bounds.of((solid.isEmpty() ? shapes : solid).stream().max(bySize).orElse(Shape.of()));
  }

  /**
   * The most area that may be put down to noise. It is a speck of the container, and it is less
   * than the result unless that is a sliver: no wider than this share of the coordinates.
   */
  BigFraction noise(BigFraction share) {
    Bounds container = container(input, operation);
    BigFraction speck = container.size().pow(2).multiply(Numbers.max(SPECK, share));
    BigFraction sliver = largestNearby(container).multiply(share);
    return RingLength.meanWidth(result).compareTo(sliver) <= 0
        ? speck
        : Numbers.min(speck, sliver.multiply(RingLength.of(result)).divide(2));
  }

  /** The largest coordinate that the result, or any edge that comes near it, is made from. */
  BigFraction largestAround() {
    Bounds container = container(input, operation);
    return Numbers.max(largestNearby(container), largestReaching(container, container));
  }

  /** The input's largest coordinate, unless rounding at a far shape's would harm the result. */
  BigFraction largestThatCounts() {
    BigFraction largest = Bounds.of(input.points()).largest();
    if (largest.compareTo(Bounds.of(result).largest()) <= 0) {
      return largest;
    }
    BigFraction harmless = RingLength.meanWidth(result).multiply(HARMLESS_WIDTHS);
    return largest.compareTo(harmless) <= 0
        ? largest
        : Numbers.max(harmless, largestNearby(container(input, operation)));
  }

  /**
   * The largest coordinate of the edges that reach the result's box, or the container if there is
   * no result. An edge so long that the container is a speck beside it counts only up to that.
   */
  private BigFraction largestNearby(Bounds container) {
    return largestReaching(result.polygons().isEmpty() ? container : Bounds.of(result), container);
  }

  private BigFraction largestReaching(Bounds box, Bounds container) {
    List<Vec> corners = box.corners().stream().map(Vec::of).toList();
    BigFraction largest = box.largest();
    for (List<Point> ring : Case.rings(Case.merged(input.shapes()))) {
      for (int i = 0; i < ring.size(); i++) {
        List<Point> ends = List.of(ring.get(i), ring.get((i + 1) % ring.size()));
        Bounds edge = Bounds.of(ends);
        if (edge.largest().compareTo(largest) > 0 && edge.meets(box) && separates(ends, corners)) {
          largest = edge.largest();
        }
      }
    }
    return Numbers.max(
        box.largest(),
        Numbers.min(largest, Numbers.max(container.largest(), container.size().divide(SPECK))));
  }

  /** Whether the line through two points has not all of the corners on one side. */
  private static boolean separates(List<Point> line, List<Vec> corners) {
    Vec from = Vec.of(line.get(0));
    Vec to = Vec.of(line.get(1));
    return Math.abs(corners.stream().mapToInt(corner -> corner.sideOf(from, to)).sum())
        < corners.size();
  }
}
