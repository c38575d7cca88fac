package dev.plumbline.exact.plain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Rings that may touch, overlap and cross, and a rule for what is inside them.
 *
 * @param rings each joined from its last corner to its first
 * @param fill whether a point is inside, given how often the rings wind around it
 */
public record WrittenPolygon(List<List<Corner>> rings, IntPredicate fill) {
  /** What the rings wind around at all. */
  public static WrittenPolygon nonZero(List<List<Corner>> rings) {
    return new WrittenPolygon(rings, winding -> winding != 0);
  }

  /** What the rings wind around an odd number of times. */
  public static WrittenPolygon evenOdd(List<List<Corner>> rings) {
    return new WrittenPolygon(rings, winding -> winding % 2 != 0);
  }

  /** The first ring less the others: it is directed counter-clockwise, and they clockwise. */
  public static WrittenPolygon shellAndHoles(List<List<Corner>> rings) {
    List<List<Corner>> directed = new ArrayList<>();
    for (List<Corner> written : rings) {
      List<Corner> ring = new ArrayList<>(written);
      boolean shell = directed.isEmpty();
      if (isClockwise(ring) == shell) {
        Collections.reverse(ring);
      }
      directed.add(ring);
    }
    return nonZero(directed);
  }

  /** By the sign of the shoelace formula. */
  private static boolean isClockwise(List<Corner> ring) {
    List<BigFraction> terms = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Corner p = ring.get(i);
      Corner q = ring.get((i + 1) % ring.size());
      terms.add(p.x().multiply(q.y()).subtract(p.y().multiply(q.x())));
    }
    return Summands.of(terms).total().signum() < 0;
  }

  /** The greatest y of any corner; 0 if there is none. */
  BigFraction top() {
    return rings.stream()
        .flatMap(List::stream)
        .map(Corner::y)
        .max(Comparator.naturalOrder())
        .orElse(BigFraction.ZERO);
  }

  /** The mirror image in y = x. That negates every winding number, which no fill minds. */
  WrittenPolygon transposed() {
    return new WrittenPolygon(
        rings.stream().map(ring -> ring.stream().map(Corner::transposed).toList()).toList(), fill);
  }
}
