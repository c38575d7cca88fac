package dev.plumbline.crosscheck.io;

import dev.plumbline.crosscheck.io.GeometryWriter.Axes;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Writes cases so that {@link CaseReader} gives them back unchanged, as long as they are within the
 * {@code InputLimits} and need no fill rule. A coordinate is a plain decimal where it has one, and
 * else {@code p/q}.
 */
public final class CaseWriter {

  private CaseWriter() {}

  /**
   * A POLYGON or MULTIPOLYGON on a line for each shape, with closed rings. No shapes make no text,
   * which is read only when the format is given.
   */
  public static String wkt(Case input) {
    return wkt(input, Numbers::exact);
  }

  /** The same with numbers in any digits. */
  public static String wkt(Case input, Function<BigFraction, String> number) {
    StringBuilder text = new StringBuilder();
    for (Shape shape : input.shapes()) {
      text.append(
          shape.polygons().isEmpty()
              ? "MULTIPOLYGON EMPTY"
              : GeometryWriter.write(shape, Notation.WKT, Axes.of(number)));
      text.append('\n');
    }
    return text.toString();
  }

  /** One geometry collection with a member for each shape, on one line that is not ended. */
  public static String collection(
      Case input, Notation notation, Function<BigFraction, String> number) {
    return collection(input, notation, Axes.of(number));
  }

  /**
   * The same in WKT, and quicker for doubles.
   *
   * @param number must give every digit of a number that has at most 62 characters
   */
  public static String wktLine(Case input, Function<BigFraction, String> number) {
    return collection(input, Notation.WKT, Axes.of(number).unlessShort());
  }

  private static String collection(Case input, Notation notation, Axes axes) {
    List<String> members =
        input.shapes().stream().map(shape -> GeometryWriter.write(shape, notation, axes)).toList();
    if (notation == Notation.GEOJSON) {
      return "{\"type\":\"GeometryCollection\",\"geometries\":[" + String.join(",", members) + "]}";
    }
    return "GEOMETRYCOLLECTION "
        + (members.isEmpty() ? "EMPTY" : "(" + String.join(", ", members) + ")");
  }
}
