package dev.plumbline.crosscheck;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.InputLayout;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.List;

/** The code under test: it overlays some shapes, and returns the resulting one. */
@FunctionalInterface
public interface OverlaySolver {
  /**
   * Returns the result that the {@link Fuzz} asks for. Its polygons must not overlap, and the rings
   * of each are read as a shell and its holes. Build them with {@link Polygon#filled}, which
   * refuses nothing, so that rings which cross by a rounding error are not taken for a crash.
   *
   * @throws Exception anything at all, which counts as a crash
   */
  Shape solve(List<Shape> shapes) throws Exception;

  /**
   * Returns a solver that works on text. It gets one {@code GEOMETRYCOLLECTION} with a member for
   * each shape, and returns WKT, hex WKB or GeoJSON, in which points and lines are ignored.
   */
  static OverlaySolver ofWkt(TextSolver solver) {
    return shapes -> {
      Outcome outcome =
          AnswerParser.parse(solver.solve(InputLayout.WKT.line(new Case(shapes)).strip()));
      if (!(outcome instanceof Outcome.Geometry geometry)) {
        throw new IllegalArgumentException("the answer is no geometry: " + outcome.text());
      }
      return Shape.of(
          geometry.polygons().stream()
              .map(rings -> Polygon.filled(FillRule.EVEN_ODD, rings))
              .toList());
    };
  }

  /** Code that takes a case as text, and returns its result as text. */
  @FunctionalInterface
  interface TextSolver {
    /**
     * Returns the result for the members of a collection.
     *
     * @throws Exception anything at all, which counts as a crash
     */
    String solve(String collection) throws Exception;
  }
}
