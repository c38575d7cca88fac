package dev.plumbline.crosscheck;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Rounds shapes of one ring to rows of doubles, for a solver that takes those. */
record ArraySolver(ToDoubleFunction<double[][]> solver) implements ShapeSolver {
  @Override
  public double solve(List<Shape> shapes) {
    return solver.applyAsDouble(shapes.stream().map(ArraySolver::row).toArray(double[][]::new));
  }

  private static double[] row(Shape shape) {
    List<Point> ring =
        Case.onlyRing(shape)
            .orElseThrow(
                () -> new IllegalArgumentException("an array holds only a shape of one ring"));
    return ring.stream().flatMapToDouble(p -> DoubleStream.of(p.doubleX(), p.doubleY())).toArray();
  }
}
