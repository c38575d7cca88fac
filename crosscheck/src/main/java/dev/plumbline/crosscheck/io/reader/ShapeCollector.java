package dev.plumbline.crosscheck.io.reader;

import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.PlainDecimal;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.RotatedBox;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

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

  /** The digits of a fault's place: enough to find it among doubles. */
  private static final int PLACE_DIGITS = 17;

  private final ReadOptions options;
  private final @Nullable Consumer<List<List<Point>>> taker;
  private final List<Case> cases = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<RotatedBox> boxes = new ArrayList<>();
  private final List<Polygon> parts = new ArrayList<>();
  private final Map<Skipped, Integer> skipped = new EnumMap<>(Skipped.class);
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean skippedPart;

  public ShapeCollector(ReadOptions options) {
    this(options, null);
  }

  /** One that hands the rings of each {@link #addPart part} on as they are, if there is a taker. */
  public ShapeCollector(ReadOptions options, @Nullable Consumer<List<List<Point>>> taker) {
    this.options = options;
    this.taker = taker;
  }

  /** An empty collector with the same options, for a later part of the file. */
  public ShapeCollector another() {
    return new ShapeCollector(options);
  }

  /** Takes over the whole shapes of such a part, and what it has to say. */
  public void addAll(ShapeCollector later) {
    shapes.addAll(later.shapes);
    later.skipped.forEach((kind, count) -> skipped.merge(kind, count, Integer::sum));
    warnings.addAll(later.warnings);
  }

  /** The point of two values from {@link NumberParser#value}. */
  public Point point(Number x, Number y, Place place) {

    Point exact =
        x instanceof BigDecimal decimalX && y instanceof BigDecimal decimalY
            ? Point.of(decimalX, decimalY)
            : Point.of(NumberParser.fraction(x), NumberParser.fraction(y));
    return rounded(exact, place);
  }

  /** The point of two plain decimals, which no type is too small for. */
  public Point point(PlainDecimal x, PlainDecimal y) {
    return options.numberType() == NumberType.DOUBLE && x.isShort() && y.isShort()
        ? Point.of(x.nearestDouble(), y.nearestDouble())
        : options.numberType().round(Point.of(x.value(), y.value()));
  }

  /** The point of two finite doubles from a binary file. */
  public Point point(double x, double y, Place place) {
    return rounded(Point.of(x, y), place);
  }

  /** The point of two integers, which no type is too small for. */
  public Point point(long x, long y) {
    return options.numberType().round(Point.of(x, y));
  }

  private Point rounded(Point exact, Place place) {
    try {
      return options.numberType().round(exact);
    } catch (IllegalArgumentException e) {
      throw tooLarge("a coordinate", place);
    }
  }

  private BigFraction rounded(Number value, Place place) {
    try {
      return options.numberType().round(NumberParser.fraction(value));
    } catch (IllegalArgumentException e) {
      throw tooLarge("a number", place);
    }
  }

  private Refusal tooLarge(String what, Place place) {
    NumberType type = options.numberType();
    return place.refusal(what + " is too large for a " + type + "; leave out --as-" + type);
  }

  /**
   * Adds a whole shape from {@code cx cy w h angle}. These are rounded, and its corners are not.
   */
  public void addBox(List<Number> numbers, Place place) {
    List<BigFraction> five = numbers.stream().map(number -> rounded(number, place)).toList();
    try {
      RotatedBox box = RotatedBox.of(convention(), five);
      boxes.add(box);
      shapes.add(box.shape());
    } catch (IllegalArgumentException e) {
      throw place.refusal(String.valueOf(e.getMessage()));
    }
  }

  /** What the angles mean, where boxes are being read. */
  RotatedBox.Convention convention() {
    return Objects.requireNonNull(options.boxes());
  }

  /** Adds a whole shape. No triangle is invalid, and every fill rule leaves it alone. */
  public void addTriangle(Point a, Point b, Point c) {
    shapes.add(Shape.polygon(a, b, c));
  }

  /** Adds a whole shape of one ring. */
  public void addRing(List<Point> ring, Place place) {
    parts.add(polygon(List.of(ring), place, ""));
    endShape();
  }

  /** Adds a polygon to the shape being read. A ring's closing point is no vertex of its own. */
  public void addPart(List<List<Point>> closedRings, Place place) {
    addPart(closedRings, place, "");
  }

  /**
   * As {@link #addPart(List, Place)}, with words to end a refusal: what else may have been meant.
   */
  public void addPart(List<List<Point>> closedRings, Place place, String alternative) {
    if (taker != null) {
      taker.accept(closedRings);
    } else if (!closedRings.isEmpty()) {
      List<List<Point>> rings = closedRings.stream().map(ShapeCollector::withoutClosing).toList();
      parts.add(polygon(rings, place, alternative));
    }
  }

  public static List<Point> withoutClosing(List<Point> ring) {
    int last = ring.size() - 1;
    return last > 0 && ring.get(last).equals(ring.get(0)) ? ring.subList(0, last) : ring;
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
    cases.add(boxes.size() == shapes.size() ? Case.ofBoxes(boxes) : Case.of(shapes));
    shapes.clear();
    boxes.clear();
  }

  /** Only contest text and XML end their own cases, and so can say that no shapes are meant. */
  public void endFile() {
    if (cases.isEmpty() && !options.contest().multi()) {
      if (shapes.isEmpty()) {
        warn("found no shapes");
      }
      endCase();
    }
  }

  /** Whether a rule says what is inside, so that rings need no check and no order. */
  public boolean fills() {
    return options.fill() != null;
  }

  /** The shapes of the case being read, so far. */
  public List<Shape> openCase() {
    return Collections.unmodifiableList(shapes);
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

  private Polygon polygon(List<List<Point>> rings, Place place, String alternative) {
    FillRule fill = options.fill();
    try {
      return fill != null ? Polygon.filled(fill, rings) : shellAndHoles(rings);
    } catch (InvalidPolygonException e) {
      NumberType type = options.numberType();
      String fault =
          (options.contest().multi() || !cases.isEmpty() ? "case " + (cases.size() + 1) + ", " : "")
              + ("shape " + (shapes.size() + 1))
              + (parts.isEmpty() ? "" : ", polygon " + (parts.size() + 1))
              + (type == NumberType.EXACT ? ": " : ", rounded to " + type + "s: ")
              + inDecimals(e);
      if (type == NumberType.EXACT && isValidAsDoubles(rings)) {
        throw new ValidOnlyAsDoubles(place + ": " + fault);
      }
      throw place.refusal(
          fault
              + "; --fill even-odd or --fill non-zero takes it, and solve --wkt then repairs it"
              + alternative);
    }
  }

  private static Polygon shellAndHoles(List<List<Point>> rings) {
    return Polygon.of(rings.get(0), rings.subList(1, rings.size()));
  }

  private static boolean isValidAsDoubles(List<List<Point>> rings) {
    try {
      shellAndHoles(
          rings.stream()
              .map(ring -> ring.stream().map(NumberType.DOUBLE::round).toList())
              .toList());
      return true;
    } catch (IllegalArgumentException invalidOrTooLarge) {
      return false;
    }
  }

  /** The fault, at a place that can be looked up in the file or typed into a map. */
  private static String inDecimals(InvalidPolygonException e) {
    Point point = e.point();
    String x = Numbers.rounded(point.x(), PLACE_DIGITS);
    String y = Numbers.rounded(point.y(), PLACE_DIGITS);
    boolean exact =
        Numbers.fraction(new BigDecimal(x)).equals(point.x())
            && Numbers.fraction(new BigDecimal(y)).equals(point.y());
    return String.valueOf(e.getMessage())
        .replace(point.toString(), (exact ? "(" : "about (") + x + ", " + y + ")");
  }
}
