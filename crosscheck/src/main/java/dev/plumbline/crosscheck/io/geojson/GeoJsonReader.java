package dev.plumbline.crosscheck.io.geojson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ReadOptions.DecimalMark;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.ShapeCollector.Skipped;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.exact.Point;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/**
 * Reads a series of GeoJSON objects. Each feature, or geometry outside a feature, is one shape.
 *
 * <p>An object's type says which one of its members matters. All others are passed over unread, so
 * nothing in "properties" can be taken for geometry.
 */
public final class GeoJsonReader {
  /** Reads the value at the current token. */
  private interface Step {
    void run() throws IOException;
  }

  /**
   * The type of {@code null}, and of the <code>{"type": null}</code> that PostGIS writes for it.
   */
  private static final String NO_GEOMETRY = "null";

  /** The members in which an object of any type holds its shapes. */
  public static final List<String> CONTENTS =
      List.of("coordinates", "geometry", "geometries", "features");

  private final JsonText text;
  private final JsonParser json;
  private final ShapeCollector shapes;

  /** Whether the file, so far, or the user has shown that commas are no decimal marks. */
  private boolean decimalPoints;

  /** How many numbers the positions of the current ring have. */
  private final BitSet ordinates = new BitSet();

  private GeoJsonReader(
      JsonText text, JsonParser json, ReadOptions options, ShapeCollector shapes) {
    this.text = text;
    this.json = json;
    this.shapes = shapes;
    decimalPoints = options.decimalMark() == DecimalMark.POINT;
  }

  /**
   * Whether text that starts with a bracket is for this reader: JSON with the keys of GeoJSON, and
   * not bare coordinates or a program's literal.
   */
  public static boolean recognises(SourceFile source) {
    Cursor cursor = new Cursor(source, "");
    while (cursor.peek() == '[' || cursor.peek() == ']') {
      cursor.moveTo(cursor.position() + 1);
    }
    if (cursor.peek() != '{') {
      return cursor.peek() == Cursor.END;
    }
    boolean keyed = source.contains("\"type\"") || source.contains("\"coordinates\"");
    return keyed && !JsonText.isProgramText(source);
  }

  public static void read(SourceFile source, ReadOptions options, ShapeCollector shapes) {
    JsonText text = new JsonText(source);
    try (JsonParser json = text.parser(0)) {
      new GeoJsonReader(text, json, options, shapes).series();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void series() {
    try {
      while (json.nextToken() != null) {
        if (json.isExpectedStartArrayToken()) {
          arrayOf("objects", this::object);
        } else {
          object();
        }
      }
    } catch (IOException e) {
      throw text.refusal(e, json.currentLocation().getByteOffset());
    }
  }

  private void object() throws IOException {
    String type = type();
    switch (type.toLowerCase(Locale.ROOT)) {
      case "featurecollection" -> member("features", () -> arrayOf("features", this::object));
      case "feature" -> member("geometry", this::featureGeometry);
      default -> {
        geometry(type);
        shapes.endShape();
      }
    }
  }

  private void featureGeometry() throws IOException {
    geometry(type());
    shapes.endShape();
  }

  private void geometry(String type) throws IOException {
    switch (type.toLowerCase(Locale.ROOT)) {
      case NO_GEOMETRY -> skip(Skipped.NULL);
      case "point" -> member("coordinates", () -> skip(Skipped.POINT));
      case "linestring" -> member("coordinates", () -> skip(Skipped.LINE));
      case "polygon" -> member("coordinates", this::polygon);
      case "multipoint" -> member("coordinates", () -> skipAll("points", Skipped.POINT));
      case "multilinestring" -> member("coordinates", () -> skipAll("lines", Skipped.LINE));
      case "multipolygon" -> member("coordinates", () -> arrayOf("polygons", this::polygon));
      case "geometrycollection" ->
          member("geometries", () -> arrayOf("geometries", () -> geometry(type())));
      default -> throw place().refusal(SourceFile.quote(type) + " is not a GeoJSON geometry type");
    }
  }

  /** The type of the object that starts here. It may come last, so a second parser looks ahead. */
  private String type() throws IOException {
    Place place = place();
    if (json.hasToken(JsonToken.VALUE_NULL)) {
      return NO_GEOMETRY;
    }
    if (!json.isExpectedStartObjectToken()) {
      throw expected("a GeoJSON object");
    }
    long start = json.currentTokenLocation().getByteOffset();
    boolean nullType = false;
    boolean holdsAny = false;
    try (JsonParser ahead = text.parser((int) start)) {
      try {
        ahead.nextToken();
        for (String key = ahead.nextFieldName(); key != null; key = ahead.nextFieldName()) {
          if (ahead.nextToken() == JsonToken.VALUE_STRING && key.equals("type")) {
            return ahead.getText();
          }
          boolean isNull = ahead.hasToken(JsonToken.VALUE_NULL);
          nullType |= isNull && key.equals("type");
          holdsAny |= !isNull && CONTENTS.contains(key);
          ahead.skipChildren();
        }
      } catch (IOException e) {
        throw text.refusal(e, start + ahead.currentLocation().getByteOffset());
      }
    }
    if (nullType && !holdsAny) {
      return NO_GEOMETRY;
    }
    throw place.refusal("the object has no \"type\", so it is not GeoJSON");
  }

  /** Goes through the object that starts here, which must have this member just once. */
  private void member(String name, Step value) throws IOException {
    Place place = place();
    boolean found = false;
    boolean typed = false;
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      if ((found && key.equals(name)) || (typed && key.equals("type"))) {
        throw place().refusal("the object has \"" + key + "\" twice");
      }
      typed |= key.equals("type");
      if (key.equals(name)) {
        found = true;
        value.run();
      } else {
        json.skipChildren();
      }
    }
    if (!found) {
      throw place.refusal("the object has no \"" + name + "\"");
    }
  }

  /** Reads each item, and returns their number. */
  private int arrayOf(String items, Step item) throws IOException {
    if (!json.isExpectedStartArrayToken()) {
      throw expected("an array of " + items);
    }
    int count = 0;
    for (; json.nextToken() != JsonToken.END_ARRAY; count++) {
      item.run();
    }
    return count;
  }

  /** Points or lines, which are no empty polygon even if there are none of them. */
  private void skipAll(String items, Skipped kind) throws IOException {
    if (arrayOf(items, () -> skip(kind)) == 0) {
      shapes.skipPart(kind);
    }
  }

  private void skip(Skipped kind) throws IOException {
    json.skipChildren();
    shapes.skipPart(kind);
  }

  private void polygon() throws IOException {
    Place place = place();
    List<List<Point>> rings = new ArrayList<>();
    arrayOf("rings", () -> rings.add(ring()));
    shapes.addPart(rings, place);
  }

  private List<Point> ring() throws IOException {
    Place place = place();
    List<Point> ring = new ArrayList<>();
    ordinates.clear();
    arrayOf("positions", () -> ring.add(position()));
    // A program whose locale has decimal commas prints (1.5, 2.5) as [1,5,2,5], (1.5, 2) as
    // [1,5,2].
    if (!decimalPoints && (ordinates.cardinality() > 1 || ordinates.nextSetBit(4) >= 0)) {
      throw place.refusal(
          "two readings fit the ring: further ordinates (--decimal-mark point),"
              + " or decimal commas, which must be changed to points");
    }
    return ring;
  }

  private Point position() throws IOException {
    Place place = place();
    if (!json.isExpectedStartArrayToken()) {
      throw expected("a position [x, y]");
    }
    Number x = number();
    Number y = number();
    int count = 2;
    for (; json.nextToken().isScalarValue(); count++) {
      decimalPoints =
          decimalPoints || json.hasToken(JsonToken.VALUE_NULL) || json.getText().contains(".");
    }
    if (!json.hasToken(JsonToken.END_ARRAY)) {
      throw expected("a number");
    }
    ordinates.set(count);
    return shapes.point(x, y, place);
  }

  private Number number() throws IOException {
    if (!json.nextToken().isScalarValue()) {
      throw expected("a number");
    }
    decimalPoints = decimalPoints || json.getText().contains(".");
    try {
      return NumberParser.value(json.getText());
    } catch (Refusal e) {
      throw place().refusal(e);
    }
  }

  private Place place() {
    return text.at(json.currentTokenLocation().getByteOffset());
  }

  private Refusal expected(String wanted) throws IOException {
    return place()
        .refusal("expected " + wanted + ", but found " + SourceFile.quote(json.getText()));
  }
}
