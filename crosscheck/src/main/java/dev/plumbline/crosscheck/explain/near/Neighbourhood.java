package dev.plumbline.crosscheck.explain.near;

import dev.plumbline.crosscheck.explain.trace.Deadline;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs on cases that are a few moves from a failure. They depend on nothing but that failure and
 * the limits, unless time runs out.
 *
 * @param map the edges that the runs report
 * @param failing those that fail in the same way, the failure itself first
 * @param plain passing runs on small cases that owe nothing to the failure
 */
record Neighbourhood(
    CodeMap map, List<SolverTrial> failing, List<SolverTrial> passing, List<SolverTrial> plain) {
  private static final int RUNS = 256;
  private static final int PLAIN_EVERY = 20;
  private static final int MOST_TIMEOUTS = 3;
  private static final int SMALL = 12;

  /** The referee's solver is one for a search. */
  static Neighbourhood of(Referee referee, Limits given, SolverTrial failure, Deadline deadline) {
    Case input = failure.input();
    Limits limits =
        given.withShapes(input.shapes().size(), input.shapes().size()).narrowedTo(input);
    Generator generator = new Generator(limits, referee.operation());
    // A run that does not end leaves no coverage.
    SolverTrial own = failure.verdict() == Verdict.TIMEOUT ? failure : referee.trial(input);
    Neighbourhood near =
        new Neighbourhood(
            referee.solver().codeMap().orElse(new CodeMap(List.of())),
            new ArrayList<>(List.of(own)),
            new ArrayList<>(),
            new ArrayList<>());
    Set<Case> seen = new HashSet<>(Set.of(input));
    SplittableRandom random = new SplittableRandom(1);
    Generator small =
        new Generator(
            limits.withRange(BigDecimal.ZERO, BigDecimal.valueOf(SMALL)), referee.operation());
    int timeouts = 0;
    for (int run = 0; run < RUNS && timeouts < MOST_TIMEOUTS && !deadline.hasPassed(); run++) {
      boolean isPlain = run % PLAIN_EVERY == 0;
      // Failures that drift away lose what the first has by chance, and keep what it needs.
      // Where nearly all fail, the few that pass lead to more.
      List<SolverTrial> parents =
          !near.passing.isEmpty() && near.passing.size() < near.failing.size()
              ? near.passing
              : near.failing;
      Case parent = parents.get(random.nextInt(parents.size())).input();
      Optional<SolverTrial> trial =
          (isPlain ? small.plain(run) : generator.mutate(parent, random.nextLong()))
              .filter(seen::add)
              .filter(limits::allows)
              .filter(referee::accepts)
              .map(referee::trial)
              .filter(each -> !each.isSkipped());
      timeouts +=
          trial.filter(each -> each.comparison().outcome() instanceof Outcome.Timeout).isPresent()
              ? 1
              : 0;
      trial.filter(each -> !each.isFailure()).ifPresent((isPlain ? near.plain : near.passing)::add);
      trial.filter(each -> !isPlain && failsAlike(each, failure)).ifPresent(near.failing::add);
    }
    return near;
  }

  /** Up to so many of some runs, from the first on at even steps. */
  static <T> List<T> spread(List<T> runs, int most) {
    int count = Math.min(most, runs.size());
    return IntStream.range(0, count).mapToObj(i -> runs.get(i * runs.size() / count)).toList();
  }

  private static boolean failsAlike(SolverTrial one, SolverTrial other) {
    return one.isFailure()
        && (one.comparison().isAnswered()
            ? other.comparison().isAnswered()
            : one.verdict() == other.verdict()
                && one.crashSignature().equals(other.crashSignature()));
  }

  /** The passing runs that came to one of these lines; or else all of them. */
  List<SolverTrial> passingAt(Set<Integer> lines) {
    List<SolverTrial> there =
        passing.stream()
            .filter(run -> edges(run).anyMatch(edge -> lines.contains(edge.line())))
            .toList();
    return there.isEmpty() ? passing : there;
  }

  /** Those that a run took. */
  Stream<CodeMap.Edge> edges(SolverTrial run) {
    return IntStream.range(0, run.coverage().size())
        .mapToObj(i -> map.edges().get(run.coverage().edge(i)));
  }
}
