package dev.plumbline.crosscheck.explain.trace;

import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.trace.WrongDecision.DecisionKey;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.floating.Shape;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.internal.Observer;
import dev.plumbline.floating.internal.Observer.Recipe;
import dev.plumbline.floating.internal.Question;
import dev.plumbline.floating.internal.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** Runs the real solver on one case, as often as wanted, with chosen comparisons put right. */
public final class SolverTracer {
  private final DoubleSolver solver;
  private final Operation operation;
  private final List<Shape> shapes;
  private final List<TracedPoint> vertices;
  private final Map<Construction, TracedPoint> built = new HashMap<>();
  private final Map<DecisionKey, Optional<BigFraction>> exactValues = new HashMap<>();

  private record Construction(Recipe recipe, List<TracedPoint> from) {}

  /** Sets up a figure whose coordinates are all within the range of a double. */
  public SolverTracer(DoubleSolver solver, Operation operation, Figure figure) {
    this.solver = solver;
    this.operation = operation;
    shapes = DoubleSolver.shapes(figure.input()).orElseThrow();
    vertices = figure.written().stream().map(TracedPoint::of).toList();
  }

  /** Runs the solver. Where a chosen comparison goes the wrong way, it gets the exact outcome. */
  public Trace run(Predicate<DecisionKey> chosen) {
    Recorder recorder = new Recorder(chosen);
    Outcome outcome = Watch.during(recorder, () -> solver.solve(shapes, operation));
    List<WrongDecision> wrongDecisions = List.copyOf(recorder.wrongDecisions.values());
    return new Trace(
        outcome,
        recorder.asked.size(),
        wrongDecisions,
        wrongDecisions.stream().filter(decision -> chosen.test(decision.key())).toList(),
        recorder.boundary);
  }

  private Optional<BigFraction> exactValue(DecisionKey key) {
    return TracedPoint.positions(key.points()).flatMap(p -> ExactFormula.value(key.question(), p));
  }

  private final class Recorder implements Observer {
    private final Predicate<DecisionKey> chosen;
    private final IdentityHashMap<Position, TracedPoint> traced = new IdentityHashMap<>();
    private final Set<DecisionKey> asked = new HashSet<>();
    private final Map<DecisionKey, WrongDecision> wrongDecisions = new LinkedHashMap<>();
    private final List<Trace.Piece> boundary = new ArrayList<>();

    Recorder(Predicate<DecisionKey> chosen) {
      this.chosen = chosen;
    }

    @Override
    public void started(List<Position> input) {
      for (int i = 0; i < input.size(); i++) {
        traced.put(input.get(i), vertices.get(i));
      }
    }

    @Override
    public int decide(
        Question question, double value, double tolerance, int sign, Position... positions) {
      DecisionKey key = new DecisionKey(question, tracedPoints(positions));
      asked.add(key);
      BigFraction exact =
          exactValues.computeIfAbsent(key, SolverTracer.this::exactValue).orElse(null);
      if (exact == null || question.reading(exact.signum()) == question.reading(sign)) {
        return sign;
      }
      wrongDecisions.putIfAbsent(
          key, new WrongDecision(key, List.of(positions), value, tolerance, sign, exact));
      return chosen.test(key) ? exact.signum() : sign;
    }

    @Override
    public void built(Position position, Recipe recipe, Position... from) {
      Construction construction = new Construction(recipe, tracedPoints(from));
      traced.put(
          position,
          built.computeIfAbsent(construction, key -> TracedPoint.built(recipe, key.from)));
    }

    @Override
    public void counted(Position a, Position b, double from, double to) {
      boundary.add(new Trace.Piece(tracedPoint(a), tracedPoint(b), from, to, false));
    }

    @Override
    public void countedReversed(Position a, Position b, double from, double to) {
      boundary.add(new Trace.Piece(tracedPoint(a), tracedPoint(b), from, to, true));
    }

    private List<TracedPoint> tracedPoints(Position[] positions) {
      TracedPoint[] found = new TracedPoint[positions.length];
      Arrays.setAll(found, i -> tracedPoint(positions[i]));
      return Arrays.asList(found);
    }

    private TracedPoint tracedPoint(Position position) {
      return Objects.requireNonNull(traced.get(position), "a point that was never announced");
    }
  }
}
