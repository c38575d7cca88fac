package dev.plumbline.crosscheck.io;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from its name, or failing that from how it starts. */
final class FormatDetector {
  private static final List<String> OBJ_OPENINGS =
      List.of("v", "vn", "vt", "o", "g", "s", "mtllib", "usemtl");
  private static final int LINES_INSPECTED = 20;

  private FormatDetector() {}

  /** Null if the name does not tell. */
  static @Nullable Format byName(String name) {
    int dot = name.lastIndexOf('.');
    return switch (dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "csv", "tsv" -> Format.CSV;
      case "wkt", "ewkt", "wkb" -> Format.WKT;
      case "geojson", "geojsonl", "geojsons", "json", "jsonl", "ndjson" -> Format.GEOJSON;
      case "obj" -> Format.OBJ;
      case "stl" -> Format.STL;
      default -> null;
    };
  }

  static Format byContent(Source text) {
    Cursor cursor = new Cursor(text, "");
    int first = cursor.peek();
    if (first == '{' || first == '[') {
      return Format.GEOJSON;
    }
    boolean numeric = NumberParser.canStart(first);
    // Hex WKB starts with a zero. Any other number is spared the loading of those readers.
    if ((!numeric || first == '0') && WktReader.recognises(text)) {
      return Format.WKT;
    }
    if (!numeric && cursor.take("solid")) {
      return Format.STL;
    }
    if (!numeric && OBJ_OPENINGS.contains(cursor.peekWord())) {
      return Format.OBJ;
    }
    return isTable(text, cursor, numeric) ? Format.CSV : Format.CONTEST;
  }

  /**
   * Whether a delimiter comes early. Numbers with spaces between them are contest text, whatever
   * commas they have, and so are numbers with nothing but tabs.
   */
  private static boolean isTable(Source text, Cursor cursor, boolean numeric) {
    byte[] bytes = text.bytes();
    boolean comma = false;
    for (int line = 0; line < LINES_INSPECTED && cursor.peek() != Cursor.END; line++) {
      int i = cursor.position();
      for (; i < bytes.length && bytes[i] != '#' && !Cursor.isLineEnd(bytes[i]); i++) {
        byte b = bytes[i];
        if (b == ';' || b == '|' || b == '"' || b == '(' || (b == '\t' && !numeric)) {
          return true;
        }
        if (numeric && b == ' ' && isBetweenNumbers(bytes, i)) {
          return false;
        }
        comma |= b == ',';
      }
      cursor.moveTo(i);
    }
    return comma;
  }

  private static boolean isBetweenNumbers(byte[] bytes, int space) {
    return space + 1 < bytes.length
        && NumberParser.canStart(bytes[space - 1])
        && NumberParser.canStart(bytes[space + 1]);
  }
}
