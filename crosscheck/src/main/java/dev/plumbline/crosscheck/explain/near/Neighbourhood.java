package dev.plumbline.crosscheck.explain.near;

import dev.plumbline.crosscheck.explain.trace.Deadline;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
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
  private static final int RUNS = 400;
  private static final int PLAIN_RUNS = 12;
  private static final int MOST_TIMEOUTS = 2;
  private static final int SMALL = 12;

  /** The referee's solver is one for a search. */
  static Neighbourhood of(Referee referee, Limits given, SolverTrial failure, Deadline deadline) {
    Case input = failure.input();
    Limits limits = narrowed(given, input);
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
    int timeouts = 0;
    for (int run = 0; run < RUNS && timeouts < MOST_TIMEOUTS && !deadline.hasPassed(); run++) {
      // Failures that drift away lose what the first has by chance, and keep what it needs.
      Case parent = near.failing.get(random.nextInt(near.failing.size())).input();
      Optional<SolverTrial> trial =
          generator
              .mutate(parent, random.nextLong())
              .filter(seen::add)
              .flatMap(next -> run(referee, limits, next));
      if (trial.isPresent()) {
        timeouts += trial.get().comparison().outcome() instanceof Outcome.Timeout ? 1 : 0;
        near.add(trial.get(), failure);
      }
    }
    Generator small =
        new Generator(
            limits.withRange(BigDecimal.ZERO, BigDecimal.valueOf(SMALL)), referee.operation());
    for (int run = 0;
        run < PLAIN_RUNS && timeouts < 2 * MOST_TIMEOUTS && !deadline.hasPassed();
        run++) {
      Optional<SolverTrial> trial = small.plain(run).flatMap(next -> run(referee, limits, next));
      timeouts +=
          trial.filter(each -> each.comparison().outcome() instanceof Outcome.Timeout).isPresent()
              ? 1
              : 0;
      trial.filter(each -> !each.isFailure()).ifPresent(near.plain::add);
    }
    return near;
  }

  private static Optional<SolverTrial> run(Referee referee, Limits limits, Case input) {
    return Optional.of(input)
        .filter(limits::allows)
        .filter(referee::accepts)
        .map(referee::trial)
        .filter(trial -> !trial.isSkipped());
  }

  private void add(SolverTrial trial, SolverTrial failure) {
    if (!trial.isFailure()) {
      passing.add(trial);
    } else if (trial.comparison().isAnswered()
        ? failure.comparison().isAnswered()
        : trial.verdict() == failure.verdict()
            && trial.crashSignature().equals(failure.crashSignature())) {
      failing.add(trial);
    }
  }

  /** A program may count on whatever its failing case obeys, though the user has not said so. */
  private static Limits narrowed(Limits given, Case input) {
    int count = input.shapes().size();
    Limits limits = given.withShapes(count, count);
    for (Limits.Rule rule : Limits.Rule.values()) {
      limits = limits.with(rule).allows(input) ? limits.with(rule) : limits;
    }
    limits =
        Stream.of(Kind.values())
            .map(limits::withKind)
            .filter(each -> each.allows(input))
            .findFirst()
            .orElse(limits);
    return limits;
  }
}
