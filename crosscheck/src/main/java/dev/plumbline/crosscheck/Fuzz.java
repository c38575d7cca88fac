package dev.plumbline.crosscheck;

import dev.plumbline.crosscheck.fuzz.Campaign;
import dev.plumbline.crosscheck.fuzz.CampaignListener;
import dev.plumbline.crosscheck.fuzz.Finding;
import dev.plumbline.crosscheck.fuzz.Plan;
import dev.plumbline.crosscheck.fuzz.Shard;
import dev.plumbline.crosscheck.fuzz.Summary;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Resolution;
import dev.plumbline.crosscheck.verdict.ShapeRules;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Asserts that a solver agrees with the exact value on hard, generated cases.
 *
 * <pre>{@code
 * Fuzz.union()
 *     .withRange(-10_000, 10_000)
 *     .withIntegers()
 *     .withTolerance(1e-6)
 *     .assertAgrees(ShapeSolver.ofArrays(MySolver::unionArea));
 * }</pre>
 *
 * <p>Unless told otherwise it runs 1,000 cases of up to eight triangles, from seed 1, and so the
 * same cases every time. Instances are immutable. The solver is called by one thread at a time.
 */
public final class Fuzz {
  /** A referee that waits for its solver. */
  private final Function<Solver, Referee> rules;

  private final Operation operation;
  private final Draw draw;

  /** Which cases are run. */
  private record Draw(Limits limits, FamilyChoice families, long seed, int cases) {}

  private Fuzz(Operation operation, Function<Solver, Referee> rules, Draw draw) {
    this.operation = operation;
    this.rules = rules;
    this.draw = draw;
  }

  private static Fuzz of(Operation operation) {
    Draw usual = new Draw(Limits.NONE, FamilyChoice.ANY, 1, 1000);
    return new Fuzz(operation, solver -> new Referee(solver, operation, Tolerance.DEFAULT), usual);
  }

  /** For a solver of the area that at least one shape covers. */
  public static Fuzz union() {
    return of(Operation.UNION);
  }

  /** For a solver of the area that every shape covers. Cases have two or three shapes. */
  public static Fuzz intersection() {
    return of(Operation.INTERSECTION);
  }

  /**
   * For a solver of the area that the first shape covers, and no other. Cases have two to four
   * shapes.
   */
  public static Fuzz difference() {
    return of(Operation.DIFFERENCE);
  }

  /** For a solver of the area that an odd number of shapes cover. Cases have two to four shapes. */
  public static Fuzz xor() {
    return of(Operation.XOR);
  }

  /** For a solver of the length of the union's boundary. */
  public static Fuzz perimeter() {
    return of(Operation.PERIMETER);
  }

  /** For a solver of the sum of the areas over the area of the union. */
  public static Fuzz depth() {
    return of(Operation.DEPTH);
  }

  /** For a solver of intersection over union. Cases have two or three shapes. */
  public static Fuzz iou() {
    return of(Operation.IOU);
  }

  /** Uses rectangles, at any angle, in the place of triangles. */
  public Fuzz withRectangles() {
    return with(draw.limits.withKind(Kind.RECTANGLE));
  }

  /** Uses rectangles with sides along the axes in the place of triangles. */
  public Fuzz withUprightRectangles() {
    return with(draw.limits.withKind(Kind.UPRIGHT));
  }

  /** Uses convex polygons in the place of triangles. */
  public Fuzz withConvexPolygons() {
    return with(draw.limits.withKind(Kind.CONVEX));
  }

  /** Uses any polygons, with dents and holes, in the place of triangles. */
  public Fuzz withPolygons() {
    return with(draw.limits.withKind(Kind.POLYGON));
  }

  /**
   * Bounds the number of shapes in a case, both ends included.
   *
   * @throws IllegalArgumentException if no count lies between them
   */
  public Fuzz withShapes(int least, int most) {
    return with(checked(() -> draw.limits.withShapes(least, most)));
  }

  /**
   * Bounds the number of vertices of each shape, both ends included. Some cases get the most. If
   * that is more than three, shapes are any polygons unless another kind is chosen.
   *
   * @throws IllegalArgumentException if no count of three or more lies between them
   */
  public Fuzz withVertices(int least, int most) {
    return with(
        checked(() -> draw.limits.withVertices(Limits.Count.of("--vertices", least, most))));
  }

  /**
   * Keeps every coordinate a multiple of this decimal, such as 0.01 for two places.
   *
   * @throws IllegalArgumentException if the step is not positive and finite
   */
  public Fuzz withStep(double step) {
    return with(checked(() -> draw.limits.withStep(Optional.of(decimal(step)))));
  }

  /** Lets every shell run counter-clockwise, and every hole clockwise. */
  public Fuzz withCounterClockwiseShells() {
    return with(draw.limits.withWinding(Optional.of(Winding.CCW)));
  }

  /** Lets every shell run clockwise, and every hole counter-clockwise. */
  public Fuzz withClockwiseShells() {
    return with(draw.limits.withWinding(Optional.of(Winding.CW)));
  }

  /** Lets no ring repeat a vertex, or have three in a row on one line. */
  public Fuzz withoutFlatCorners() {
    return with(draw.limits.with(Rule.NO_FLAT_CORNERS));
  }

  /**
   * Bounds every coordinate, both ends included.
   *
   * @throws IllegalArgumentException if an end is not finite, or no number lies between them
   */
  public Fuzz withRange(double low, double high) {
    return with(checked(() -> draw.limits.withRange(decimal(low), decimal(high))));
  }

  /**
   * Keeps every shape at least this wide, in every direction.
   *
   * @throws IllegalArgumentException if the width is negative or not finite
   */
  public Fuzz withMinSize(double width) {
    return with(draw.limits.withMinSize(notNegative("width", width)));
  }

  /** Keeps every coordinate an integer. */
  public Fuzz withIntegers() {
    return with(draw.limits.with(Rule.INTEGER));
  }

  /** Leaves out shapes of zero area. */
  public Fuzz withoutFlatShapes() {
    return with(draw.limits.with(Rule.NO_FLAT));
  }

  /** Lets two sides share one point at most. */
  public Fuzz withoutSharedSides() {
    return with(draw.limits.with(Rule.NO_SHARED_SIDES));
  }

  /**
   * Draws cases from these families only, named as by {@code plumbline fuzz --list-families}.
   *
   * @throws IllegalArgumentException if there is no such family
   */
  public Fuzz withFamilies(String... names) {
    return with(new FamilyChoice(named(names), draw.families.skipped()));
  }

  /**
   * Leaves these families out.
   *
   * @throws IllegalArgumentException if there is no such family
   */
  public Fuzz withoutFamilies(String... names) {
    return with(new FamilyChoice(draw.families.only(), named(names)));
  }

  /**
   * Accepts a relative or an absolute error up to this bound, as contests do. The default is a
   * relative 1e-9, or rounding noise at the scale of the result.
   *
   * @throws IllegalArgumentException if the bound is negative or not finite
   */
  public Fuzz withTolerance(double bound) {
    Tolerance both = Tolerance.of(notNegative("tolerance", bound));
    return judging(referee -> referee.with(both));
  }

  /**
   * Lets the solver move a vertex by this distance, as one that rounds to a grid does. A shape may
   * then differ within that distance of the edges, and a number by the area of that band. Without
   * this, a shape gets two ulps of its coordinates, and a number nothing.
   *
   * @throws IllegalArgumentException if the distance is negative or not finite
   * @throws IllegalStateException if the measure is no area
   */
  public Fuzz withSnap(double distance) {
    requireShape("withSnap");
    Resolution snapped = Resolution.DOUBLES.withSnap(notNegative("distance", distance));
    return judging(referee -> referee.with(snapped));
  }

  /**
   * Reads all the rings of an answer as one list in any order, as Java2D and Clipper return them.
   *
   * @throws IllegalStateException if the measure is no area
   */
  public Fuzz withAnswerFill(FillRule rule) {
    requireShape("withAnswerFill");
    Optional<FillRule> fill = Optional.of(rule);
    return judging(old -> old.with(new ShapeRules(fill, old.shapeRules().requireValid())));
  }

  /**
   * Fails an answer that breaks the OGC's rules, however slightly.
   *
   * @throws IllegalStateException if the measure is no area
   */
  public Fuzz withValidAnswers() {
    requireShape("withValidAnswers");
    return judging(old -> old.with(new ShapeRules(old.shapeRules().fill(), true)));
  }

  /** Draws other cases. */
  public Fuzz withSeed(long other) {
    return with(new Draw(draw.limits, draw.families, other, draw.cases));
  }

  /**
   * Runs this many cases.
   *
   * @throws IllegalArgumentException if {@code count} is less than 1
   */
  public Fuzz withCases(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("cases must be at least 1, not " + count);
    }
    return with(new Draw(draw.limits, draw.families, draw.seed, count));
  }

  /**
   * Runs the cases, up to the first failure.
   *
   * @throws AssertionError with that failure, shrunk, in a form that the command line reads; or if
   *     the solver skips every case
   * @throws IllegalArgumentException if no case can obey the limits
   * @throws CancellationException if the thread is interrupted before any failure, as by a test's
   *     timeout; the message has the case that the solver was given last
   */
  public void assertAgrees(ShapeSolver solver) {
    run(SolverAdapter.ofValues(solver));
  }

  /**
   * Checks one case of your own: a regression, or what a property-based test drew.
   *
   * @throws AssertionError with the case, shrunk within the limits, if the solver fails on it
   * @throws ArithmeticException if the measure is undefined for these shapes
   */
  public void assertAgrees(ShapeSolver solver, List<Shape> shapes) {
    run(SolverAdapter.ofValues(solver), shapes);
  }

  /**
   * As {@link #assertAgrees(ShapeSolver)}, for a solver that returns the resulting shape. That has
   * to be valid and to cover the same points as the exact one, as far as rounding allows.
   *
   * @throws IllegalStateException if the measure is no area, and so has no shape
   */
  public void assertSameShape(OverlaySolver solver) {
    requireShape("assertSameShape");
    run(SolverAdapter.ofShapes(solver));
  }

  /**
   * As {@link #assertAgrees(ShapeSolver, List)}, for a solver that returns the resulting shape.
   *
   * @throws IllegalStateException if the measure is no area, and so has no shape
   */
  public void assertSameShape(OverlaySolver solver, List<Shape> shapes) {
    requireShape("assertSameShape");
    run(SolverAdapter.ofShapes(solver), shapes);
  }

  private void requireShape(String method) {
    if (!operation.hasShape()) {
      throw new IllegalStateException(method + " is for areas, and not for the " + operation);
    }
  }

  private void run(SolverAdapter adapter) {
    Limits asked =
        draw.limits.kind().or(draw.families::kind).map(draw.limits::withKind).orElse(draw.limits);
    Plan plan = new Plan(draw.seed, draw.cases, Optional.empty(), 1, Shard.WHOLE, 1);
    Campaign campaign =
        checked(
            () ->
                Campaign.of(
                    rules.apply(adapter), Optional.empty(), asked, draw.families, List.of(), plan));
    Summary summary = campaign.withoutSetupCheck().run(CampaignListener.NONE);
    List<Finding> findings = summary.findings();
    if (!findings.isEmpty()) {
      Finding first = findings.get(0);
      String origin = "case " + first.number() + " of seed " + draw.seed + ", " + first.family();
      throw failure(adapter, first.trial(), origin);
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException(
          "interrupted; the latest input was:\n" + text(adapter.latest()));
    }
    if (summary.skipped() == summary.cases()) {
      throw new AssertionError("the solver skipped every case, so nothing was tested");
    }
  }

  private void run(SolverAdapter adapter, List<Shape> shapes) {
    Referee referee = rules.apply(adapter);
    SolverTrial trial = referee.trial(Case.of(shapes));
    if (trial.verdict().isFailure()) {
      SolverTrial smallest = new Shrinker(referee, draw.limits::allows).shrink(trial).smallest();
      throw failure(adapter, smallest, "the case given");
    }
  }

  private AssertionError failure(SolverAdapter adapter, SolverTrial trial, String origin) {
    String message =
        ("the " + operation + " failed on this input, shrunk from " + origin + ":\n")
            + text(trial.input())
            + new Note(rules.apply(adapter).facts(trial.input(), trial.comparison())).table();
    return adapter.failure(trial, message.stripTrailing());
  }

  private static String text(Case input) {
    return InputLayout.CONTEST.orWkt(input).write(input);
  }

  private Fuzz with(Limits other) {
    return with(new Draw(other, draw.families, draw.seed, draw.cases));
  }

  private Fuzz with(FamilyChoice other) {
    return with(new Draw(draw.limits, other, draw.seed, draw.cases));
  }

  private Fuzz with(Draw other) {
    return new Fuzz(operation, rules, other);
  }

  private Fuzz judging(UnaryOperator<Referee> change) {
    return new Fuzz(operation, rules.andThen(change), draw);
  }

  private static List<Family> named(String... names) {
    return checked(() -> Stream.of(names).map(Family::named).toList());
  }

  private static BigFraction notNegative(String noun, double value) {
    if (value < 0) {
      throw new IllegalArgumentException("a " + noun + " cannot be negative");
    }
    return Numbers.fraction(decimal(value));
  }

  /** The number that was written in the source, rather than the double that it became. */
  private static BigDecimal decimal(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a bound must be finite, not " + Numbers.shortest(value));
    }
    return new BigDecimal(Numbers.shortest(value));
  }

  private static <T> T checked(Supplier<T> step) {
    try {
      return step.get();
    } catch (Refusal e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
