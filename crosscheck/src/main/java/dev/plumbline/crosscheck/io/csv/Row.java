package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.text.Place;
import java.util.List;

/** One row of a table, with its cells stripped of white space. */
record Row(List<String> cells, Place place) {
  /** The cell of a column; empty past the end of the row. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The columns up to the last that holds anything. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether {@code --column} means this one, if the row is a header. */
  boolean isCalled(int column, String nameOrNumber) {
    return cell(column).equalsIgnoreCase(nameOrNumber.strip())
        || nameOrNumber.equals(Integer.toString(column + 1));
  }
}
