package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One row of a table, with its cells stripped of white space. */
record Row(List<String> cells, Place place) {
  private static final Set<String> SUMMARIES =
      Set.of("total", "total:", "totals", "subtotal", "grand total", "sum", "summe", "gesamt");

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

  /** Whether a cell is empty, or holds a database's null. */
  boolean lacks(int column) {
    String cell = cell(column);
    return cell.isEmpty() || cell.equals("\\N") || cell.equals("NULL");
  }

  Number number(int column, CellNumbers numbers) {
    if (lacks(column)) {
      throw place.refusal("column " + (column + 1) + " is empty, but needs a number");
    }
    return numbers.read(cell(column), place);
  }

  /** Refuses a row whose numbers are no shape's, in a table of so many columns. */
  void requireData(int columns) {
    // One cell too many or too few moves the others into the wrong columns.
    if (width() > columns || cells.size() < columns) {
      int found = width() > columns ? width() : cells.size();
      throw place.refusal(
          ("the row has " + Numbers.plural(found, "cell") + ", but the table has " + columns)
              + (found > columns ? " columns; put quotes around a cell with a comma" : " columns"));
    }
    for (String cell : cells) {
      if (SUMMARIES.contains(cell.toLowerCase(Locale.ROOT))) {
        throw place.refusal(
            SourceFile.quote(cell) + " marks a summary, not a shape; remove or rename the row");
      }
    }
  }

  /** Whether {@code --column} means this one, if the row is a header. */
  boolean isCalled(int column, String nameOrNumber) {
    return cell(column).equalsIgnoreCase(nameOrNumber.strip())
        || nameOrNumber.equals(Integer.toString(column + 1));
  }
}
