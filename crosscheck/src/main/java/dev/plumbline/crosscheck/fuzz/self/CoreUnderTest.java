package dev.plumbline.crosscheck.fuzz.self;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Method;
import dev.plumbline.exact.Region;
import dev.plumbline.exact.RoundedShape;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.Optional;

/** The exact core as the self-test sees it, so that a test can put a faulty one in its place. */
public interface CoreUnderTest {
  /** The real one. */
  CoreUnderTest EXACT = new CoreUnderTest() {};

  /** Measures a case by one method. Only a large case, or a lowered threshold, starts a thread. */
  default ExactValue measure(Case input, Operation operation, Method method) {
    return operation.measure(input.overlay().withMethod(method).withThreads(2));
  }

  /** The result of an operation on areas. */
  default Shape shape(Case input, Operation operation) {
    return operation.shape(input.overlay().withThreads(2));
  }

  /** Rounds to multiples of a step, or without one to doubles. */
  default RoundedShape round(Shape shape, Optional<BigDecimal> step) {
    return step.map(shape::roundTo).orElseGet(shape::roundToDoubles);
  }

  /** Intersects convex shapes. */
  default Region convexIntersection(Case input) {
    return input.overlay().convexIntersection();
  }
}
