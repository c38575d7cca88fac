package dev.plumbline.crosscheck.verdict;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The true result of a case, as a number and as a shape. Each is found once, when it is first asked
 * for: an answer of one form seldom needs the other.
 */
final class ExactResult {
  /** A case with fewer is done too soon to pay for a thread, and mostly runs beside others. */
  private static final int VERTICES_FOR_THREADS = 1000;

  private final Operation operation;
  private final Overlay overlay;
  private @Nullable ExactValue value;
  private @Nullable Shape shape;

  /**
   * The result of a case, with its value if that is known.
   *
   * @throws ArithmeticException if the operation is undefined for the case
   */
  ExactResult(Case input, Operation operation, @Nullable ExactValue known) {
    this.operation = operation;
    overlay = isSmall(input) ? input.overlay().withThreads(1) : input.overlay();
    boolean surelyDefined = operation.hasShape() && !input.shapes().isEmpty();
    value = known != null || surelyDefined ? known : operation.measure(overlay);
  }

  private static boolean isSmall(Case input) {
    int vertices = 0;
    for (Shape shape : input.shapes()) {
      for (Polygon polygon : shape.polygons()) {
        for (List<Point> ring : polygon.rings()) {
          vertices += ring.size();
        }
      }
    }
    return vertices < VERTICES_FOR_THREADS;
  }

  synchronized ExactValue value() {
    if (value == null) {
      value = operation.measure(overlay);
    }
    return value;
  }

  /** The operation must have a shape. */
  synchronized Shape shape() {
    if (shape == null) {
      shape = operation.shape(overlay);
    }
    return shape;
  }
}
