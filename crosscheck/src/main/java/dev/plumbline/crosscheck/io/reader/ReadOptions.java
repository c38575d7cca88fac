package dev.plumbline.crosscheck.io.reader;

import dev.plumbline.exact.FillRule;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Null leaves a choice to the file itself.
 *
 * @param format the kind of file
 * @param multi whether contest text starts with a number of cases
 * @param count whether contest text has a count of shapes
 * @param corners the vertices of each shape in contest text or a table with no header, or {@link
 *     #COUNTED}
 * @param column the name, or the number from 1, of the table's column that holds the shapes
 * @param decimalMark what starts the decimals in a table
 * @param projection the plane on which a mesh casts its silhouette
 * @param asDouble whether to round each coordinate to the nearest double
 * @param fill the rule for polygons that cross themselves; null refuses them
 */
public record ReadOptions(
    @Nullable Format format,
    boolean multi,
    @Nullable Boolean count,
    @Nullable Integer corners,
    @Nullable String column,
    @Nullable DecimalMark decimalMark,
    @Nullable Projection projection,
    boolean asDouble,
    @Nullable FillRule fill) {
  /** For {@link #corners}: each shape starts with its own vertex count. */
  public static final int COUNTED = 0;

  /** Everything detected, and nothing rounded. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(null, false, null, null, null, null, null, false, null);

  /** What starts the decimals. The other mark may then separate thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }
}
