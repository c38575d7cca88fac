package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Locale;

/**
 * How a case is written for a program. The contest format has three forms and a program reads one,
 * so a polygon that has been shrunk to a triangle must keep its vertex count.
 */
public enum InputLayout {
  /** The first of the next three that holds the case. */
  CONTEST,
  /** A count, then six numbers a line. */
  TRIANGLES,
  /** A count, then eight numbers a line. */
  QUADS,
  /** A count, then on each line a vertex count and the vertices. */
  COUNTED,
  /** A polygon or multipolygon a line. */
  WKT;

  /** Whether the case can be written so. */
  public boolean holds(Case input) {
    return this == WKT || input.shapes().stream().allMatch(this::holds);
  }

  private boolean holds(Shape shape) {
    int corners = Case.onlyRing(shape).orElse(List.of()).size();
    return this == TRIANGLES ? corners == 3 : this == QUADS ? corners == 4 : corners >= 3;
  }

  /** The form that {@link #CONTEST} takes for this case. Any other layout is settled already. */
  InputLayout settledBy(Case input) {
    if (this != CONTEST) {
      return this;
    }
    return TRIANGLES.holds(input) ? TRIANGLES : QUADS.holds(input) ? QUADS : COUNTED;
  }

  /** This layout if it holds the case, and else WKT. */
  public InputLayout orWkt(Case input) {
    return holds(input) ? this : WKT;
  }

  /** The text of a case that this layout holds. */
  public String write(Case input) {
    return switch (this) {
      case CONTEST, TRIANGLES, QUADS -> CaseWriter.contest(input).orElseThrow();
      case COUNTED -> CaseWriter.contestWithVertexCounts(input).orElseThrow();
      case WKT -> CaseWriter.wkt(input);
    };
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
