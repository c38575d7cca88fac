package dev.plumbline.crosscheck.io.reader;

import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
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
 * @param numberType what to round each coordinate to, or each number of a box
 * @param fill the rule for polygons that cross themselves; null refuses them
 * @param boxes the convention of rotated boxes; null takes all numbers for coordinates
 * @param listMeaning how coordinate lists make shapes
 */
public record ReadOptions(
    @Nullable Format format,
    boolean multi,
    @Nullable Boolean count,
    @Nullable Integer corners,
    @Nullable String column,
    @Nullable DecimalMark decimalMark,
    @Nullable Projection projection,
    NumberType numberType,
    @Nullable FillRule fill,
    @Nullable Convention boxes,
    @Nullable ListMeaning listMeaning) {
  /** For {@link #corners}: each shape starts with its own vertex count. */
  public static final int COUNTED = 0;

  /** Everything detected, and nothing rounded. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(
          null, false, null, null, null, null, null, NumberType.EXACT, null, null, null);

  /** What starts the decimals. The other mark may then separate thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** How coordinate lists make shapes. */
  public enum ListMeaning {
    /** Each outermost list is one shape, whose depth says ring, polygon or multipolygon. */
    NESTED,
    /** Each member of an outermost list is one shape. */
    SHAPES,
    /** Lists of numbers come in twos: a ring's x, and then its y. */
    AXES
  }
}
