package dev.plumbline.crosscheck.io.reader;

import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds what a reader finds into cases, so that rounding and validity are alike in all formats.
 */
public final class ShapeCollector {
  /** What has no area, and so is no operand. */
  public enum Skipped {
    POINT("point"),
    LINE("line"),
    NULL("record");

    private final String noun;

    Skipped(String noun) {
      this.noun = noun;
    }
  }

  private final ReadOptions options;
  private final List<Case> cases = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<Polygon> parts = new ArrayList<>();
  private final Map<Skipped, Integer> skipped = new EnumMap<>(Skipped.class);
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean skippedPart;

  public ShapeCollector(ReadOptions options) {
    this.options = options;
  }

  /** The point of two values from {@link NumberParser#value}. */
  public Point point(Number x, Number y, Place place) {
    Point exact =
        x instanceof BigDecimal decimalX && y instanceof BigDecimal decimalY
            ? Point.of(decimalX, decimalY)
            : Point.of(NumberParser.fraction(x), NumberParser.fraction(y));
    if (!options.asDouble()) {
      return exact;
    }
    double roundedX = exact.doubleX();
    double roundedY = exact.doubleY();
    if (Double.isInfinite(roundedX) || Double.isInfinite(roundedY)) {
      throw place.refusal("a coordinate is too large for a double; leave out --as-double");
    }
    return Point.of(roundedX, roundedY);
  }

  /** Adds a whole shape. No triangle is invalid, and every fill rule leaves it alone. */
  public void addTriangle(Point a, Point b, Point c) {
    shapes.add(Shape.polygon(a, b, c));
  }

  /** Adds a whole shape of one ring. */
  public void addRing(List<Point> ring, Place place) {
    parts.add(polygon(List.of(ring), place));
    endShape();
  }

  /** Adds a polygon to the shape being read. A ring's closing point is no vertex of its own. */
  public void addPart(List<List<Point>> closedRings, Place place) {
    List<List<Point>> rings = new ArrayList<>(closedRings.size());
    for (List<Point> ring : closedRings) {
      int last = ring.size() - 1;
      rings.add(last > 0 && ring.get(last).equals(ring.get(0)) ? ring.subList(0, last) : ring);
    }
    if (!rings.isEmpty()) {
      parts.add(polygon(rings, place));
    }
  }

  /** Notes a part without area in the shape being read. */
  public void skipPart(Skipped kind) {
    skipped.put(kind, skipped.getOrDefault(kind, 0) + 1);
    skippedPart = true;
  }

  /** Notes a whole shape without area. */
  public void skipShape(Skipped kind) {
    skipPart(kind);
    endShape();
  }

  /** An empty polygon is an operand, but a shape of nothing but points and lines is none. */
  public void endShape() {
    if (!parts.isEmpty() || !skippedPart) {
      shapes.add(Shape.of(parts));
    }
    parts.clear();
    skippedPart = false;
  }

  public void endCase() {
    cases.add(new Case(shapes));
    shapes.clear();
  }

  /** Only contest text ends its own cases, and only it can say that no shapes are meant. */
  public void endFile() {
    if (cases.isEmpty() && !options.multi()) {
      if (shapes.isEmpty()) {
        warn("found no shapes");
      }
      endCase();
    }
  }

  public List<Case> cases() {
    return List.copyOf(cases);
  }

  /** Says something once, however often it comes up. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    if (!skipped.isEmpty()) {
      List<String> counts = new ArrayList<>();
      for (Map.Entry<Skipped, Integer> entry : skipped.entrySet()) {
        String count = Numbers.plural(entry.getValue(), entry.getKey().noun);
        counts.add(entry.getKey() == Skipped.NULL ? count + " without geometry" : count);
      }
      all.add("skipped what has no area: " + String.join(", ", counts));
    }
    return all;
  }

  /** A crossing of edges between doubles takes hundreds of digits to write exactly. */
  private static String fault(InvalidPolygonException e) {
    Point point = e.point();
    String exact = point.toString();
    String near =
        "about (" + Numbers.rounded(point.x(), 17) + ", " + Numbers.rounded(point.y(), 17) + ")";
    return String.valueOf(e.getMessage())
        .replace(exact, exact.length() <= near.length() ? exact : near);
  }

  private Polygon polygon(List<List<Point>> rings, Place place) {
    FillRule fill = options.fill();
    try {
      return fill != null
          ? Polygon.filled(fill, rings)
          : Polygon.of(rings.get(0), rings.subList(1, rings.size()));
    } catch (InvalidPolygonException e) {
      throw place.refusal(
          (options.multi() ? "case " + (cases.size() + 1) + ", " : "")
              + ("shape " + (shapes.size() + 1))
              + (parts.isEmpty() ? "" : ", polygon " + (parts.size() + 1))
              + (options.asDouble() ? ", rounded to doubles: " : ": ")
              + fault(e)
              + "; 'solve --fill even-odd' or '--fill non-zero' measures it as it is, and with --wkt repairs it");
    }
  }
}
