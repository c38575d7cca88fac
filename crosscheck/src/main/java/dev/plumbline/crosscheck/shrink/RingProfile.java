package dev.plumbline.crosscheck.shrink;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.RingTurns;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a statement may rule out in the rings of a shape.
 *
 * @param directions those of its shells, as {@link RingTurns#direction} gives them
 */
record RingProfile(int repeated, int flatCorners, Set<Integer> directions) {
  static RingProfile of(Shape shape) {
    List<List<Point>> rings = Case.rings(shape);
    return new RingProfile(
        rings.stream().mapToInt(ring -> RingTurns.repeated(ring).size()).sum(),
        rings.stream().mapToInt(ring -> RingTurns.flatCorners(ring).size()).sum(),
        shape.polygons().stream()
            .flatMap(polygon -> polygon.rings().stream().limit(1))
            .map(RingTurns::direction)
            .collect(Collectors.toSet()));
  }

  /** Whether a smaller shape has none of that which this one has not. A flat one may gain area. */
  boolean allows(RingProfile smaller) {
    return smaller.repeated <= repeated
        && smaller.flatCorners <= flatCorners
        && (directions.contains(0) || directions.containsAll(smaller.directions));
  }
}
