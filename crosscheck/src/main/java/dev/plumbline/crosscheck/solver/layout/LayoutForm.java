package dev.plumbline.crosscheck.solver.layout;

import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.io.reader.Template.Field;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What a layout can hold, and how it writes that. */
sealed interface LayoutForm {
  boolean holds(Case input);

  String write(Case input, Function<BigFraction, String> number);

  /** Null for a form that names its own types. */
  default @Nullable Template template() {
    return null;
  }

  /**
   * Contest text, with one ring for each shape.
   *
   * @param corners how many each ring must have, if the text does not tell the program
   * @param shapes likewise, how many of them there must be
   */
  record Rings(Template template, OptionalInt corners, OptionalInt shapes) implements LayoutForm {
    @Override
    public boolean holds(Case input) {
      return input.shapes().size() == shapes.orElse(input.shapes().size())
          && sizes(input).allMatch(size -> size >= 3 && size == corners.orElse(size))
          && template.holds(input);
    }

    private static IntStream sizes(Case input) {
      return input.shapes().stream()
          .mapToInt(shape -> Case.onlyRing(shape).orElse(List.of()).size());
    }

    @Override
    public String write(Case input, Function<BigFraction, String> number) {
      return template.write(input.corners(), number);
    }

    /** What the text leaves unsaid, a program takes for granted: rings of one size, or a pair. */
    Rings settledBy(Case input) {
      int[] sizes = sizes(input).distinct().toArray();
      boolean untold = template.has(Field.POINTS) && !template.has(Field.SIZES);
      return new Rings(
          template,
          untold && corners.isEmpty() && sizes.length == 1 ? OptionalInt.of(sizes[0]) : corners,
          !template.countsShapes() && input.shapes().size() == 2 ? OptionalInt.of(2) : shapes);
    }
  }

  /** Contest text, with the five numbers of a rotated box for each shape. */
  record BoxRows(Template template) implements LayoutForm {
    @Override
    public boolean holds(Case input) {
      return (input instanceof BoxCase || input.shapes().isEmpty()) && template.holds(input);
    }

    @Override
    public String write(Case input, Function<BigFraction, String> number) {
      return template.write(input, number);
    }
  }

  /** In WKT a polygon or multipolygon a line, and in GeoJSON one collection. */
  record Geometries(Notation notation) implements LayoutForm {
    @Override
    public boolean holds(Case input) {
      return true;
    }

    @Override
    public String write(Case input, Function<BigFraction, String> number) {
      return notation == Notation.WKT
          ? CaseWriter.wkt(input, number)
          : CaseWriter.collection(input, notation, number) + "\n";
    }
  }
}
