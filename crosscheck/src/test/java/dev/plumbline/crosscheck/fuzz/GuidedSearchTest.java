package dev.plumbline.crosscheck.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Coverage;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Scripted;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.SolverRun;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Campaigns with the family derived, on solvers whose faults and coverage are made up. */
class GuidedSearchTest {
  private static final Limits LIMITS =
      Limits.NONE
          .withShapes(1, 4)
          .withRange(BigDecimal.ZERO, BigDecimal.valueOf(1000))
          .with(Rule.INTEGER);

  private static final FamilyChoice GUIDED = FamilyChoice.of(Family.UNIFORM, Family.DERIVED);

  private static Outcome right(Case input) {
    return Outcome.of(input.overlay().union().toDouble());
  }

  /** Has a row of nested conditions, one for each of the first vertices, and a crash inside. */
  private record DeepBug(int depth, boolean watched, boolean reports) implements Solver {
    DeepBug(int depth) {
      this(depth, false, true);
    }

    private int passed(Case input) {
      List<Point> points = input.points();
      int passed = 0;
      while (passed < Math.min(depth, points.size()) && passes(points.get(passed), passed)) {
        passed++;
      }
      return passed;
    }

    private static boolean passes(Point vertex, int index) {
      return ((int) vertex.doubleX() + (int) vertex.doubleY() + index) % 4 == 1;
    }

    @Override
    public Contract contract() {
      return new Scripted(GuidedSearchTest::right).contract();
    }

    @Override
    public Outcome solve(Case input, Operation operation) {
      return passed(input) == depth ? Outcome.Crash.stating("the deep bug") : right(input);
    }

    @Override
    public SolverRun run(Case input, Operation operation, Predicate<Outcome> fails) {
      int passed = passed(input);
      Coverage taken =
          Coverage.of(
              IntStream.rangeClosed(0, depth).map(edge -> edge <= passed ? 1 : 0).toArray());
      return new SolverRun(solve(input, operation), watched && reports ? taken : Coverage.NONE);
    }

    @Override
    public Solver forSearch() {
      return new DeepBug(depth, true, reports);
    }

    @Override
    public Solver afresh() {
      return new DeepBug(depth, false, reports);
    }

    @Override
    public Optional<CodeMap> codeMap() {
      return Optional.of(
          new CodeMap(
              IntStream.rangeClosed(0, depth)
                  .mapToObj(edge -> new CodeMap.Edge("deep.c", edge + 1, true))
                  .toList()));
    }
  }

  private static Summary run(Solver solver, FamilyChoice families, List<Case> samples, Plan plan) {
    Referee referee = new Referee(solver, Operation.UNION, Tolerance.DEFAULT);
    return Campaign.of(referee, Optional.empty(), LIMITS, families, samples, plan)
        .run(CampaignListener.NONE);
  }

  private static Plan plan(long cases, Shard shard, int threads) {
    return new Plan(3, cases, Optional.empty(), Plan.UNLIMITED, shard, threads);
  }

  @Test
  void coverageLeadsToABugThatNeitherBlindCasesNorUnguidedMutantsReach() {
    Plan plan = new Plan(1, 8000, Optional.empty(), 1, Shard.WHOLE, 2);
    assertThat(run(new DeepBug(8), GUIDED, List.of(), plan).findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.family()).isEqualTo("derived"))
        .satisfies(finding -> assertThat(finding.trial().coverage().size()).as("plain").isZero());

    Summary blind = run(new DeepBug(8), FamilyChoice.of(Family.UNIFORM), List.of(), plan);
    assertThat(blind.failures()).isZero();
    assertThat(blind.search()).isEmpty();
    assertThat(run(new DeepBug(8, false, false), GUIDED, List.of(), plan).failures()).isZero();
  }

  @Test
  void theThreadCountChangesNeitherTheCountsNorTheCorpus() {
    Summary one = run(new DeepBug(4), FamilyChoice.ANY, List.of(), plan(900, Shard.WHOLE, 1));
    Summary many = run(new DeepBug(4), FamilyChoice.ANY, List.of(), plan(900, Shard.WHOLE, 7));
    assertThat(one.search().orElseThrow().corpus()).hasSizeGreaterThan(5);
    assertThat(many.search()).isEqualTo(one.search());
    assertThat(many.families()).isEqualTo(one.families());
    assertThat(many.findings())
        .map(finding -> finding.trial().input())
        .isEqualTo(one.findings().stream().map(finding -> finding.trial().input()).toList());
  }

  @Test
  void shardsAddUpToTheWholeInEachFamilyAndCountASampleOnce() {
    Case failing = Case.of(List.of(Shape.triangle(0, 0, 777, 0, 0, 555)));
    List<Case> samples = List.of(Case.of(List.of(Shape.triangle(0, 0, 9, 0, 0, 9))), failing);
    Solver solver = new Scripted(input -> input.equals(failing) ? Outcome.of(-1) : right(input));
    FamilyChoice three = FamilyChoice.of(Family.UNIFORM, Family.FAN, Family.DERIVED);
    List<Summary> parts = new ArrayList<>();
    for (int k = 1; k <= 3; k++) {
      parts.add(run(solver, three, samples, plan(700, new Shard(k, 3), 2)));
    }
    assertThat(parts)
        .map(part -> part.findings().stream().filter(f -> f.number() == 2).count())
        .containsExactly(0L, 1L, 0L);
    for (Tally whole : run(solver, three, samples, plan(700, Shard.WHOLE, 2)).families()) {
      long cases =
          parts.stream()
              .flatMap(part -> part.families().stream())
              .filter(tally -> tally.family().equals(whole.family()))
              .mapToLong(Tally::cases)
              .sum();
      assertThat(cases).isPositive().isEqualTo(whole.cases());
    }
  }

  @Test
  void aSampleThatHangsIsNotMutated() {
    Case hangs = Case.of(List.of(Shape.triangle(990, 990, 999, 990, 990, 999)));
    Case fine = Case.of(List.of(Shape.triangle(0, 0, 9, 0, 0, 9)));
    Solver solver =
        new Scripted(
            input ->
                input.points().stream().anyMatch(hangs.points()::contains)
                    ? new Outcome.Timeout("no answer")
                    : right(input));
    Summary summary =
        run(solver, FamilyChoice.ANY, List.of(hangs, fine), plan(300, Shard.WHOLE, 2));
    assertThat(summary.failures()).isBetween(1L, 5L);
  }

  @Test
  void aFamilyThatHangsGivesItsTurnsToTheSearch() {
    Case hangs = Case.of(List.of(Shape.triangle(0, 0, 7, 0, 0, 7)));
    Case fine = Case.of(List.of(Shape.triangle(0, 0, 9, 0, 0, 9)));
    Solver solver = new Scripted(in -> in.equals(hangs) ? new Outcome.Timeout("late") : right(in));
    List<CaseSource> sources =
        List.of(
            new CaseSource("hangs", seed -> hangs),
            new CaseSource("derived", seed -> fine, Optional.of((in, seed) -> Optional.of(in))));
    Referee referee = new Referee(solver, Operation.UNION, Tolerance.DEFAULT);
    Summary summary =
        new Campaign(referee, sources, any -> false, plan(500, Shard.WHOLE, 2))
            .run(CampaignListener.NONE);
    assertThat(summary.failures())
        .as("150 turns, of which few are within the lag")
        .isBetween(1L, 17L);
  }

  @Test
  void timeoutsThatWereNotShrunkAreFindingsToo() {
    Solver hangs = new Scripted(any -> new Outcome.Timeout("late"));
    Summary summary = run(hangs, FamilyChoice.ANY, List.of(), plan(10, Shard.WHOLE, 2));
    assertThat(summary.findings().size() + summary.folded().size()).isEqualTo(3);
    assertThat(summary.findings()).hasSizeGreaterThan(1);
  }

  @Test
  void shrinkingDoesNotSlideIntoAFailureOfTheBaseline() {
    // The old bug needs one shape, and the new one three. Dropping shapes leads from one to the
    // other.
    Solver old = new Scripted(input -> input.shapes().size() < 3 ? Outcome.of(-1) : right(input));
    Referee referee =
        new Referee(new Scripted(any -> Outcome.of(-1)), Operation.UNION, Tolerance.DEFAULT);
    Optional<Baseline> baseline = Optional.of(new Baseline(referee.with(old)));
    Summary summary =
        Campaign.of(referee, baseline, LIMITS, GUIDED, List.of(), plan(100, Shard.WHOLE, 2))
            .run(CampaignListener.NONE);
    assertThat(summary.known()).isPositive().isEqualTo(100 - summary.failures());
    assertThat(summary.findings())
        .isNotEmpty()
        .allMatch(f -> f.trial().input().shapes().size() == 3);
  }
}
