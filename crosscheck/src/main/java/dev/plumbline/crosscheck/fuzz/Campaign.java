package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws cases, checks a solver on them, and shrinks its failures. Unless time ends it, the summary
 * depends only on the solver's answers and the plan's seed, counts and shard.
 *
 * @param referee the solver, the operation and the tolerance
 * @param sources where cases come from; at least one
 * @param legal the case limits, for shrinking
 * @param plan how many cases, and which
 * @param setup may end the campaign at its first case
 */
public record Campaign(
    Referee referee, List<CaseSource> sources, Predicate<Case> legal, Plan plan, SetupCheck setup) {
  /** How often to draw again when the solver's input format cannot hold a case. */
  private static final int MOST_DRAWS = 200;

  /** A campaign in which every failure counts, even if nothing works at all. */
  public Campaign(Referee referee, List<CaseSource> sources, Predicate<Case> legal, Plan plan) {
    this(referee, sources, legal, plan, SetupCheck.NONE);
  }

  /**
   * The campaign of the wanted families within some limits, and within what the solver can read.
   *
   * @param samples the user's own cases
   * @throws Refusal if no case can obey the limits
   */
  public static Campaign of(
      Referee referee, Limits asked, FamilyChoice families, List<Case> samples, Plan plan) {
    Limits limits =
        referee.solver().contract().takesHoles() ? asked : asked.with(Limits.Rule.NO_HOLES);
    Generator generator = new Generator(limits, referee.operation(), samples);
    List<CaseSource> sources = CaseSource.of(generator, families);
    return new Campaign(referee, sources, limits::allows, plan, new SetupCheck(generator::plain));
  }

  /** The same campaign, in which every failure counts, even if nothing works at all. */
  public Campaign withoutSetupCheck() {
    return new Campaign(referee, sources, legal, plan);
  }

  /** Runs the campaign. It writes no file; a listener may. */
  public Summary run(CampaignListener listener) {
    try (OrderedRunner runner = new OrderedRunner(plan, listener::interrupts)) {
      Triage triage =
          new Triage(new Shrinker(referee, legal), runner, new ShrinkClock(plan.time()), listener);
      Run run = new Run(this, triage, listener);
      runner.run(run);
      return triage.finish(List.copyOf(run.tallies), plan.threads(), () -> run.report(1));
    }
  }

  private SolverTrial trial(CaseSource source, long number) {
    UniformRandomProvider random = plan.random(number);
    for (int i = 0; i < MOST_DRAWS; i++) {
      Case input = source.cases().apply(random.nextLong());
      if (referee.accepts(input)) {
        return referee.trial(input);
      }
    }
    throw new Refusal(
        "the solver's input format holds no case of '"
            + source.name()
            + "'; change --kind or --command-input");
  }

  private record Result(int source, long number, SolverTrial trial) {}

  /** The state of one run, all of it on the calling thread. */
  private static final class Run implements OrderedRunner.Work<Result> {
    private final Campaign campaign;
    private final Triage triage;
    private final CampaignListener listener;
    private final FamilySchedule schedule;
    private final List<Tally> tallies = new ArrayList<>();
    private long cases;
    private long failures;

    Run(Campaign campaign, Triage triage, CampaignListener listener) {
      this.campaign = campaign;
      this.triage = triage;
      this.listener = listener;
      schedule = new FamilySchedule(campaign.plan, campaign.sources.size());
      campaign.sources.forEach(source -> tallies.add(new Tally(source.name(), 0, 0, 0, 0)));
    }

    @Override
    public Supplier<Result> job(long number) {
      int source = schedule.family(number);
      return () -> new Result(source, number, campaign.trial(campaign.sources.get(source), number));
    }

    @Override
    public long sharedAfter(long number) {
      return schedule.probeAfter(number);
    }

    @Override
    public boolean isReady(long number) {
      return schedule.knows(number);
    }

    @Override
    public boolean take(Result result) {
      schedule.learn(result.number, result.trial);
      if (!campaign.plan.shard().owns(result.number)) {
        return true;
      }
      if (cases == 0 && campaign.plan.cases() > SetupCheck.RUNS) {
        campaign.setup.verify(campaign.referee, campaign.sources, result.trial);
      }
      Tally tally = tallies.get(result.source);
      tallies.set(result.source, tally.plus(result.trial));
      cases++;
      if (result.trial.isFailure()) {
        failures++;
        triage.admit(new Finding(result.trial, tally.family(), result.number));
      }
      return failures < campaign.plan.failures();
    }

    /** Shrinking gets half of the threads, so that a slow solver still meets every family. */
    @Override
    public void tick(double share) {
      triage.advance(Math.max(1, campaign.plan.threads() / 2));
      report(share);
    }

    void report(double share) {
      listener.progress(share, cases, failures);
    }
  }
}
