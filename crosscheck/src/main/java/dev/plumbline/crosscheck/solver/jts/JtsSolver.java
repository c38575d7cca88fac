package dev.plumbline.crosscheck.solver.jts;

import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.lang.SolverWithCode;
import dev.plumbline.crosscheck.lang.jvm.CountedSolver;
import dev.plumbline.crosscheck.lang.jvm.JvmProgram;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Contract.Launch;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** JTS as a solver, which answers with an area or with the shape itself. */
public record JtsSolver(AnswerForm form) implements SolverWithCode {
  private static final double NOISE = 1e-12;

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
      List<Polygon> changed = new ArrayList<>();
      List<Geometry> shapes =
          input.shapes().stream().map(shape -> geometry(shape, changed)).toList();
      if (!changed.isEmpty()) {
        return new Outcome.Skipped(
            "skip: JTS calls a polygon invalid, and its fixer makes another region of it");
      }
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

  /** The list gets each polygon whose area the fixer has changed by more than rounding could. */
  private static Geometry geometry(Shape shape, List<Polygon> changed) {
    List<Geometry> parts = new ArrayList<>();
    for (Polygon polygon : shape.polygons()) {
      parts.add(
          JtsOverlay.polygon(
              polygon.rings().stream().map(JtsSolver::coordinates).toList(),
              fixed -> {
                Shape alone = Shape.of(List.of(polygon));
                Bounds bounds = Bounds.of(alone);
                double noise = NOISE * bounds.size().doubleValue() * bounds.largest().doubleValue();
                if (Math.abs(fixed.getArea() - Overlay.of(alone).union().toDouble()) > noise) {
                  changed.add(polygon);
                }
              }));
    }
    return JtsOverlay.union(parts);
  }

  private static List<Coordinate> coordinates(List<Point> ring) {
    return ring.stream().map(point -> new Coordinate(point.doubleX(), point.doubleY())).toList();
  }
}
