package dev.plumbline.crosscheck.io.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.ShapeCollector.Skipped;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.io.wkt.WktReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table with a column of WKT or hex WKB.
 *
 * @param rowsAbove the rows before the data
 * @param column the column, from 0
 * @param header the row of names, which has no cells if there is none
 * @param chosen whether the user chose the column, so that others like it do not matter
 */
record GeometryColumn(int rowsAbove, int column, Row header, boolean chosen) implements Columns {
  private static final Set<String> NULLS = Set.of("", "null", "\\n", "na", "n/a", "none", "nan");

  private static final Set<String> USUAL_NAMES =
      Set.of("wkt", "wkb", "geom", "geometry", "the_geom");

  /** What a title never has, and a damaged geometry still does. */
  private static final Pattern COORDINATES =
      Pattern.compile("\\( *[-+.\\d][^\\s(),]*+ +[-+.\\d]|\\(\\s*+\\(|EMPTY\\)|\\p{XDigit}{18}");

  private static final Pattern HEX_OR_EMPTY =
      Pattern.compile("(?i)(?:0x|\\\\{1,2}x)?\\p{XDigit}{18,}|(?:SRID=\\d+;)?[a-z ]+ EMPTY");

  /** The column that is asked for, or else the first with a geometry; empty if no cell has one. */
  static Optional<GeometryColumn> find(List<Row> top, @Nullable String wanted) {
    for (int first = 0; first < top.size(); first++) {
      Row row = top.get(first);
      for (int column = 0; column < row.cells().size(); column++) {
        if (isGeometry(row.cell(column))) {
          return Optional.of(
              wanted == null ? at(top, first, column, false) : called(wanted, top, first));
        }
      }
    }
    return Optional.empty();
  }

  private static GeometryColumn called(String wanted, List<Row> top, int firstGeometry) {
    for (int index = firstGeometry; index >= 0; index--) {
      Row row = top.get(index);
      for (int column = 0; column < row.cells().size(); column++) {
        if (row.isCalled(column, wanted)) {
          return at(top, firstGeometry, column, true);
        }
      }
    }
    throw top.get(0).place().refusal("there is no column " + SourceFile.quote(wanted));
  }

  private static GeometryColumn at(List<Row> top, int firstGeometry, int column, boolean chosen) {
    int header = -1;
    int best = 0;
    for (int index = 0; index < firstGeometry; index++) {
      Row row = top.get(index);
      if (row.cells().stream().anyMatch(cell -> COORDINATES.matcher(cell).find())) {
        break;
      }
      int likeness = likenessToHeader(row, column, top.get(firstGeometry));
      // Of two rows that look like a header, the second is data. Of two that don't, the first is a
      // title.
      if (likeness > best || (likeness == 1 && best == 1)) {
        header = index;
        best = likeness;
      }
    }
    Row names = header < 0 ? new Row(List.of(), top.get(0).place()) : top.get(header);
    return new GeometryColumn(header + 1, column, names, chosen);
  }

  /** From 0, for a row with no name in the column, to 3 for one with a usual name there. */
  private static int likenessToHeader(Row row, int column, Row data) {
    String name = row.cell(column).toLowerCase(Locale.ROOT);
    if (isNull(name)) {
      return 0;
    }
    if (USUAL_NAMES.contains(name)) {
      return 3;
    }
    return row.width() > 1 && row.width() == data.cells().size() ? 2 : 1;
  }

  /**
   * Whether a cell holds a whole geometry, and not a piece of one or a name like "Triangle (2)".
   */
  static boolean isGeometry(String cell) {
    boolean whole =
        cell.endsWith(")")
            ? COORDINATES.matcher(cell).find()
            : HEX_OR_EMPTY.matcher(cell).matches();
    return whole && startsGeometry(cell);
  }

  static boolean startsGeometry(String cell) {
    return WktReader.recognises(new SourceFile("", cell.getBytes(UTF_8)));
  }

  private static boolean isNull(String cell) {
    return cell.length() <= 4 && NULLS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** How {@code --column} would name a column. */
  String option(int index) {
    String name = header.cell(index);
    return "--column "
        + (name.matches("[^';]{1,40}") ? SourceFile.quote(name) : Integer.toString(index + 1));
  }

  @Override
  public void read(Row row, CellNumbers numbers, ShapeCollector shapes) {
    for (int other = 0; !chosen && other < row.cells().size(); other++) {
      if (other != column && isGeometry(row.cell(other))) {
        throw row.place()
            .refusal("two columns hold geometry; give " + option(column) + " or " + option(other));
      }
    }
    String cell = row.cell(column);
    if (isNull(cell)) {
      shapes.skipShape(Skipped.NULL);
    } else if (new WktReader(SourceFile.within(row.place(), cell), shapes).read() != 1) {
      throw row.place().refusal("the cell " + SourceFile.quote(cell) + " is not one geometry");
    }
  }
}
