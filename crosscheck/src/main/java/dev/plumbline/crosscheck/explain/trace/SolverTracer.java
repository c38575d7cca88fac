package dev.plumbline.crosscheck.explain.trace;

import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.trace.WrongDecision.DecisionKey;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.internal.CurrentObserver;
import dev.plumbline.floating.internal.DecisionObserver;
import dev.plumbline.floating.internal.DecisionObserver.Recipe;
import dev.plumbline.floating.internal.Question;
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
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Runs the real solver on one case, as often as wanted, with chosen comparisons put right. */
public final class SolverTracer implements Watchable<DecisionKey, Trace> {
  private final DoubleSolver solver;
  private final Operation operation;
  private final Case input;
  private final List<TracedPoint> vertices;
  private final Map<Construction, TracedPoint> built = new HashMap<>();
  private final Map<DecisionKey, Optional<BigFraction>> exactValues = new HashMap<>();

  private record Construction(Recipe recipe, List<TracedPoint> from) {}

  private SolverTracer(DoubleSolver solver, Operation operation, Figure figure) {
    this.solver = solver;
    this.operation = operation;
    input = figure.input();
    vertices = figure.written().stream().map(TracedPoint::of).toList();
  }

  /** Empty unless the solver is the double core. */
  public static Optional<SolverTracer> of(Solver solver, Operation operation, Figure figure) {
    return solver instanceof DoubleSolver core
        ? Optional.of(new SolverTracer(core, operation, figure))
        : Optional.empty();
  }

  /** The tolerance that it has. */
  public double eps() {
    return solver.eps();
  }

  @Override
  public Outcome runWithEps(double eps) {
    return solver.withEps(eps).solve(input, operation);
  }

  /**
   * An exact outcome can lead doubles where they cannot go, as along an edge one ulp wide. So a
   * repair may have to leave some sorts of question to eps.
   */
  @Override
  public List<Predicate<DecisionKey>> wholesale() {
    return Stream.of(
            Set.<Question>of(),
            Set.of(Question.PARALLEL),
            Set.of(Question.VERTICAL, Question.HORIZONTAL),
            Set.of(Question.VERTICAL, Question.HORIZONTAL, Question.PARALLEL))
        .<Predicate<DecisionKey>>map(spared -> key -> !spared.contains(key.question()))
        .toList();
  }

  @Override
  public Trace run(Predicate<DecisionKey> chosen) {
    return run(chosen, false);
  }

  /**
   * A run in which each exact value is compared with the tolerance. Its wrong decisions are those
   * that the tolerance makes, with no rounding to help.
   */
  public Trace runExactlyWithEps() {
    return run(key -> false, true);
  }

  private Trace run(Predicate<DecisionKey> chosen, boolean onExactValues) {
    Recorder recorder = new Recorder(chosen, onExactValues);
    Outcome outcome = CurrentObserver.during(recorder, () -> solver.solve(input, operation));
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

  private final class Recorder implements DecisionObserver {
    private final Predicate<DecisionKey> chosen;
    private final boolean onExactValues;
    private final IdentityHashMap<Position, TracedPoint> traced = new IdentityHashMap<>();
    private final Set<DecisionKey> asked = new HashSet<>();
    private final Map<DecisionKey, WrongDecision> wrongDecisions = new LinkedHashMap<>();
    private final List<Trace.Piece> boundary = new ArrayList<>();

    Recorder(Predicate<DecisionKey> chosen, boolean onExactValues) {
      this.onExactValues = onExactValues;
      this.chosen = chosen;
    }

    @Override
    public void started(List<Position> all) {
      for (int i = 0; i < all.size(); i++) {
        traced.put(all.get(i), vertices.get(i));
      }
    }

    @Override
    public int decide(
        Question question, double value, double tolerance, int computed, Position... positions) {
      DecisionKey key = new DecisionKey(question, tracedPoints(positions));
      asked.add(key);
      BigFraction exact =
          exactValues.computeIfAbsent(key, SolverTracer.this::exactValue).orElse(null);
      int sign = computed;
      if (onExactValues && exact != null && exact.doubleValue() != value) {
        sign =
            exact.abs().compareTo(BigFraction.from(Math.min(tolerance, Double.MAX_VALUE))) < 0
                ? 0
                : exact.signum();
      }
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
