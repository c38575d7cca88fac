package dev.plumbline.crosscheck;

import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The code under test: it measures some shapes, and returns a double. */
@FunctionalInterface
public interface ShapeSolver {
  /**
   * Returns the measure that the {@link Fuzz} asks for.
   *
   * @throws Exception anything at all, which counts as a crash
   */
  double solve(List<Shape> shapes) throws Exception;

  /**
   * Returns a solver that works on plain arrays. It gets a fresh row {@code {x1, y1, x2, y2, ...}}
   * for each shape, without the first vertex repeated. Arrays cannot hold a hole, so it is never
   * shown one.
   */
  static ShapeSolver ofArrays(ToDoubleFunction<double[][]> solver) {
    return new ArraySolver(solver);
  }
}
