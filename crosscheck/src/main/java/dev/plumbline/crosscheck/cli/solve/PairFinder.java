package dev.plumbline.crosscheck.cli.solve;

import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds which of many shapes overlap another in area. An R-tree of envelopes proposes them, and the
 * exact intersection decides.
 *
 * <p>The envelopes are of the nearest doubles. Rounding never reverses the order of two numbers, so
 * envelopes that meet exactly still meet when rounded, and no pair is missed.
 */
public final class PairFinder {
  private final List<Shape> shapes;
  private final STRtree index = new STRtree();

  /** Indexes the shapes that are to be found. */
  public PairFinder(List<Shape> shapes) {
    this.shapes = List.copyOf(shapes);
    for (int i = 0; i < shapes.size(); i++) {
      index.insert(envelope(shapes.get(i)), i);
    }
  }

  /** The indices, in order and from {@code first} on, of the shapes that share area with one. */
  public List<Integer> overlapping(Shape shape, int first) {
    List<Integer> found = new ArrayList<>();
    index.query(
        envelope(shape),
        item -> {
          if (item instanceof Integer other
              && other >= first
              && overlap(shape, shapes.get(other))) {
            found.add(other);
          }
        });
    found.sort(null);
    return found;
  }

  private static boolean overlap(Shape a, Shape b) {
    return Overlay.of(a, b).withThreads(1).intersection().signum() > 0;
  }

  private static Envelope envelope(Shape shape) {
    Envelope envelope = new Envelope();
    for (Polygon polygon : shape.polygons()) {
      for (List<Point> ring : polygon.rings()) {
        ring.forEach(
            point -> envelope.expandToInclude(finite(point.doubleX()), finite(point.doubleY())));
      }
    }
    return envelope;
  }

  /** The tree sorts envelopes by their centres, and an endless one has none. */
  private static double finite(double coordinate) {
    return Math.max(-Double.MAX_VALUE, Math.min(coordinate, Double.MAX_VALUE));
  }
}
