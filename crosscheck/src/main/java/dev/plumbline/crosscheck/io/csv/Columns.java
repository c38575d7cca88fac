package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;

/** Where a table keeps its shapes. */
sealed interface Columns permits BoxColumns, CoordinateColumns, GeometryColumn {
  /** How many rows come before the data: titles and the header. */
  int rowsAbove();

  /** Reads the shape of one row of data. */
  void read(Row row, CellNumbers numbers, ShapeCollector shapes);
}
