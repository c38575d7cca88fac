package dev.plumbline.crosscheck.io;

import dev.plumbline.crosscheck.io.geojson.GeoJsonReader;
import dev.plumbline.crosscheck.io.label.DotaReader;
import dev.plumbline.crosscheck.io.list.EmbeddedWkt;
import dev.plumbline.crosscheck.io.list.ListDetector;
import dev.plumbline.crosscheck.io.mesh.StlReader;
import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.shapefile.ShapefileReader;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.io.wkt.WkbReader;
import dev.plumbline.crosscheck.io.wkt.WktReader;
import dev.plumbline.crosscheck.io.wkt.XmlTestReader;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells a file's format from how it starts, and from its name where that leaves doubt. */
final class FormatDetector {
  private static final List<String> OBJ_OPENINGS =
      List.of("v", "vn", "vt", "o", "g", "s", "mtllib", "usemtl");
  private static final int LINES_INSPECTED = 20;
  private static final int BYTES_INSPECTED = 10_000;

  /** Further cells after a geometry, in which nothing is left of a second, damaged one. */
  private static final String PLAIN_CELLS =
      "\"? *[\t,;|][\\s,;|\"'`]*+(?!#|.*(?:\\p{XDigit}{18}|(?i:EMPTY)))[^()]+";

  /** Six or more cells between tabs, whose only spaces could separate thousands. */
  private static final String GROUPED_CELLS =
      "(?=.*\\d \\d)(?:[-+]?\\d++(?: \\d{3})*+(?:[.,]\\d++)?(?:\t|$)){6,}+";

  /** Five cells or more between tabs, some of which may be empty or have decimal commas. */
  private static final String TABBED_BOX = "(?:[^\t]*+\t){4}\\s*+\\S.*";

  private static final String OBJ_VERTEX = "v(?:\\s+[-+.\\d]\\S*+){3,}+\\s*";

  private FormatDetector() {}

  /** The binary format that a file has, of those that a given format allows; null for text. */
  static @Nullable Format ofBinary(SourceFile file, @Nullable Format given) {
    byte[] bytes = file.bytes();
    if ((given == null || given == Format.STL) && StlReader.isWholeBinary(bytes)) {
      return Format.STL;
    }
    if (given == Format.SHP || (given == null && ShapefileReader.recognises(bytes))) {
      return Format.SHP;
    }
    if ((given == null || given == Format.WKB || given == Format.WKT)
        && WkbReader.recognises(bytes)) {
      return Format.WKB;
    }
    Format named = given != null ? given : byName(file.name());
    return named == Format.STL && Encoding.isBinary(file) ? Format.STL : null;
  }

  /** The format of some text, in which rotated boxes are expected or are not. */
  static Format ofText(SourceFile text, boolean boxes) {
    Format named = byName(text.name());
    Format content = byContent(text);
    if (content == Format.CONTEST && boxes && firstLine(text, '\t', TABBED_BOX) != null) {
      return Format.TSV;
    }
    if (named != null && !overrules(content, named, text)) {
      return named;
    }
    if (content == Format.CONTEST) {
      checkForGroupedCells(text);
    }
    return content;
  }

  /** A damaged file keeps the format of its name, whose reader can best say what is wrong. */
  private static boolean overrules(Format content, Format named, SourceFile text) {
    Cursor cursor = new Cursor(text, "");
    int first = cursor.peek();
    boolean table = named == Format.CSV;
    // A table's title or first cell may be anything.
    return switch (content) {
      case GEOJSON, LIST -> !table || first == '{';
      case WKT, WKB, DOTA, YOLO, SHP, OBJ, STL -> !table;
      case CONTEST -> NumberParser.canStart(first) && !(table && text.contains('\t'));
      case CSV, TSV -> named == Format.WKT && !restOfLine(text, cursor.position()).contains("((");
    };
  }

  /** Whether a file is named as WKT and starts so. Anything else in it is then damage. */
  static boolean isPlainWkt(SourceFile text) {
    return byName(text.name()) == Format.WKT && WktReader.recognises(text);
  }

  /** Null if the name does not tell. */
  private static @Nullable Format byName(String name) {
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

  private static Format byContent(SourceFile text) {
    Cursor cursor = new Cursor(text, "");
    int first = cursor.peek();
    if (first == '{' || first == '[') {
      return GeoJsonReader.recognises(text) ? Format.GEOJSON : Format.LIST;
    }
    boolean numeric = NumberParser.canStart(first);
    if (first == '<' && XmlTestReader.recognises(text)) {
      return Format.WKT;
    }
    if (!numeric && ListDetector.recognises(text)) {
      return Format.LIST;
    }
    // Hex WKB starts with a zero. Any other number is spared the loading of those readers.
    if ((!numeric || first == '0') && WktReader.recognises(text)) {
      return hasCellsAfterGeometry(text, cursor.position()) ? Format.CSV : Format.WKT;
    }
    // A comment of SQL starts as a number does.
    if ((!numeric || cursor.peekWord().startsWith("--")) && EmbeddedWkt.isInCode(text)) {
      return Format.LIST;
    }
    if (DotaReader.recognises(text)) {
      return Format.DOTA;
    }
    if (!numeric && cursor.take("solid")) {
      return Format.STL;
    }
    // Over a rule, the same word names a column.
    if (!numeric
        && OBJ_OPENINGS.contains(cursor.peekWord())
        && firstLine(text, '-', "-{3,}[-+]*\\s*") == null) {
      return Format.OBJ;
    }
    if (isTable(text, cursor, numeric)) {
      return Format.CSV;
    }
    return !numeric && firstLine(text, 'v', OBJ_VERTEX) != null ? Format.OBJ : Format.CONTEST;
  }

  /**
   * Whether a delimiter comes early. Numbers with spaces between them are contest text, whatever
   * commas they have, and so are numbers with nothing but tabs.
   */
  private static boolean isTable(SourceFile text, Cursor cursor, boolean numeric) {
    byte[] bytes = text.bytes();
    boolean comma = false;
    for (int line = 0; line < LINES_INSPECTED && cursor.peek() != Cursor.END; line++) {
      int i = cursor.position();
      // A table of one column has no delimiter, but hex or a rule under its header.
      if (!numeric && (isWkb(text, i, cursor.wordEnd(i)) || cursor.peekWord().matches("-{3,}"))) {
        return true;
      }
      for (; i < bytes.length && bytes[i] != '#' && !Cursor.isLineEnd(bytes[i]); i++) {
        byte b = bytes[i];
        if (b == ';' || b == '|' || b == '"' || b == '(' || (b == '\t' && !numeric)) {
          return true;
        }
        if (b == '\t' && isWkb(text, i + 1, cursor.wordEnd(i + 1))) {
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

  private static boolean isWkb(SourceFile text, int start, int end) {
    return end - start > 2 * Long.BYTES && WkbReader.recognises(text.text(start, end));
  }

  /**
   * Whether the geometry that starts here is the first cell of a row, in a table with no header.
   */
  private static boolean hasCellsAfterGeometry(SourceFile text, int start) {
    int end = new Cursor(text, ",;|").wordEnd(start);
    if (!isWkb(text, start, end)) {
      end = closingBracket(text.bytes(), start);
    }
    return restOfLine(text, end).matches(PLAIN_CELLS);
  }

  /** The offset after the bracket that closes the first one, or else the end. */
  private static int closingBracket(byte[] bytes, int start) {
    int depth = 0;
    for (int i = start; i < bytes.length; i++) {
      if (bytes[i] == '(') {
        depth++;
      } else if (bytes[i] == ')' && --depth == 0) {
        return i + 1;
      }
    }
    return bytes.length;
  }

  /** Cells copied from a spreadsheet may be written "4 000", which contest text takes for two. */
  private static void checkForGroupedCells(SourceFile text) {
    Place place = firstLine(text, '\t', GROUPED_CELLS);
    if (place != null) {
      throw place.refusal(
          "two readings fit: spaces separate thousands (--format tsv), or numbers (--format contest)");
    }
  }

  /**
   * The first line near the top that matches a pattern, or null. Lines without a mark are spared
   * it.
   */
  private static @Nullable Place firstLine(SourceFile text, char mark, String pattern) {
    Cursor cursor = new Cursor(text, "");
    for (int line = 0; line < LINES_INSPECTED && cursor.peek() != Cursor.END; line++) {
      String row = restOfLine(text, cursor.position());
      if (row.indexOf(mark) >= 0 && row.matches(pattern)) {
        return cursor.place();
      }
      cursor.skipLine();
    }
    return null;
  }

  /** The text up to the end of the line, or as much of it as is inspected. */
  private static String restOfLine(SourceFile text, int from) {
    byte[] bytes = text.bytes();
    int end = from;
    while (end < bytes.length && end - from < BYTES_INSPECTED && !Cursor.isLineEnd(bytes[end])) {
      end++;
    }
    return text.text(from, end);
  }

  private static boolean isBetweenNumbers(byte[] bytes, int space) {
    return space + 1 < bytes.length
        && NumberParser.canStart(bytes[space - 1])
        && NumberParser.canStart(bytes[space + 1]);
  }
}
