package dev.plumbline.crosscheck.pack;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Region;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * A case at the edge of the limits, which a pack should hold and chance seldom brings. Each is the
 * best of some cases from the families that come near it. The most important come first.
 */
enum Extreme {
  MOST_CROSSINGS(Integer.MAX_VALUE, Family.STARS),
  NO_COMMON_POINT(2, Family.UNIFORM),
  LARGEST_COORDINATES(2, Family.HUGE),
  COMMON_POINT(2, Family.TOUCHING, Family.ON_EDGE, Family.FAN, Family.ZERO_AREA),
  COMMON_SEGMENT(2, Family.TOUCHING, Family.SHARED_EDGES, Family.ZERO_AREA),
  EMPTY_RESULT(2, Family.NESTED, Family.DUPLICATES, Family.ZERO_AREA),
  /** Shapes with parallel sides, which face each other across a gap. */
  PARALLEL_GAP(2, Family.CELLS, Family.MESH, Family.RECTILINEAR),
  /** Any two shapes overlap, and yet all three have no point in common. */
  PAIRS_OVERLAP(3, Family.UNIFORM, Family.NEEDLES);

  /** The draws for one extreme stop at this many, or at this many vertices in all. */
  private static final int MOST_DRAWS = 400;

  private static final int MOST_VERTICES = 12_000;

  /** Where the count of vertices is not the point, a test should be easy to read. */
  private static final int FEW_VERTICES = 6;

  /** The score of a case that no other can beat. */
  private static final double PERFECT = Double.POSITIVE_INFINITY;

  private final int shapes;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
  private final List<Family> sources;

  /** A case for an extreme, and the family that drew it. */
  record Found(Family family, Case input) {}

  Extreme(int shapes, Family... sources) {
    this.shapes = shapes;
    this.sources = List.of(sources);
  }

  /**
   * The best legal case, if these families have any.
   *
   * @param problem with limits that name a number of shapes
   * @param wanted is asked only about a case that is the best so far
   */
  @SuppressWarnings("EnumOrdinal") // It only gives each extreme a seed of its own.
  Optional<Found> find(Problem problem, List<Family> allowed, long seed, Predicate<Case> wanted) {
    Count legal = problem.limits().shapes().orElseThrow();
    int count = Math.min(legal.most(), shapes);
    Generator generator = generator(problem.limits().withShapes(Math.min(1, count), count));
    List<Family> families =
        sources.stream().filter(allowed::contains).filter(generator::canDraw).toList();
    UniformRandomProvider seeds = RandomSource.SPLIT_MIX_64.create(seed + ordinal());
    Optional<Found> best = Optional.empty();
    double bestScore = count == 0 || families.isEmpty() ? PERFECT : 0;
    for (int i = 0, vertices = 0;
        bestScore < PERFECT && i < MOST_DRAWS && vertices < MOST_VERTICES;
        i++) {
      Family family = families.get(i % families.size());
      Case input = padded(generator.generate(family, count, seeds.nextLong()), legal.least());
      vertices += input.points().size();
      double score = score(input, problem);
      if (score > bestScore && isLegal(input, problem) && wanted.test(input)) {
        best = Optional.of(new Found(family, input));
        bestScore = score;
      }
    }
    return best;
  }

  /** It draws for a union, which asks nothing of how the shapes meet. */
  private Generator generator(Limits limits) {
    boolean fixed = limits.kind().orElse(Kind.TRIANGLE).corners().isPresent();
    Count legal = limits.vertices().filter(any -> !fixed).orElse(new Count(0, 0));
    if (this != MOST_CROSSINGS) {
      Limits convex = fixed ? limits : limits.withKind(Kind.CONVEX);
      int few = Math.max(legal.least(), FEW_VERTICES);
      return new Generator(
          legal.most() > few ? convex.withVertices(new Count(legal.least(), few)) : convex,
          Operation.UNION);
    }
    for (int least = legal.most(); least > legal.least(); least -= 1 + least / 8) {
      Generator full =
          new Generator(limits.withVertices(new Count(least, legal.most())), Operation.UNION);
      if (full.canDraw(Family.STARS)) {
        return full;
      }
    }
    return new Generator(limits, Operation.UNION);
  }

  /** Copies of its shapes make up the number, and leave their common part as it is. */
  private static Case padded(Case input, int least) {
    int count = input.shapes().size();
    return input.select(
        IntStream.range(0, Math.max(least, count)).map(i -> i % count).boxed().toList());
  }

  private static boolean isLegal(Case input, Problem problem) {
    return problem.limits().allows(input)
        && (!problem.operation().needsArea() || input.shapes().stream().anyMatch(Limits::hasArea));
  }

  /** Above 0 for a case that will do, and greater for a better one. */
  private double score(Case input, Problem problem) {
    return switch (this) {
      case MOST_CROSSINGS -> input.points().size() + 1 - 1 / (1 + boundary(input));
      case LARGEST_COORDINATES -> problem.limits().range().isEmpty() ? 0 : reach(input);
      case NO_COMMON_POINT, PARALLEL_GAP -> perfectIf(common(input) instanceof Region.Empty);
      case COMMON_POINT -> perfectIf(common(input) instanceof Region.Vertex);
      case COMMON_SEGMENT -> perfectIf(common(input) instanceof Region.Segment);
      case EMPTY_RESULT ->
          perfectIf(
              !problem.operation().intersects()
                  && !problem.operation().needsArea()
                  && problem.operation().measure(input.overlay()).signum() == 0);
      case PAIRS_OVERLAP ->
          perfectIf(
              common(input) instanceof Region.Empty
                  && input.shapes().size() >= 3
                  && IntStream.range(0, 3)
                      .mapToObj(i -> common(input.select(List.of(i, (i + 1) % 3))))
                      .allMatch(Region.Area.class::isInstance));
    };
  }

  private static double perfectIf(boolean found) {
    return found ? PERFECT : 0;
  }

  private static Region common(Case input) {
    return input.overlay().withThreads(1).convexIntersection();
  }

  /** Of two stars with as many vertices, the one with longer sides has more crossings. */
  private static double boundary(Case input) {
    return input.shapes().stream()
        .mapToDouble(shape -> Overlay.of(shape).withThreads(1).perimeter().toDouble())
        .sum();
  }

  /** Greatest where the case spans the range, and every shape fills it: products are then too. */
  private static double reach(Case input) {
    Bounds box = Bounds.of(input.points());
    double least =
        input.shapes().stream()
            .mapToDouble(shape -> Overlay.of(shape).withThreads(1).union().toDouble())
            .min()
            .orElse(0);
    return box.width().add(box.height()).doubleValue() + Math.sqrt(least);
  }

  /** The name of its test. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
