package dev.plumbline.crosscheck.io.wkt;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.ShapeCollector.Skipped;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads WKB, as hex or as a binary file, in ISO's dialect or PostGIS's, at the doubles' exact
 * values.
 */
public final class WkbReader {
  // PostGIS marks these in the type's top bits. ISO adds 1000 for Z and 2000 for M.
  private static final int HAS_Z = 0x8000_0000;
  private static final int HAS_M = 0x4000_0000;
  private static final int HAS_SRID = 0x2000_0000;
  private static final int CODE = 0x1fff_ffff;

  /** The byte order and the type. */
  private static final int HEADER_BYTES = 5;

  /** A header and a count of zero. */
  private static final int LEAST_DIGITS = 18;

  private final ByteBuffer buffer;
  private final Place place;
  private final ShapeCollector shapes;
  private int ordinates;
  private long vertices;

  private WkbReader(ByteBuffer buffer, Place place, ShapeCollector shapes) {
    this.buffer = buffer;
    this.place = place;
    this.shapes = shapes;
  }

  /** Whether a word starts with a byte order and a known type. */
  public static boolean recognises(String word) {
    String hex = withoutPrefix(word);
    if (hex.length() < LEAST_DIGITS || !isHex(hex.substring(0, LEAST_DIGITS))) {
      return false;
    }
    return recognises(HexFormat.of().parseHex(hex, 0, 2 * HEADER_BYTES));
  }

  /** Whether bytes start with a byte order and a known type, as no text does. */
  public static boolean recognises(byte[] bytes) {
    if (bytes.length < HEADER_BYTES || (bytes[0] != 0 && bytes[0] != 1)) {
      return false;
    }
    int type = ByteBuffer.wrap(bytes).getInt(1);
    int code = (bytes[0] == 0 ? type : Integer.reverseBytes(type)) & CODE;
    return code < 4000 && GeometryType.coded(code % 1000).isPresent();
  }

  /** Reads a binary file of geometries, one after another. Line ends may stand between them. */
  public static void readBinary(SourceFile file, ShapeCollector shapes) {
    ByteBuffer buffer = ByteBuffer.wrap(file.bytes());
    WkbReader reader = new WkbReader(buffer, file.asBinary().at(0), shapes);
    while (buffer.hasRemaining()) {
      if (Cursor.isLineEnd(buffer.get(buffer.position()))) {
        buffer.get();
      } else {
        reader.wholeGeometry();
        shapes.endShape();
      }
    }
  }

  static void readHex(String word, Place place, ShapeCollector shapes) {
    String hex = withoutPrefix(word);
    if (hex.length() % 2 != 0 || !isHex(hex)) {
      throw place.refusal("WKB must be pairs of hex digits, all on one line");
    }
    ByteBuffer buffer = ByteBuffer.wrap(HexFormat.of().parseHex(hex));
    new WkbReader(buffer, place, shapes).wholeGeometry();
    if (buffer.hasRemaining()) {
      throw place.refusal(
          "the WKB has " + Numbers.plural(buffer.remaining(), "byte") + " too many");
    }
  }

  /** Databases print binary values after {@code \x} or {@code 0x}. */
  private static String withoutPrefix(String word) {
    if (word.startsWith("\\\\x")) {
      return word.substring(3); // PostgreSQL's COPY doubles the backslash.
    }
    return word.startsWith("\\x") || word.startsWith("0x") ? word.substring(2) : word;
  }

  private static boolean isHex(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Adds a section to a compound curve, whose last point it repeats. */
  static void join(List<Point> curve, List<Point> section) {
    boolean repeats =
        !curve.isEmpty()
            && !section.isEmpty()
            && curve.get(curve.size() - 1).equals(section.get(0));
    curve.addAll(section.subList(repeats ? 1 : 0, section.size()));
  }

  private void wholeGeometry() {
    try {
      geometry(1);
    } catch (BufferUnderflowException e) {
      throw place.refusal("the WKB ends too soon");
    }
  }

  private void geometry(int depth) {
    if (depth > InputLimits.NESTING) {
      throw place.refusal(InputLimits.tooDeep());
    }
    switch (header()) {
      case POINT -> skip(1, Skipped.POINT);
      case LINESTRING, LINEARRING, CIRCULARSTRING -> skip(count(), Skipped.LINE);
      case POLYGON, TRIANGLE -> polygon(this::ring);
      case CURVEPOLYGON -> polygon(() -> curve(true));
      case MULTIPOINT -> skipAll(Skipped.POINT, depth);
      case MULTILINESTRING, COMPOUNDCURVE, MULTICURVE -> skipAll(Skipped.LINE, depth);
      case MULTIPOLYGON, MULTISURFACE, POLYHEDRALSURFACE, TIN, GEOMETRYCOLLECTION ->
          members(count(), depth);
    }
  }

  private void members(int count, int depth) {
    for (int left = count; left > 0; left--) {
      geometry(depth + 1);
    }
  }

  /** Points or lines, which are no empty polygon even if there are none of them. */
  private void skipAll(Skipped kind, int depth) {
    int count = count();
    if (count == 0) {
      shapes.skipPart(kind);
    }
    members(count, depth);
  }

  private GeometryType header() {
    byte order = buffer.get();
    int type = buffer.order(order == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN).getInt();
    int code = type & CODE;
    if ((order != 0 && order != 1) || code >= 4000) {
      throw place.refusal("the WKB has a part with a bad header");
    }
    if ((type & HAS_SRID) != 0) {
      buffer.getInt();
    }
    boolean z = (type & HAS_Z) != 0 || code / 1000 % 2 == 1;
    boolean m = (type & HAS_M) != 0 || code >= 2000;
    ordinates = 2 + (z ? 1 : 0) + (m ? 1 : 0);
    return GeometryType.coded(code % 1000)
        .orElseThrow(() -> place.refusal("the WKB has a part of unknown type " + code));
  }

  private int count() {
    int count = buffer.getInt();
    if (count < 0 || count > buffer.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }

  private void skip(int points, Skipped kind) {
    skipDoubles((long) points * ordinates);
    shapes.skipPart(kind);
  }

  private void skipDoubles(long count) {
    for (long i = 0; i < count; i++) {
      buffer.getDouble();
    }
  }

  private void polygon(Supplier<List<Point>> ring) {
    List<List<Point>> rings = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      rings.add(ring.get());
    }
    shapes.addPart(rings, place);
  }

  /** A ring of a CURVEPOLYGON, or one section of such a ring. It must be straight. */
  private List<Point> curve(boolean whole) {
    GeometryType type = header();
    if (type == GeometryType.LINESTRING) {
      return ring();
    }
    if (type != GeometryType.COMPOUNDCURVE || !whole) {
      throw place.refusal(type.asRing());
    }
    List<Point> points = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      join(points, curve(false));
    }
    return points;
  }

  private List<Point> ring() {
    int count = count();
    vertices += count;
    InputLimits.checkVertices(place.source(), vertices);
    List<Point> ring = new ArrayList<>();
    for (int left = count; left > 0; left--) {
      ring.add(point());
    }
    return ring;
  }

  private Point point() {
    double x = buffer.getDouble();
    double y = buffer.getDouble();
    skipDoubles(ordinates - 2);
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw place.refusal("the WKB has a coordinate that is infinite or NaN");
    }
    return shapes.point(x, y, place);
  }
}
