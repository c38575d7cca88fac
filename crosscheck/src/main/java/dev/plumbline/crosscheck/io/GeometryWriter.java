package dev.plumbline.crosscheck.io;

import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.model.AsciiText;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes one geometry as WKT or as GeoJSON, on one line and with closed rings. */
public final class GeometryWriter {
  /** The two notations, which differ only in their punctuation. */
  public enum Notation {
    WKT('(', ')', ", ", " "),
    GEOJSON('[', ']', ",", ",");

    private final char open;
    private final char close;
    private final String betweenItems;
    private final String betweenAxes;

    Notation(char open, char close, String betweenItems, String betweenAxes) {
      this.open = open;
      this.close = close;
      this.betweenItems = betweenItems;
      this.betweenAxes = betweenAxes;
    }
  }

  /** How the two coordinates of a point are written. */
  public record Axes(BiConsumer<AsciiText, Point> x, BiConsumer<AsciiText, Point> y) {
    /** Each as the shortest text of its nearest double. */
    public static final Axes DOUBLES =
        new Axes(
            (text, p) -> text.appendShortest(p.doubleX()),
            (text, p) -> text.appendShortest(p.doubleY()));

    /** As {@link #DOUBLES} if all these points are doubles, and else with every digit. */
    public static Axes shortestFor(List<Point> points) {
      boolean doubles =
          points.stream()
              .allMatch(
                  p ->
                      Double.isFinite(p.doubleX())
                          && Double.isFinite(p.doubleY())
                          && NumberType.DOUBLE.round(p).equals(p));
      return doubles ? DOUBLES : of(Numbers::exact);
    }

    /** The point that a reader of the text gets. */
    public Point asWritten(Point point) {
      AsciiText textOfX = new AsciiText();
      AsciiText textOfY = new AsciiText();
      x.accept(textOfX, point);
      y.accept(textOfY, point);
      return Point.of(textOfX.toString(), textOfY.toString());
    }

    /** With every digit where both are short doubles, which needs no fractions; else by these. */
    Axes unlessShort() {
      return new Axes(unlessShort(x, (ofX, ofY) -> ofX), unlessShort(y, (ofX, ofY) -> ofY));
    }

    private static BiConsumer<AsciiText, Point> unlessShort(
        BiConsumer<AsciiText, Point> axis, DoubleBinaryOperator coordinate) {
      return (text, p) -> {
        double nearX = p.doubleX();
        double nearY = p.doubleY();
        if (AsciiText.isShort(nearX)
            && AsciiText.isShort(nearY)
            && Point.of(nearX, nearY).equals(p)) {
          text.appendExact(coordinate.applyAsDouble(nearX, nearY));
        } else {
          axis.accept(text, p);
        }
      };
    }

    /** Each by a function of its exact value. */
    public static Axes of(Function<BigFraction, String> number) {
      return new Axes(
          (text, p) -> text.append(number.apply(p.x())),
          (text, p) -> text.append(number.apply(p.y())));
    }
  }

  /** So many points make one part of the text, and one task for a thread. */
  private static final int POINTS_IN_A_PART = 1 << 12;

  private static final int USUAL_POINT_CHARACTERS = 42;

  /** Every integer with fewer characters fits a long. */
  private static final int LONG_CHARACTERS = 19;

  private final Notation notation;
  private final Axes axes;

  // The geometry is first laid out as runs of points between punctuation, and those are dealt into
  // parts, which can then be written in any order.
  private final List<List<Run>> parts = new ArrayList<>();
  private final StringBuilder punctuation = new StringBuilder();
  private int roomInPart;

  private final AtomicLong length = new AtomicLong();
  private final AtomicInteger longestNumber = new AtomicInteger();

  /** Some text, and then the points of a range, in which the index after the last is the first. */
  private record Run(String before, List<Point> points, int from, int to) {}

  private GeometryWriter(Notation notation, Axes axes) {
    this.notation = notation;
    this.axes = axes;
  }

  /** As {@link #text(Shape, Notation, Axes, int)}, in one string. */
  public static String write(Shape shape, Notation notation, Axes axes) {
    return text(shape, notation, axes, 1).toString();
  }

  /** As {@link #text(List, Notation, Axes)}, in one string. */
  public static String write(List<Point> corners, Notation notation, Axes axes) {
    return text(corners, notation, axes).toString();
  }

  /**
   * A polygon, or a multipolygon of two or more. No polygon at all is an empty one in WKT, and an
   * empty multipolygon in GeoJSON, where GDAL cannot read the former.
   *
   * @throws Refusal if the text would be too long
   */
  public static GeometryText text(Shape shape, Notation notation, Axes axes, int threads) {
    GeometryWriter writer = new GeometryWriter(notation, axes);
    List<Polygon> polygons = shape.polygons();
    if (polygons.size() > 1 || (polygons.isEmpty() && notation == Notation.GEOJSON)) {
      writer.begin("MultiPolygon");
      writer.list(polygons, polygon -> writer.list(polygon.rings(), writer::ring));
    } else {
      writer.begin("Polygon");
      writer.list(polygons.isEmpty() ? List.of() : polygons.get(0).rings(), writer::ring);
    }
    return writer.finish(threads);
  }

  /** A point, a line or a polygon, which may be empty, as there are one, two or more corners. */
  public static GeometryText text(List<Point> corners, Notation notation, Axes axes) {
    if (corners.isEmpty()) {
      return text(Shape.of(), notation, axes, 1);
    }
    GeometryWriter writer = new GeometryWriter(notation, axes);
    writer.begin(corners.size() == 1 ? "Point" : corners.size() == 2 ? "LineString" : "Polygon");
    if (corners.size() > 2) {
      writer.list(List.of(corners), writer::ring);
    } else if (corners.size() == 1 && notation == Notation.GEOJSON) {
      writer.points(corners, 1);
    } else {
      writer.bracketed(corners, corners.size());
    }
    return writer.finish(1);
  }

  /** Refuses a text that has, or will have, so many characters. */
  public static void checkLength(long characters) {
    if (characters > InputLimits.RESULT_CHARACTERS) {
      throw new Refusal(
          "the result is " + InputLimits.exceeded(InputLimits.RESULT_CHARACTERS, "characters"));
    }
  }

  private void begin(String type) {
    punctuation.append(
        notation == Notation.WKT
            ? type.toUpperCase(Locale.ROOT) + " "
            : "{\"type\":\"" + type + "\",\"coordinates\":");
  }

  private <T> void list(List<T> items, Consumer<T> item) {
    if (items.isEmpty() && notation == Notation.WKT) {
      punctuation.append("EMPTY");
      return;
    }
    punctuation.append(notation.open);
    for (int i = 0; i < items.size(); i++) {
      punctuation.append(i == 0 ? "" : notation.betweenItems);
      item.accept(items.get(i));
    }
    punctuation.append(notation.close);
  }

  /** The first point is repeated even if the ring ends with it, since the reader drops one. */
  private void ring(List<Point> ring) {
    if (ring.isEmpty()) {
      list(ring, point -> {});
    } else {
      bracketed(ring, ring.size() + 1);
    }
  }

  private void bracketed(List<Point> points, int count) {
    punctuation.append(notation.open);
    points(points, count);
    punctuation.append(notation.close);
  }

  private void points(List<Point> points, int count) {
    for (int from = 0; from < count; ) {
      if (roomInPart == 0) {
        parts.add(new ArrayList<>());
        roomInPart = POINTS_IN_A_PART;
      }
      int to = Math.min(count, from + roomInPart);
      parts.get(parts.size() - 1).add(new Run(punctuation.toString(), points, from, to));
      punctuation.setLength(0);
      roomInPart -= to - from;
      from = to;
    }
  }

  private GeometryText finish(int threads) {
    List<String> texts = new ArrayList<>();
    if (threads > 1 && parts.size() > 2) {
      texts.addAll(new WorkerPool(threads, share -> {}).map(parts.size(), i -> part(parts.get(i))));
    } else {
      parts.forEach(runs -> texts.add(part(runs)));
    }
    texts.add(punctuation + (notation == Notation.WKT ? "" : "}"));
    return new GeometryText(texts, longestNumber.get());
  }

  private String part(List<Run> runs) {
    checkLength(length.get());
    int points = 0;
    for (Run run : runs) {
      points += run.to - run.from;
    }
    AsciiText text = new AsciiText(points * USUAL_POINT_CHARACTERS);
    int longest = 0;
    for (Run run : runs) {
      text.append(run.before);
      for (int i = run.from; i < run.to; i++) {
        text.append(i == 0 ? "" : notation.betweenItems);
        longest = Math.max(longest, point(run.points.get(i == run.points.size() ? 0 : i), text));
      }
    }
    checkLength(length.addAndGet(text.length()));
    longestNumber.accumulateAndGet(longest, Math::max);
    return text.toString();
  }

  /** Returns the length of the point's longer number. */
  private int point(Point point, AsciiText text) {
    if (notation == Notation.GEOJSON) {
      text.append(notation.open);
    }
    int ofX = number(axes.x, point, text);
    text.append(notation.betweenAxes);
    int ofY = number(axes.y, point, text);
    if (notation == Notation.GEOJSON) {
      text.append(notation.close);
    }
    checkLength(text.length());
    return Math.max(ofX, ofY);
  }

  private int number(BiConsumer<AsciiText, Point> axis, Point point, AsciiText text) {
    int start = text.length();
    axis.accept(text, point);
    if (notation == Notation.GEOJSON && text.length() - start >= LONG_CHARACTERS) {
      text.append(unclamped(text.takeFrom(start)));
    }
    return text.length() - start;
  }

  /** Readers of JSON clamp an integer that does not fit a long, unless it has an exponent. */
  private static String unclamped(String number) {
    if (number.indexOf('.') >= 0
        || !number.matches("-?\\d+")
        || new BigInteger(number).abs().bitLength() < Long.SIZE) {
      return number;
    }
    BigDecimal value = new BigDecimal(number).stripTrailingZeros();
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "E+" + exponent;
  }
}
