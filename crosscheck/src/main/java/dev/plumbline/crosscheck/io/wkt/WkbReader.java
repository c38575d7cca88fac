package dev.plumbline.crosscheck.io.wkt;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.ShapeCollector.Skipped;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Reads one geometry in hex WKB, in ISO's dialect or PostGIS's, at the doubles' exact values. */
public final class WkbReader {
  // PostGIS marks these in the type's top bits. ISO adds 1000 for Z and 2000 for M.
  private static final int HAS_Z = 0x8000_0000;
  private static final int HAS_M = 0x4000_0000;
  private static final int HAS_SRID = 0x2000_0000;
  private static final int CODE = 0x1fff_ffff;

  /** The byte order and the type. */
  private static final int HEADER_DIGITS = 10;

  /** A header and a count of zero. */
  private static final int LEAST_DIGITS = 18;

  private final ByteBuffer buffer;
  private final Place place;
  private final ShapeCollector shapes;
  private int ordinates;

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
    int order = HexFormat.fromHexDigits(hex, 0, 2);
    int type = HexFormat.fromHexDigits(hex, 2, HEADER_DIGITS);
    int code = (order == 0 ? type : Integer.reverseBytes(type)) & CODE;
    return order <= 1 && code < 4000 && GeometryType.coded(code % 1000).isPresent();
  }

  static void read(String word, Place place, ShapeCollector shapes) {
    String hex = withoutPrefix(word);
    if (hex.length() % 2 != 0 || !isHex(hex)) {
      throw place.refusal("WKB must be pairs of hex digits, all on one line");
    }
    ByteBuffer buffer = ByteBuffer.wrap(HexFormat.of().parseHex(hex));
    try {
      new WkbReader(buffer, place, shapes).geometry(1);
    } catch (BufferUnderflowException e) {
      throw place.refusal("the WKB ends too soon");
    }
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

  private void geometry(int depth) {
    if (depth > InputLimits.NESTING) {
      throw place.refusal(InputLimits.tooDeep());
    }
    GeometryType type = header();
    switch (type) {
      case POINT -> skip(1, Skipped.POINT);
      case LINESTRING -> skip(count(), Skipped.LINE);
      case POLYGON, TRIANGLE -> polygon();
      case MULTIPOINT,
          MULTILINESTRING,
          MULTIPOLYGON,
          GEOMETRYCOLLECTION,
          POLYHEDRALSURFACE,
          TIN -> {
        for (int left = count(); left > 0; left--) {
          geometry(depth + 1);
        }
      }
      default -> throw place.refusal(type.curved());
    }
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

  private void polygon() {
    List<List<Point>> rings = new ArrayList<>();
    for (int ringsLeft = count(); ringsLeft > 0; ringsLeft--) {
      List<Point> ring = new ArrayList<>();
      for (int left = count(); left > 0; left--) {
        ring.add(point());
      }
      rings.add(ring);
    }
    shapes.addPart(rings, place);
  }

  private Point point() {
    double x = buffer.getDouble();
    double y = buffer.getDouble();
    skipDoubles(ordinates - 2);
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw place.refusal("the WKB has a coordinate that is infinite or NaN");
    }
    return Point.of(x, y);
  }
}
