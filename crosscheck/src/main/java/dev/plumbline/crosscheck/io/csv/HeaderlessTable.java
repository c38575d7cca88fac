package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns of a table with no header. Nothing there tells an id from a coordinate, so it
 * must be all coordinates, and of triangles or quadrilaterals unless {@code --corners} is given.
 */
final class HeaderlessTable {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[.,]?\\d[-+\\p{XDigit}xXpP.,'/ ]*");
  private static final int LEAST_NUMBERS = 4;

  private HeaderlessTable() {}

  static boolean isData(Row row) {
    return numbers(row) >= LEAST_NUMBERS;
  }

  /** How many cells are meant as numbers. */
  static long numbers(Row row) {
    return row.cells().stream().filter(HeaderlessTable::isNumber).count();
  }

  static Optional<CoordinateColumns> find(
      List<Row> top, @Nullable Integer corners, ShapeCollector shapes) {
    int first = firstData(top, "x1, y1, x2, y2, x3, y3 and so on", shapes);
    if (first == top.size()) {
      return Optional.empty();
    }
    List<Row> data = top.subList(first, top.size());
    int width = data.get(0).width();
    checkWidth(data, width, corners);
    return Optional.of(
        new CoordinateColumns(first, width, IntStream.range(0, width).boxed().toList()));
  }

  /** The index of the first row of numbers, or the size if there is none. Titles may precede it. */
  static int firstData(List<Row> top, String wantedNames, ShapeCollector shapes) {
    int first = 0;
    while (first < top.size() && !isData(top.get(first))) {
      first++;
    }
    if (first == top.size()) {
      return first;
    }
    for (Row title : top.subList(0, first)) {
      checkTitle(title, wantedNames);
      shapes.warn("skipped the title " + SourceFile.quote(title.cell(0)));
    }
    Row row = top.get(first);
    if (IntStream.range(0, row.width()).allMatch(i -> row.cell(i).equals(Integer.toString(i)))) {
      shapes.warn("the row 0, 1, 2, ... is read as a shape; if it numbers the columns, remove it");
    }
    return first;
  }

  /** Unknown names could put the columns in any order, and a number could be a count. */
  private static void checkTitle(Row row, String wantedNames) {
    if (row.width() >= LEAST_NUMBERS) {
      throw row.place().refusal("the header does not name the columns " + wantedNames);
    }
    if (row.cell(0).isEmpty() || NumberParser.canStart(row.cell(0).charAt(0))) {
      throw row.place().refusal("the row is neither a title nor a shape; a table has no count");
    }
  }

  private static void checkWidth(List<Row> data, int width, @Nullable Integer corners) {
    Place place = data.get(0).place();
    String cure = "; add a header that names the coordinates x1, y1, ...";
    if (corners != null) {
      if (width != 2L * corners) {
        throw place.refusal(width + " columns do not fit that --corners" + cure);
      }
    } else if (width != 6 && width != 8) {
      throw place.refusal(
          (width + " columns are neither a triangle nor a quadrilateral" + cure)
              + (width > 8 && width % 2 == 0 ? ", or give --corners " + width / 2 : ""));
    } else if (width == 8 && (countsRows(data, 0) || countsRows(data, 7))) {
      throw place.refusal(
          "two readings fit: quadrilaterals (--corners 4), or triangles with an id and one more"
              + (" column" + cure));
    }
  }

  /** Whether a column numbers the rows, from 0 or from 1. */
  private static boolean countsRows(List<Row> data, int column) {
    int start = data.get(0).cell(column).equals("0") ? 0 : 1;
    return data.size() > 2 - start
        && IntStream.range(0, data.size())
            .allMatch(i -> data.get(i).cell(column).equals(Integer.toString(start + i)));
  }

  private static boolean isNumber(String cell) {
    return NUMBER
        .matcher(cell)
        .region(0, Math.min(cell.length(), InputLimits.NUMBER_LENGTH))
        .matches();
  }
}
