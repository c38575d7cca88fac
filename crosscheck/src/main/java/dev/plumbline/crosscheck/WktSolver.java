package dev.plumbline.crosscheck;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.exact.Shape;
import java.util.List;

/** Writes shapes as WKT for a solver that works on text, and reads its answer. */
record WktSolver(OverlaySolver.TextSolver solver) implements OverlaySolver {
  /** Carries a skip through a lambda of the user's, which can only return a shape. */
  static final class Skip extends Exception {
    private static final long serialVersionUID = 1;

    Skip(String text) {
      super(text);
    }
  }

  @Override
  public Shape solve(List<Shape> shapes) throws Exception {
    return answer(shapes).shape();
  }

  /** The answer with its shells and holes as they were written, which a shape does not tell. */
  Outcome.Geometry answer(List<Shape> shapes) throws Exception {
    Outcome outcome =
        AnswerParser.parse(solver.solve(InputLayout.WKT.forProgram(Case.of(shapes), true).strip()));
    if (outcome instanceof Outcome.Geometry geometry) {
      return geometry;
    }
    throw outcome instanceof Outcome.Skipped
        ? new Skip(outcome.text())
        : new IllegalArgumentException("the answer is no geometry: " + outcome.text());
  }
}
