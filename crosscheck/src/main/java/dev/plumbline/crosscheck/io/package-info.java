/**
 * Files in, cases out, and back again, with every digit kept. A file that could mean two things is
 * refused, never guessed at.
 *
 * <p>{@code CaseReader} is the way in. {@code Encoding} turns any text into plain UTF-8, {@code
 * FormatDetector} picks a reader, and that reader hands rings to a {@code ShapeCollector}, which
 * rounds, fills or validates them. {@code SourceFile} and {@code Place} put the file and line on
 * each refusal, {@code NumberParser} reads every number, and {@code InputLimits} holds every limit.
 *
 * <ul>
 *   <li>Contest text: {@code Words} splits it, a {@code Grouping} is one way to group the numbers,
 *       {@code GroupingChooser} picks the best {@code GroupingTrial} of one, and {@code
 *       ContestReader} builds it.
 *   <li>WKT and hex WKB: {@code WktReader} and {@code WkbReader}, which share {@code GeometryType}.
 *   <li>GeoJSON: {@code GeoJsonReader}, on the tokens of {@code JsonText}.
 *   <li>CSV: {@code CsvReader} takes {@code RowReader} and finds their {@code Columns}: a {@code
 *       GeometryColumn}, or the {@code CoordinateColumns} of a {@code CoordinateHeader} or a {@code
 *       HeaderlessTable}. {@code CellNumbers} settles the decimal mark.
 *   <li>Meshes: {@code StlReader}, and {@code ObjReader}, which cuts up each {@code MeshFace}.
 * </ul>
 *
 * <p>{@code CaseWriter} is the way out.
 */
package dev.plumbline.crosscheck.io;
