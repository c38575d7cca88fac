package dev.plumbline.crosscheck.solver.layout;

import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * How a case is written for a program. The contest format has four forms and a program reads one,
 * so a polygon that has been shrunk to a triangle must keep its vertex count.
 */
public enum InputLayout {
  /** The first of the next four that holds the case. */
  CONTEST,

  /** A count, then the five numbers of a rotated box a line. */
  BOXES,
  /** A count, then six numbers a line. */
  TRIANGLES,
  /** A count, then eight numbers a line. */
  QUADS,
  /** A count, then on each line a vertex count and the vertices. */
  COUNTED,
  /** A polygon or multipolygon a line. */
  WKT,
  /** One geometry collection. */
  GEOJSON;

  /** GDAL silently splits a WKT number of more characters in two. */
  private static final int LONGEST_NUMBER = 63;

  /** Whether it has a way to write holes, and shapes of several polygons. */
  public boolean holdsAnyShape() {
    return this == WKT || this == GEOJSON;
  }

  /** Whether the case can be written so. */
  public boolean holds(Case input) {
    if (this == BOXES) {
      return input instanceof BoxCase || input.shapes().isEmpty();
    }
    return holdsAnyShape() || input.shapes().stream().allMatch(this::holds);
  }

  private boolean holds(Shape shape) {
    int corners = Case.onlyRing(shape).orElse(List.of()).size();
    return this == TRIANGLES ? corners == 3 : this == QUADS ? corners == 4 : corners >= 3;
  }

  /** The form that {@link #CONTEST} takes for this case. Any other layout is settled already. */
  public InputLayout settledBy(Case input) {
    if (this != CONTEST) {
      return this;
    }
    return Stream.of(input.shapes().isEmpty() ? TRIANGLES : BOXES, TRIANGLES, QUADS)
        .filter(form -> form.holds(input))
        .findFirst()
        .orElse(COUNTED);
  }

  /**
   * The layout for a file that must read back as this case: this one if it can, and else WKT. A
   * collection cannot, since it is read as one shape. Boxes stay boxes.
   */
  public InputLayout orWkt(Case input) {
    if (CONTEST.settledBy(input) == BOXES) {
      return BOXES;
    }
    return this != GEOJSON && holds(input) ? this : WKT;
  }

  /** The text of a case that this layout holds. */
  public String write(Case input) {
    return write(input, Numbers::exact);
  }

  /** The same with numbers in any digits. */
  public String write(Case input, Function<BigFraction, String> number) {
    InputLayout form = settledBy(input);
    return switch (form) {
      case CONTEST, BOXES -> CaseWriter.rows(input, false, number);
      case TRIANGLES, QUADS, COUNTED -> CaseWriter.rows(input.corners(), form == COUNTED, number);
      case WKT -> CaseWriter.wkt(input, number);
      case GEOJSON -> CaseWriter.collection(input, Notation.GEOJSON, number) + "\n";
    };
  }

  /**
   * A number as a solver gets it: with every digit, unless it is a double that would then be too
   * long for a geometry library. Its shortest text gives that library the same double.
   */
  public String forSolver(BigFraction number) {
    String exact = Numbers.exact(number);
    if (!holdsAnyShape() || exact.length() <= LONGEST_NUMBER || exact.contains("/")) {
      return exact;
    }
    double nearest = Double.parseDouble(exact);
    boolean isDouble =
        Double.isFinite(nearest) && new BigDecimal(nearest).compareTo(new BigDecimal(exact)) == 0;
    return isDouble ? Numbers.shortest(nearest) : exact;
  }

  /** What a solver gets on one line, which ends in a line feed. */
  public String line(Case input) {
    String text =
        this == WKT ? CaseWriter.wktLine(input, this::forSolver) : write(input, this::forSolver);
    return text.strip().replace('\n', ' ') + "\n";
  }

  /** For a file's name, with the dot. */
  public String extension() {
    return this == WKT ? ".wkt" : ".txt";
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
