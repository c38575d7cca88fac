package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a table with a shape in each row. The delimiter is the first under which the top rows make
 * sense: as named columns, or failing that as bare numbers.
 */
public record CsvReader(SourceFile text, ReadOptions options, ShapeCollector shapes) {
  /** The comma is last, since it also stands inside the cells of the other kinds. */
  private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');

  private static final int ROWS_INSPECTED = 1000;

  public void read() {
    Map<Character, List<Row>> tops = new LinkedHashMap<>();
    for (char delimiter : delimiters()) {
      List<Row> top = new RowReader(text, delimiter).top(ROWS_INSPECTED);
      Optional<? extends Columns> columns = named(top);
      if (columns.isPresent()) {
        read(delimiter, columns.get());
        return;
      }
      tops.put(delimiter, top);
    }
    for (Map.Entry<Character, List<Row>> top : tops.entrySet()) {
      checkForCutGeometry(top.getValue());
      if (options.boxes() == null) {
        BoxColumns.refuseIfPresent(top.getValue());
      }
      Optional<? extends Columns> columns =
          options.boxes() != null
              ? BoxColumns.headerless(top.getValue(), shapes)
              : HeaderlessTable.find(top.getValue(), options.contest().corners(), shapes);
      if (columns.isPresent() && options.hints().column() == null) {
        read(top.getKey(), columns.get());
        return;
      }
    }
    throw noColumns();
  }

  /** The tab is tried even if there is none, since a table may have just one column. */
  private List<Character> delimiters() {
    List<Character> delimiters = new ArrayList<>();
    for (char delimiter : DELIMITERS) {
      if (delimiter == '\t' || (options.format() != Format.TSV && text.contains(delimiter))) {
        delimiters.add(delimiter);
      }
    }
    return delimiters;
  }

  private Optional<? extends Columns> named(List<Row> top) {
    String wanted = options.hints().column();
    Optional<BoxColumns> boxes =
        options.boxes() != null && wanted == null ? BoxColumns.named(top) : Optional.empty();
    if (boxes.isPresent()) {
      boxes.get().checkNames(top, shapes);
      return boxes;
    }
    Optional<CoordinateHeader> header = CoordinateHeader.find(top);
    if (header.isPresent() && wanted != null && header.get().includes(wanted)) {
      return Optional.of(header.get().columns(top));
    }
    Optional<GeometryColumn> geometry = GeometryColumn.find(top, wanted);
    if (header.isEmpty() || wanted != null) {
      return geometry;
    }
    if (geometry.isPresent()) {
      throw header
          .get()
          .row()
          .place()
          .refusal(
              ("two readings fit: the geometry (" + geometry.get().option(geometry.get().column()))
                  + ("), or the coordinates (--column "
                      + SourceFile.quote(header.get().firstName())
                      + ")"));
    }
    return Optional.of(header.get().columns(top));
  }

  private void read(char delimiter, Columns columns) {
    RowReader rows = new RowReader(text, delimiter);
    for (int i = 0; i < columns.rowsAbove(); i++) {
      rows.next();
    }
    CellNumbers numbers = new CellNumbers(options.hints().decimalMark(), delimiter);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      columns.read(row, numbers, shapes);
    }
    numbers.finish();
  }

  private static void checkForCutGeometry(List<Row> top) {
    for (Row row : top) {
      for (String cell : row.cells()) {
        if (cell.contains("((") && GeometryColumn.startsGeometry(cell)) {
          throw row.place().refusal("the WKT is not whole in one cell; put it in double quotes");
        }
      }
    }
  }

  private Refusal noColumns() {
    String wanted = options.hints().column();
    if (wanted == null && options.boxes() != null) {
      return text.at(0).refusal("found no columns cx, cy, w, h, angle and no rows of five numbers");
    }
    return text.at(0)
        .refusal(
            wanted != null
                ? "there is no column " + SourceFile.quote(wanted) + " with shapes in it"
                : "found no columns x1, y1, x2, y2, x3, y3, no column of WKT and no rows of"
                    + " coordinates; or else it is no table (--format list or --format contest)");
  }
}
