package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.ShapeCollector.Skipped;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.exact.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * A table with a column for each coordinate.
 *
 * @param rowsAbove the rows before the data
 * @param width the cells that every row must have
 * @param order the columns of x1, y1, x2, y2 and so on
 */
record CoordinateColumns(int rowsAbove, int width, List<Integer> order) implements Columns {
  /** Empty cells may end a shape early, so that triangles can stand among quadrilaterals. */
  @Override
  public void read(Row row, CellNumbers numbers, ShapeCollector shapes) {
    Place place = row.place();
    row.requireData(width);
    int used = order.size();
    while (used > 0 && row.lacks(order.get(used - 1))) {
      used--;
    }
    if (used == 0) {
      shapes.skipShape(Skipped.NULL);
      return;
    }
    List<Point> ring = new ArrayList<>();
    for (int i = 0; i < Math.max(used, 6); i += 2) {
      ring.add(
          shapes.point(
              row.number(order.get(i), numbers), row.number(order.get(i + 1), numbers), place));
    }
    shapes.addRing(ring, place);
  }
}
