package dev.plumbline.crosscheck.io.wkt;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.ShapeCollector.Skipped;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.PlainDecimal;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads a series of geometries in WKT or hex WKB. Each is one shape, a collection too. */
public final class WktReader {
  private static final String PUNCTUATION = "(),;=\"'`";
  private static final List<String> LANGUAGES = List.of("wkt", "WKT", "text", "txt", "sql");
  private static final int UNKNOWN = 0;

  private final Cursor cursor;
  private final ShapeCollector shapes;
  private final PlainDecimal plainX = new PlainDecimal();
  private final PlainDecimal plainY = new PlainDecimal();

  // Every position of a geometry must have as many ordinates as the first. That is what catches a
  // missing comma, and a decimal one.
  private int ordinates;
  private int count;

  public WktReader(SourceFile text, ShapeCollector shapes) {
    this(text, 0, shapes);
  }

  WktReader(SourceFile text, int start, ShapeCollector shapes) {
    cursor = new Cursor(text, PUNCTUATION);
    cursor.moveTo(start);
    this.shapes = shapes;
  }

  /** Whether the text starts as WKT or hex WKB does, and not just with a word such as "Polygon". */
  public static boolean recognises(SourceFile text) {
    Cursor cursor = new Cursor(text, PUNCTUATION);
    skipSeparators(cursor);
    String word = cursor.word();
    if (word.equalsIgnoreCase("SRID")) {
      return cursor.take('=');
    }
    if (GeometryType.named(word).isEmpty()) {
      return WkbReader.recognises(word);
    }
    if (GeometryType.isTag(cursor.peekWord())) {
      cursor.word();
    }
    return cursor.take("EMPTY") || cursor.take('(');
  }

  /** Reads the geometry at an offset, whatever follows it. */
  public static void readOne(SourceFile text, int start, ShapeCollector shapes) {
    new WktReader(text, start, shapes).readUpTo(start + 1);
  }

  /** Reads all further geometries, and returns how many there were in all. */
  public int read() {
    readUpTo(Integer.MAX_VALUE);
    return count;
  }

  /**
   * Reads the geometries that start before an offset, and tells whether the next starts just there.
   */
  boolean readUpTo(int offset) {
    for (skipSeparators(cursor);
        cursor.peek() != Cursor.END && cursor.position() < offset;
        skipSeparators(cursor)) {
      if (cursor.take("\\.")) {
        continue; // The end of PostgreSQL's COPY.
      }
      if (cursor.take("SRID")) {
        cursor.expect('=');
        cursor.number();
        cursor.expect(';');
      }
      Place place = cursor.place();
      if (cursor.take("\\N") || cursor.take("NULL")) {
        shapes.skipPart(Skipped.NULL);
      } else if (WkbReader.recognises(cursor.peekWord())) {
        WkbReader.readHex(cursor.word(), place, shapes);
      } else {
        geometry(1);
      }
      shapes.endShape();
      count++;
    }
    return cursor.position() == offset;
  }

  /** Geometries pasted from code or a bug report come with quotes, commas and labels. */
  private static void skipSeparators(Cursor cursor) {
    do {
      while (",;\"'`".indexOf(cursor.peek()) >= 0) {
        cursor.moveTo(cursor.position() + 1);
      }
    } while (takeLabel(cursor));
  }

  /** Takes "A:", "a =", or the language after the backquotes of a Markdown code block. */
  private static boolean takeLabel(Cursor cursor) {
    int start = cursor.position();
    if (!Character.isLetter(cursor.peek())) {
      return false;
    }
    String word = cursor.word();
    boolean label =
        word.endsWith(":")
            || (LANGUAGES.contains(word) && cursor.isAfter('`', start))
            || (!word.equalsIgnoreCase("SRID") && cursor.take('='));
    if (!label) {
      cursor.moveTo(start);
    }
    return label;
  }

  private void geometry(int depth) {
    Place place = cursor.place();
    if (depth > InputLimits.NESTING) {
      throw place.refusal(InputLimits.tooDeep());
    }
    GeometryType type = typeAndTag();
    switch (type) {
      case POINT -> skip(Skipped.POINT);
      case LINESTRING, LINEARRING, CIRCULARSTRING -> skip(Skipped.LINE);
      case POLYGON, TRIANGLE -> polygon(this::ring);
      case CURVEPOLYGON -> polygon(() -> curve(true));
      case MULTIPOINT -> skipAll(Skipped.POINT, this::memberPoint);
      case MULTILINESTRING -> skipAll(Skipped.LINE, () -> skip(Skipped.LINE));
      case COMPOUNDCURVE, MULTICURVE ->
          skipAll(Skipped.LINE, () -> member(depth, () -> skip(Skipped.LINE)));
      case MULTIPOLYGON, POLYHEDRALSURFACE, TIN -> listOf(() -> polygon(this::ring));
      case MULTISURFACE -> listOf(() -> member(depth, () -> polygon(this::ring)));
      case GEOMETRYCOLLECTION -> listOf(() -> geometry(depth + 1));
    }
  }

  /** A member of a type that allows curves. The straight kind is written without its name. */
  private void member(int depth, Runnable straight) {
    if (atTypeName()) {
      geometry(depth + 1);
    } else {
      straight.run();
    }
  }

  private boolean atTypeName() {
    return GeometryType.named(cursor.peekWord()).isPresent();
  }

  /** A ring of a CURVEPOLYGON, or one section of such a ring. It must be straight. */
  private List<Point> curve(boolean whole) {
    Place place = cursor.place();
    GeometryType type = atTypeName() ? typeAndTag() : GeometryType.LINESTRING;
    List<Point> points = new ArrayList<>();
    if (type == GeometryType.LINESTRING) {
      listOf(() -> points.add(position()));
    } else if (type == GeometryType.COMPOUNDCURVE && whole) {
      listOf(() -> WkbReader.join(points, curve(false)));
    } else {
      throw place.refusal(type.asRing());
    }
    return points;
  }

  private GeometryType typeAndTag() {
    GeometryType type =
        GeometryType.named(cursor.peekWord())
            .orElseThrow(() -> cursor.expected("a geometry such as POLYGON"));
    int extra = cursor.word().length() - type.name().length();
    if (extra == 0 && GeometryType.isTag(cursor.peekWord())) {
      extra = cursor.word().length();
    }
    ordinates = extra == 0 ? UNKNOWN : 2 + extra;
    return type;
  }

  /** EMPTY, or items between brackets with commas among them. */
  private void listOf(Runnable item) {
    if (cursor.take("EMPTY")) {
      return;
    }
    cursor.expect('(');
    do {
      item.run();
    } while (cursor.take(','));
    if (!cursor.take(')')) {
      throw cursor.expected("',' or ')'");
    }
  }

  private void skip(Skipped kind) {
    listOf(this::position);
    shapes.skipPart(kind);
  }

  /** Points or lines, which are no empty polygon even if there are none of them. */
  private void skipAll(Skipped kind, Runnable member) {
    if (cursor.take("EMPTY")) {
      shapes.skipPart(kind);
    } else {
      listOf(member);
    }
  }

  /** The points of a MULTIPOINT are written both with brackets and without. */
  private void memberPoint() {
    if (NumberParser.canStart(cursor.peek())) {
      position();
    } else {
      listOf(this::position);
    }
    shapes.skipPart(Skipped.POINT);
  }

  private void polygon(Supplier<List<Point>> ring) {
    Place place = cursor.place();
    List<List<Point>> rings = new ArrayList<>();
    listOf(() -> rings.add(ring.get()));
    shapes.addPart(rings, place);
  }

  private List<Point> ring() {
    Place place = cursor.place();
    List<Point> ring = new ArrayList<>();
    listOf(() -> ring.add(position()));
    if (ordinates > 2 && !ring.isEmpty() && ring.size() < 3) {
      throw place.refusal(
          "a ring has only " + Numbers.plural(ring.size(), "point") + "; are commas missing?");
    }
    return ring;
  }

  private Point position() {
    if (ordinates == 2 && cursor.takePair(plainX, plainY)) {
      return shapes.point(plainX, plainY);
    }
    Place place = cursor.place();
    Number x = cursor.number();
    if (cursor.peek() == ',') {
      throw place.refusal("a point has only one number; write 'x y', with decimal points");
    }
    Number y = cursor.number();
    int found = 2;
    for (; cursor.atWord(); found++) {
      if (!cursor.take("NaN")) {
        cursor.number();
      }
    }
    if (ordinates == UNKNOWN) {
      ordinates = found <= 4 ? found : 2;
    }
    if (found != ordinates) {
      throw place.refusal(
          "a point has " + found + " numbers where " + ordinates + " are due; check the commas");
    }
    return shapes.point(x, y, place);
  }
}
