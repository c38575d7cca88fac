package dev.plumbline.crosscheck.generate.limits;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.RingTurns;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The way that shells run. Holes run the other way, and a ring of no area runs neither. */
public enum Winding {
  CCW(1, "counter-clockwise"),
  CW(-1, "clockwise");

  private final int direction;
  private final String inWords;

  Winding(int direction, String inWords) {
    this.direction = direction;
    this.inWords = inWords;
  }

  /** Whether all rings of a shape run so. */
  public boolean includes(Shape shape) {
    return shape.polygons().stream()
        .map(Polygon::rings)
        .allMatch(
            rings ->
                IntStream.range(0, rings.size())
                    .allMatch(i -> RingTurns.direction(rings.get(i)) == wanted(i)));
  }

  private int wanted(int ring) {
    return ring == 0 ? direction : -direction;
  }

  /** The case with each ring reversed that runs the other way. */
  public Case applyTo(Case input) {
    return Case.of(
        input.shapes().stream()
            .map(shape -> Shape.of(shape.polygons().stream().map(this::applyTo).toList()))
            .toList());
  }

  private Polygon applyTo(Polygon polygon) {
    List<List<Point>> rings = new ArrayList<>();
    boolean changed = false;
    for (List<Point> ring : polygon.rings()) {
      List<Point> copy = new ArrayList<>(ring);
      if (RingTurns.direction(ring) == -wanted(rings.size())) {
        Collections.reverse(copy);
        changed = true;
      }
      rings.add(copy);
    }
    return changed ? Polygon.of(rings.get(0), rings.subList(1, rings.size())) : polygon;
  }

  public String inWords() {
    return inWords;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
