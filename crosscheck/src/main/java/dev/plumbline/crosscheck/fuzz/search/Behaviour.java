package dev.plumbline.crosscheck.fuzz.search;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Coverage;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a solver did on one case, as numbered features. The shape of the result and the power of two
 * of the error count as two more edges of the code, so a solver without coverage still has some.
 */
public final class Behaviour {
  /** A larger case is too slow to mutate, and so has no features. */
  static final int MOST_VERTICES = 1000;

  /** To find the exact shape of more than this would take longer than the rest of the trial. */
  private static final int MOST_VERTICES_OUTLINED = 100;

  /** Nesting takes quadratic time. */
  private static final int MOST_RINGS = 200;

  private static final int SIGNIFICAND_BITS = 53;
  private static final int FIRST_SHAPE = SIGNIFICAND_BITS + 1;
  private static final int FIRST_OF_CODE = FIRST_SHAPE + ResultShape.CLASSES;

  /** A vertex costs as much as this many bits of its coordinates. */
  private static final int BITS_PER_VERTEX = 16;

  final Case input;
  final boolean failed;
  private final boolean timedOut;

  /** Each is an edge times {@link Coverage#POWERS}, plus the power of two of its count. */
  final int[] features;

  /** Lower for fewer vertices and rounder numbers, which run quicker and tie more often. */
  final int size;

  private Behaviour(SolverTrial trial, int[] features, int size) {
    input = trial.input();
    failed = trial.isFailure();
    timedOut = failed && trial.verdict() == Verdict.TIMEOUT;
    this.features = features;
    this.size = size;
  }

  /**
   * A case that was skipped or failed has no features: its mutants would mostly go the same way.
   */
  public static Behaviour of(SolverTrial trial, Operation operation) {
    List<Point> points = trial.input().points();
    if (trial.isFailure() || trial.isSkipped() || points.size() > MOST_VERTICES) {
      return new Behaviour(trial, new int[0], 0);
    }
    IntStream.Builder features = IntStream.builder();
    features.add(spoiltBits(trial.severity()) * Coverage.POWERS);
    List<List<Point>> rings = resultRings(trial, operation, points.size());
    if (rings.size() <= MOST_RINGS) {
      features.add((FIRST_SHAPE + ResultShape.of(rings).index()) * Coverage.POWERS);
    }
    Coverage coverage = trial.coverage();
    for (int i = 0; i < coverage.size(); i++) {
      features.add(FIRST_OF_CODE * Coverage.POWERS + coverage.feature(i));
    }
    int size = 0;
    for (Point point : points) {
      size += BITS_PER_VERTEX + bits(point.doubleX()) + bits(point.doubleY());
    }
    return new Behaviour(trial, features.build().toArray(), size);
  }

  public boolean timedOut() {
    return timedOut;
  }

  /** How many of a double's bits an error of this severity spoils. */
  public static int spoiltBits(double severity) {
    return Math.max(0, SIGNIFICAND_BITS + Math.min(0, Math.getExponent(severity)));
  }

  private static int bits(double number) {
    int zeros = Long.numberOfTrailingZeros(Double.doubleToRawLongBits(number));
    return Math.max(0, SIGNIFICAND_BITS - zeros);
  }

  /** Those of the answer. For a number they are those of the exact result, if that is cheap. */
  private static List<List<Point>> resultRings(
      SolverTrial trial, Operation operation, int vertices) {
    if (trial.comparison().outcome() instanceof Outcome.Geometry answer) {
      return answer.parts().stream().flatMap(part -> part.rings().stream()).toList();
    }
    if (vertices > MOST_VERTICES_OUTLINED) {
      return List.of();
    }
    Operation area =
        operation.intersects()
            ? Operation.INTERSECTION
            : operation.hasShape() ? operation : Operation.UNION;
    try {
      return Case.rings(area.shape(trial.input().overlay().withThreads(1)));
    } catch (ArithmeticException e) {
      return List.of(); // Its numbers are too long.
    }
  }
}
