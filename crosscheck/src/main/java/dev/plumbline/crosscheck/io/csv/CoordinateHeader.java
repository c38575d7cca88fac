package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds coordinate columns by their names. */
final class CoordinateHeader {
  /** As in x1, Y_2, "x 3 (m)". */
  private static final Pattern AXIS_FIRST =
      Pattern.compile("#? *(?<axis>[xy])[ _.-]*(?<vertex>\\d{1,6})(?: *[(\\[].*)?");

  /** As in p1_x, V2.y. */
  private static final Pattern AXIS_LAST =
      Pattern.compile("#? *[pv](?<vertex>\\d{1,6})[ _.-]*(?<axis>[xy])(?: *[(\\[].*)?");

  private final Row row;

  /** Each coordinate's column, under twice its vertex's number, plus one for y. */
  private final TreeMap<Integer, Integer> columns = new TreeMap<>();

  private int repeated = -1;

  private CoordinateHeader(Row row) {
    this.row = row;
    for (int column = 0; column < row.cells().size(); column++) {
      String name = row.cell(column).toLowerCase(Locale.ROOT);
      for (Pattern pattern : List.of(AXIS_FIRST, AXIS_LAST)) {
        Matcher match = pattern.matcher(name);
        if (match.matches()) {
          int axis = match.group("axis").equals("x") ? 0 : 1;
          if (columns.put(2 * Integer.parseInt(match.group("vertex")) + axis, column) != null) {
            repeated = column;
          }
        }
      }
    }
  }

  /** The first row that names more coordinates than a segment or a box has. */
  static Optional<CoordinateHeader> find(List<Row> top) {
    return top.stream().map(CoordinateHeader::new).filter(h -> h.columns.size() > 4).findFirst();
  }

  Row row() {
    return row;
  }

  /** The name of the first coordinate column. */
  String firstName() {
    return row.cell(columns.firstEntry().getValue());
  }

  boolean includes(String nameOrNumber) {
    return columns.values().stream().anyMatch(column -> row.isCalled(column, nameOrNumber));
  }

  /** Refuses a header that repeats a coordinate or lacks one. Vertices count from 0 or from 1. */
  CoordinateColumns columns(List<Row> top) {
    if (repeated >= 0) {
      throw row.place().refusal("two columns are named " + SourceFile.quote(row.cell(repeated)));
    }
    List<Integer> order = new ArrayList<>();
    for (int key = columns.firstKey() < 2 ? 0 : 2; key <= (columns.lastKey() | 1); key++) {
      Integer column = columns.get(key);
      if (column == null) {
        throw row.place().refusal("there is no column " + (key % 2 == 0 ? "x" : "y") + key / 2);
      }
      order.add(column);
    }
    int index = top.indexOf(row);
    for (Row title : top.subList(0, index)) {
      if (HeaderlessTable.isData(title)) {
        throw title.place().refusal("a row of numbers stands above the header");
      }
    }
    return new CoordinateColumns(index + 1, row.width(), order);
  }
}
