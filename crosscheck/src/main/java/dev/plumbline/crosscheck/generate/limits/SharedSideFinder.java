package dev.plumbline.crosscheck.generate.limits;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds two sides that share more than a point, in O(n log n), by filing each under its line. */
public final class SharedSideFinder {
  /** For each line its sides so far, which are disjoint, by where they start. */
  private final Map<Line, NavigableMap<BigFraction, Stretch>> lines = new HashMap<>();

  /** The first such pair, in words. */
  public static Optional<String> first(Case input) {
    SharedSideFinder seen = new SharedSideFinder();
    Optional<String> clash = Optional.empty();
    for (int i = 0; i < input.shapes().size() && clash.isEmpty(); i++) {
      clash = seen.add(input.shapes().get(i), i + 1);
    }
    return clash;
  }

  /** Files the sides of the shape with this number; or none, if one overlaps another. */
  public Optional<String> add(Shape shape, int number) {
    List<Runnable> undo = new ArrayList<>();
    for (Polygon polygon : shape.polygons()) {
      for (List<Point> ring : polygon.rings()) {
        for (int i = 0; i < ring.size(); i++) {
          Optional<String> clash = add(ring.get(i), ring.get((i + 1) % ring.size()), number, undo);
          if (clash.isPresent()) {
            undo.forEach(Runnable::run);
            return clash;
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> add(Point a, Point b, int shape, List<Runnable> undo) {
    if (a.equals(b)) {
      return Optional.empty();
    }
    Line line = Line.through(a, b);
    BigFraction start = line.vertical ? a.y() : a.x();
    BigFraction end = line.vertical ? b.y() : b.x();
    BigFraction low = start.compareTo(end) < 0 ? start : end;
    BigFraction high = start.compareTo(end) < 0 ? end : start;
    NavigableMap<BigFraction, Stretch> sides = lines.computeIfAbsent(line, key -> new TreeMap<>());
    Map.Entry<BigFraction, Stretch> before = sides.lowerEntry(high);
    if (before == null || before.getValue().end.compareTo(low) <= 0) {
      sides.put(low, new Stretch(high, shape));
      undo.add(() -> sides.remove(low));
      return Optional.empty();
    }
    int other = before.getValue().shape;
    String owners = other == shape ? "shape " + shape : "shapes " + other + " and " + shape;
    return Optional.of("two sides of " + owners + " overlap between " + a + " and " + b);
  }

  /** The line y = slope * x + offset, or x = offset. */
  private record Line(boolean vertical, BigFraction slope, BigFraction offset) {
    static Line through(Point a, Point b) {
      BigFraction x = a.x();
      BigFraction y = a.y();
      BigFraction run = b.x().subtract(x);
      if (run.signum() == 0) {
        return new Line(true, BigFraction.ZERO, x);
      }
      BigFraction slope = b.y().subtract(y).divide(run);
      return new Line(false, slope, y.subtract(slope.multiply(x)));
    }
  }

  private record Stretch(BigFraction end, int shape) {}
}
