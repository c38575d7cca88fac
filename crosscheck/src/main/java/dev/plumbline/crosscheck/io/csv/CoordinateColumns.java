package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.ShapeCollector.Skipped;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A table with a column for each coordinate.
 *
 * @param rowsAbove the rows before the data
 * @param width the cells that every row must have
 * @param order the columns of x1, y1, x2, y2 and so on
 */
record CoordinateColumns(int rowsAbove, int width, List<Integer> order) implements Columns {
  private static final Set<String> SUMMARIES =
      Set.of("total", "total:", "totals", "subtotal", "grand total", "sum", "summe", "gesamt");

  /** Empty cells may end a shape early, so that triangles can stand among quadrilaterals. */
  @Override
  public void read(Row row, CellNumbers numbers, ShapeCollector shapes) {
    Place place = row.place();
    // One cell too many or too few moves the others into the wrong columns.
    if (row.width() > width || row.cells().size() < width) {
      int found = row.width() > width ? row.width() : row.cells().size();
      throw place.refusal(
          ("the row has " + Numbers.plural(found, "cell") + ", but the table has " + width)
              + (found > width ? " columns; put quotes around a cell with a comma" : " columns"));
    }
    for (String cell : row.cells()) {
      if (SUMMARIES.contains(cell.toLowerCase(Locale.ROOT))) {
        throw place.refusal(
            SourceFile.quote(cell) + " marks a summary, not a shape; remove or rename the row");
      }
    }
    int used = order.size();
    while (used > 0 && row.cell(order.get(used - 1)).isEmpty()) {
      used--;
    }
    if (used == 0) {
      shapes.skipShape(Skipped.NULL);
      return;
    }
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < Math.max(used, 6); i += 2) {
      ring.add(shapes.point(number(row, i, numbers), number(row, i + 1, numbers), place));
    }
    shapes.addRing(ring, place);
  }

  private Number number(Row row, int coordinate, CellNumbers numbers) {
    int column = order.get(coordinate);
    if (row.cell(column).isEmpty()) {
      throw row.place().refusal("column " + (column + 1) + " is empty, but needs a coordinate");
    }
    return numbers.read(row.cell(column), row.place());
  }
}
