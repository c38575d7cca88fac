package dev.plumbline.crosscheck.solver.jts;

import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.lang.SolverWithCode;
import dev.plumbline.crosscheck.lang.jvm.CountedSolver;
import dev.plumbline.crosscheck.lang.jvm.JvmProgram;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Contract.Launch;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** JTS as a solver, which answers with an area or with the shape itself. */
public record JtsSolver(AnswerForm form) implements SolverWithCode {

  @Override
  public Contract contract() {
    List<String> arguments =
        form == AnswerForm.SHAPE
            ? List.of("--solver", "jts", "--compare", "shape")
            : List.of("--solver", "jts");
    return new Contract("jts", Launch.LIBRARY, Optional.empty(), Optional.of(form), arguments);
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    try {
      List<Geometry> shapes = input.shapes().stream().map(JtsSolver::geometry).toList();
      return form == AnswerForm.NUMBER
          ? Outcome.of(JtsOverlay.measure(shapes, operation))
          : new Outcome.Geometry(
              JtsOverlay.polygons(JtsOverlay.overlay(shapes, operation)).stream()
                  .map(
                      rings ->
                          new Outcome.Geometry.Part(rings.stream().map(JtsSolver::points).toList()))
                  .toList());
    } catch (RuntimeException | StackOverflowError e) {
      // JTS prints coordinates in its messages with Double.toString, which differs between JDKs.
      return Outcome.Crash.stating(
          e.toString().replaceFirst("(?s)\\s*(\\[|\\(|LINE|POINT|\\d).*", ""));
    }
  }

  @Override
  public Code code() {
    return JvmProgram.of(JtsOverlay.class, List.of(form.toString()));
  }

  @Override
  public Solver forSearch() {
    return new CountedSolver(
        this,
        Map.of(
            "org.locationtech.jts",
            Geometry.class,
            JtsSolver.class.getPackageName(),
            JtsSolver.class),
        this::copyIn);
  }

  private Solver copyIn(ClassLoader loader) {
    try {
      return loader
          .loadClass(JtsSolver.class.getName())
          .asSubclass(Solver.class)
          .getConstructor(AnswerForm.class)
          .newInstance(form);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Point> points(List<Coordinate> closed) {
    return closed.stream()
        .limit(Math.max(0, closed.size() - 1))
        .map(vertex -> Point.of(vertex.x, vertex.y))
        .toList();
  }

  private static Geometry geometry(Shape shape) {
    return JtsOverlay.shape(
        shape.polygons().stream()
            .map(polygon -> polygon.rings().stream().map(JtsSolver::coordinates).toList())
            .toList());
  }

  private static List<Coordinate> coordinates(List<Point> ring) {
    return ring.stream().map(point -> new Coordinate(point.doubleX(), point.doubleY())).toList();
  }
}
