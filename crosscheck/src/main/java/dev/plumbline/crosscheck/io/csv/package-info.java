/**
 * Tables with a shape in each row. Start at {@code CsvReader}, which takes each {@code Row} from a
 * {@code RowReader} and finds the {@code Columns} that hold shapes: a {@code GeometryColumn},
 * {@code BoxColumns}, or the {@code CoordinateColumns} of a {@code CoordinateHeader} or a {@code
 * HeaderlessTable}. {@code CellNumbers} settles the decimal mark.
 */
package dev.plumbline.crosscheck.io.csv;
