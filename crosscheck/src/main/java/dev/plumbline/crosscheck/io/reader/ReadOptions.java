package dev.plumbline.crosscheck.io.reader;

import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import dev.plumbline.exact.FillRule;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Null leaves a choice to the file itself.
 *
 * @param contest how contest text is laid out
 * @param hints what settles a doubt in the other formats
 * @param numberType what to round each coordinate to, or each number of a box
 * @param fill the rule for polygons that cross themselves; null refuses them
 * @param boxes the convention of rotated boxes; null takes all numbers for coordinates
 */
public record ReadOptions(
    @Nullable Format format,
    Contest contest,
    Hints hints,
    NumberType numberType,
    @Nullable FillRule fill,
    @Nullable Convention boxes) {
  /** Everything detected, and nothing rounded. */
  public static final ReadOptions DEFAULT = of(NumberType.EXACT, null, null);

  /** For a file whose format and layout are detected. */
  public static ReadOptions of(
      NumberType type, @Nullable FillRule fill, @Nullable Convention boxes) {
    return new ReadOptions(
        null,
        new Contest(false, null, null, null),
        new Hints(null, null, null, null, null),
        type,
        fill,
        boxes);
  }

  public ReadOptions withFormat(@Nullable Format other) {
    return new ReadOptions(other, contest, hints, numberType, fill, boxes);
  }

  public ReadOptions withNumberType(NumberType other) {
    return new ReadOptions(format, contest, hints, other, fill, boxes);
  }

  /** The same options for text in a known layout. */
  public ReadOptions withTemplate(@Nullable Template template) {
    Contest told = new Contest(false, null, null, template);
    return new ReadOptions(format, told, hints, numberType, fill, boxes);
  }

  /**
   * The layout of bare numbers.
   *
   * @param multi whether they start with a number of cases
   * @param count whether a case has a count of shapes
   * @param corners the vertices of each shape, also in a table with no header, or {@link #COUNTED}
   * @param template the whole layout, which leaves nothing to detect
   */
  public record Contest(
      boolean multi,
      @Nullable Boolean count,
      @Nullable Integer corners,
      @Nullable Template template) {
    /** Each shape starts with its own vertex count. */
    public static final int COUNTED = 0;
  }

  /**
   * Choices that only one format has.
   *
   * @param column the name, or the number from 1, of the table's column that holds the shapes
   * @param projection the plane on which a mesh casts its silhouette
   * @param operation what will be measured of this file by itself, if that is known
   */
  public record Hints(
      @Nullable String column,
      @Nullable DecimalMark decimalMark,
      @Nullable Projection projection,
      @Nullable ListMeaning listMeaning,
      @Nullable Operation operation) {}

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
