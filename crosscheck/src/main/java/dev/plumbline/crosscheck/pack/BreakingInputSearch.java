package dev.plumbline.crosscheck.pack;

import dev.plumbline.crosscheck.fuzz.Campaign;
import dev.plumbline.crosscheck.fuzz.CampaignListener;
import dev.plumbline.crosscheck.fuzz.CaseSource;
import dev.plumbline.crosscheck.fuzz.Finding;
import dev.plumbline.crosscheck.fuzz.Plan;
import dev.plumbline.crosscheck.fuzz.SetupCheck;
import dev.plumbline.crosscheck.fuzz.Shard;
import dev.plumbline.crosscheck.fuzz.Summary;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.shrink.CaseSize;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Looks for legal inputs that break one solver. It counts cases and never seconds, so the same seed
 * finds the same inputs on any machine.
 *
 * @param problem with the limits of the pack's own cases
 * @param objections why a validator rejects a case
 * @param samples the user's cases, to derive from
 */
public record BreakingInputSearch(
    Problem problem,
    Solver solver,
    Optional<Referee.Objections> objections,
    FamilyChoice families,
    List<Case> samples) {
  private static final long CASES = 20_000;
  private static final long CASES_IF_SLOW = 1000;

  /** Enough to meet most families; and few where each failure may cost a timeout. */
  private static final long FAILURES = 200;

  private static final long FAILURES_IF_SLOW = 20;

  /** Failures shrink to a few shapes anyway, and large cases would only slow the search. */
  private static final int EXTRA_SHAPES = 8;

  /** How many cases to try, unless the user says. */
  public long usualCases() {
    return solver.contract().isSlow() ? CASES_IF_SLOW : CASES;
  }

  /** The distinct shrunk failures, smallest first, and then the one with the worst error. */
  public List<Finding> run(long seed, long cases, int threads, CampaignListener listener) {
    Limits limits = problem.limits();
    Count sizes = new Generator(limits, problem.operation(), samples).shapes();
    Limits small =
        limits.withShapes(sizes.least(), Math.min(sizes.most(), sizes.least() + EXTRA_SHAPES));
    long failures = solver.contract().isSlow() ? FAILURES_IF_SLOW : FAILURES;
    Generator generator = new Generator(small, problem.operation(), samples);
    Summary summary =
        new Campaign(
                new Referee(solver, problem.operation(), problem.tolerance()).with(objections),
                CaseSource.of(generator, families),
                small::allows,
                new Plan(seed, cases, Optional.empty(), failures, Shard.WHOLE, threads),
                new SetupCheck(Optional.of(generator)))
            .run(listener);
    Stream<Finding> smallestFirst =
        summary.findings().stream()
            .sorted(Comparator.comparing(finding -> CaseSize.of(finding.trial().input())));
    return Stream.concat(smallestFirst, summary.worst().stream()).toList();
  }
}
