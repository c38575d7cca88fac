package dev.plumbline.crosscheck.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Scripted;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.Shape;
import dev.plumbline.floating.Method;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignTest {
  private static final Case HALF = Case.of(List.of(Shape.triangle(0, 0, 1, 0, 0, 1)));
  private static final Case TWO = Case.of(List.of(Shape.triangle(0, 0, 2, 0, 0, 2)));

  /** Right on the first source, and wrong on the second. */
  private static final Solver SAYS_HALF = new Scripted(any -> Outcome.of(0.5));

  private static final List<CaseSource> SOURCES =
      List.of(new CaseSource("easy", seed -> HALF), new CaseSource("hard", seed -> TWO));

  private static Campaign campaign(Solver solver, List<CaseSource> sources, Plan plan) {
    Referee referee = new Referee(solver, Operation.UNION, Tolerance.DEFAULT);
    return new Campaign(referee, sources, any -> true, plan);
  }

  @Test
  void catchesTheSweepWithinAContestsLimitsForTwentySeeds() {
    Limits limits =
        Limits.NONE
            .withKind(Kind.TRIANGLE)
            .withRange(BigDecimal.ONE, BigDecimal.valueOf(99_999))
            .with(Rule.INTEGER, Rule.NO_FLAT, Rule.NO_SHARED_SIDES);
    Tolerance tolerance = Tolerance.of(BigFraction.of(1, 1_000_000));
    Referee referee = new Referee(DoubleSolver.of(Method.SWEEP, 1e-9), Operation.UNION, tolerance);
    List<CaseSource> sources =
        CaseSource.of(new Generator(limits, Operation.UNION), FamilyChoice.ANY);
    for (int seed = 1; seed <= 20; seed++) {
      Plan plan = new Plan(seed, 10_000, Optional.empty(), 1, Shard.WHOLE, 1);
      Summary summary =
          new Campaign(referee, sources, limits::allows, plan).run(CampaignListener.NONE);
      assertThat(summary.findings())
          .as("seed " + seed)
          .singleElement()
          .extracting(finding -> finding.trial().input())
          .matches(input -> input.shapes().size() <= 3 && limits.allows(input));
    }
  }

  @Test
  void spendsMoreWhereErrorsAreLargeButStarvesNone() {
    List<Tally> tallies =
        campaign(
                SAYS_HALF,
                SOURCES,
                new Plan(1, 2000, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 2))
            .run(CampaignListener.NONE)
            .families();
    assertThat(tallies.get(0).cases()).isBetween(500L, 600L);
    assertThat(tallies.get(0).failures()).isZero();
    assertThat(tallies.get(1).failures()).isEqualTo(2000 - tallies.get(0).cases());
    assertThat(tallies.get(1).worstError()).isEqualTo(0.75);
  }

  @Test
  void keepsAFewOfManyFailuresAndFoldsThem() {
    List<Finding> kept = new ArrayList<>();
    CampaignListener watcher =
        new CampaignListener() {
          @Override
          public void failed(Finding original) {
            kept.add(original);
          }
        };
    Summary summary =
        campaign(
                SAYS_HALF,
                SOURCES,
                new Plan(1, 500, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 2))
            .run(watcher);
    assertThat(kept).extracting(Finding::number).containsExactly(2L, 4L, 6L);
    assertThat(summary.findings()).hasSize(1);
    assertThat(summary.folded()).hasSize(2);
  }

  @Test
  void theWorstFailureIsReportedHoweverLateItComes() {
    Plan plan = new Plan(1, 100, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 2);
    long last = plan.random(100).nextLong();
    Case vast = Case.of(List.of(Shape.triangle(0, 0, 900, 0, 0, 900)));
    CaseSource source = new CaseSource("late", seed -> seed == last ? vast : TWO);
    Summary summary = campaign(SAYS_HALF, List.of(source), plan).run(CampaignListener.NONE);
    assertThat(summary.worst()).map(Finding::number).contains(100L);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7})
  void shardsTogetherCountJustTheCasesOfTheWhole(int n) {
    Map<Long, String> whole = new ConcurrentHashMap<>();
    List<Tally> expected = spyOn(Shard.WHOLE, whole);
    assertThat(expected.get(2).cases()).isGreaterThan(expected.get(0).cases() + 200);

    Map<Long, String> drawn = new HashMap<>();
    List<Tally> tallies = new ArrayList<>();
    for (int k = 1; k <= n; k++) {
      Map<Long, String> part = new ConcurrentHashMap<>();
      tallies.addAll(spyOn(new Shard(k, n), part));
      assertThat(part).as("own cases and probes").hasSizeLessThan(1500 / n + 40);
      drawn.putAll(part);
    }
    assertThat(drawn).isEqualTo(whole);
    for (Tally tally : expected) {
      List<Tally> parts = tallies.stream().filter(t -> t.family().equals(tally.family())).toList();
      assertThat(parts.stream().mapToLong(Tally::cases).sum()).isEqualTo(tally.cases());
      assertThat(parts.stream().mapToLong(Tally::failures).sum()).isEqualTo(tally.failures());
    }
  }

  /** Notes the family of each seed. Failures are chancy, so shards see different ones. */
  private static List<Tally> spyOn(Shard shard, Map<Long, String> drawn) {
    List<CaseSource> sources = new ArrayList<>();
    for (int percent : new int[] {0, 5, 60}) {
      String name = "fails " + percent + "%";
      sources.add(
          new CaseSource(
              name,
              seed -> {
                drawn.put(seed, name);
                return Math.floorMod(seed, 100) < percent ? TWO : HALF;
              }));
    }
    Plan plan = new Plan(7, 1500, Optional.empty(), Plan.UNLIMITED, shard, 2);
    return campaign(SAYS_HALF, sources, plan).run(CampaignListener.NONE).families();
  }

  @Test
  @Timeout(60)
  void timeEndsARunThatHasNoCount() {
    Optional<Duration> time = Optional.of(Duration.ofMillis(50));
    Plan plan = new Plan(1, Plan.UNLIMITED, time, Plan.UNLIMITED, Shard.WHOLE, 2);
    Summary summary = campaign(SAYS_HALF, SOURCES.subList(0, 1), plan).run(CampaignListener.NONE);
    assertThat(summary.failures()).isZero();
  }

  @Test
  @Timeout(60)
  void anInterruptKeepsAFailureThatWasNotYetShrunk() {
    CampaignListener impatient =
        new CampaignListener() {
          private volatile boolean seen;

          @Override
          public void failed(Finding original) {
            seen = true;
          }

          @Override
          public boolean interrupts() {
            return seen;
          }
        };
    Summary summary =
        campaign(
                SAYS_HALF,
                SOURCES,
                new Plan(1, Plan.UNLIMITED, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 2))
            .run(impatient);
    assertThat(summary.findings()).extracting(f -> f.trial().input()).containsExactly(TWO);
  }
}
