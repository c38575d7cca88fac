package dev.plumbline.crosscheck.bench;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.jts.JtsSolver;
import dev.plumbline.exact.Method;
import dev.plumbline.exact.Overlay;
import dev.plumbline.floating.Shape;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Solvers by name, such as {@code exact-sweep}, {@code double-clip} or {@code jts}. */
final class NamedSolver {
  private NamedSolver() {}

  /** A call that solves the case on one thread. An exact call includes rounding to 20 digits. */
  static Supplier<Object> prepare(String name, Case input, Operation operation) {
    if (name.equals("jts")) {
      return () -> new JtsSolver(AnswerForm.NUMBER).solve(input, operation);
    }
    String method = name.substring(name.indexOf('-') + 1).toUpperCase(Locale.ROOT);
    if (name.startsWith("exact-")) {
      Overlay overlay = input.overlay().withMethod(Method.valueOf(method)).withThreads(1);
      return () -> operation.measure(overlay).toDigits(20);
    }
    DoubleSolver solver =
        DoubleSolver.of(dev.plumbline.floating.Method.valueOf(method), DoubleSolver.DEFAULT_EPS);
    List<Shape> shapes = DoubleSolver.shapes(input).orElseThrow();
    return () -> solver.solve(shapes, operation);
  }
}
