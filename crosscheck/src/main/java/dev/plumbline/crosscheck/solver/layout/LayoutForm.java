package dev.plumbline.crosscheck.solver.layout;

import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a layout can hold, and how it writes that. */
sealed interface LayoutForm {
  boolean holds(Case input);

  String write(Case input, Function<BigFraction, String> number);

  /**
   * A count, and then a ring a line.
   *
   * @param corners how many each ring has; empty if its line starts with that
   */
  record Rings(OptionalInt corners) implements LayoutForm {
    @Override
    public boolean holds(Case input) {
      return input.shapes().stream()
          .map(shape -> Case.onlyRing(shape).orElse(List.of()).size())
          .allMatch(size -> size >= 3 && size == corners.orElse(size));
    }

    @Override
    public String write(Case input, Function<BigFraction, String> number) {
      return CaseWriter.rows(input.corners(), corners.isEmpty(), number);
    }
  }

  /** A count, and then the five numbers of a rotated box a line. */
  record BoxRows() implements LayoutForm {
    @Override
    public boolean holds(Case input) {
      return input instanceof BoxCase || input.shapes().isEmpty();
    }

    @Override
    public String write(Case input, Function<BigFraction, String> number) {
      return CaseWriter.rows(input, false, number);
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
