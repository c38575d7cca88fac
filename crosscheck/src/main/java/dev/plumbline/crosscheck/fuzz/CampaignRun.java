package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.fuzz.CaseChooser.Choice;
import dev.plumbline.crosscheck.fuzz.search.Behaviour;
import dev.plumbline.crosscheck.fuzz.search.CodeReach;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs the cases that are chosen, and counts them. All its state is on the calling thread. */
final class CampaignRun implements OrderedRunner.Work<CampaignRun.Result> {
  /** Adding up the lines of a large library takes as long as many cases. */
  private static final int CASES_PER_REACH = 256;

  private final Campaign campaign;
  private final Plan plan;
  private final Referee referee;
  private final CampaignListener listener;
  private final boolean guided;
  private final CaseChooser chooser;
  private final Triage triage;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private final BitSet edges = new BitSet();
  private Optional<CodeReach> reach = Optional.empty();
  private boolean reachIsStale;
  private long cases;
  private long failures;
  private long last;

  record Result(Choice choice, SolverTrial trial, Optional<Behaviour> behaviour, boolean known) {}

  CampaignRun(Campaign campaign, OrderedRunner runner, CampaignListener listener) {
    this.campaign = campaign;
    this.listener = listener;
    plan = campaign.plan();
    guided = campaign.isGuided();
    // Neither shrinking nor a blind campaign has a use for coverage.
    Referee quick = campaign.referee().with(campaign.referee().solver().quick());
    referee = guided ? quick.with(campaign.referee().solver().forSearch()) : quick;
    chooser = new CaseChooser(campaign);
    Shrinker shrinker =
        new Shrinker(quick, campaign.legal(), campaign.baseline().map(Baseline::referee));
    triage = new Triage(shrinker, runner, new ShrinkClock(plan.time()), listener);
    campaign.sources().forEach(source -> tallies.put(source.name(), Tally.of(source.name())));
    if (chooser.given() > 0) {
      tallies.computeIfAbsent(Family.DERIVED.toString(), Tally::of);
    }
  }

  @Override
  public Supplier<Result> job(long number) {
    Choice choice = chooser.next(number);
    return () -> run(choice);
  }

  private Result run(Choice choice) {
    SolverTrial trial = referee.trial(choice.input().get());
    boolean known =
        trial.isFailure()
            && campaign.baseline().filter(old -> old.fails(trial.input())).isPresent();
    Optional<Behaviour> behaviour =
        guided ? Optional.of(Behaviour.of(trial, referee.operation())) : Optional.empty();
    return new Result(choice, trial, behaviour, known);
  }

  @Override
  public long sharedAfter(long number) {
    return chooser.sharedAfter(number);
  }

  @Override
  public boolean isReady(long number) {
    return chooser.isReady(number);
  }

  @Override
  public boolean take(Result result) {
    SolverTrial trial = result.trial;
    last = result.choice.number();
    chooser.learn(result.choice, trial, result.behaviour, result.known);
    boolean newEdge = guided && CodeReach.add(trial.coverage(), edges);
    reachIsStale |= newEdge;
    if (cases % CASES_PER_REACH == 0) {
      updateReach();
    }
    if (!plan.shard().owns(last)) {
      return true;
    }
    if (failures == 0 && trial.isFailure() && !result.known) {
      campaign.setup().advise(campaign).ifPresent(listener::advise);
    }
    if (cases == 0 && plan.cases() > SetupCheck.RUNS) {
      campaign.setup().verify(campaign, trial);
    }
    tallies.computeIfPresent(result.choice.family(), (name, was) -> was.plus(trial, result.known));
    cases++;
    boolean given = last <= chooser.given();
    if (result.known && given) {
      listener.excused(trial);
    }
    if (trial.isFailure() && !result.known) {
      failures++;
      triage.admit(new Finding(trial, result.choice.family(), last), given || newEdge);
    }
    return failures < plan.failures();
  }

  private void updateReach() {
    if (reachIsStale) {
      reach = referee.solver().codeMap().flatMap(map -> CodeReach.of(map, edges));
      reachIsStale = false;
    }
  }

  /** Shrinking gets half of the threads, so that a slow solver still meets every family. */
  @Override
  public void tick(double share) {
    triage.advance(Math.max(1, plan.threads() / 2));
    report(share);
  }

  private void report(double share) {
    listener.progress(share, cases, failures, chooser.corpusSize(), reach);
  }

  /** Shrinks what is left. */
  Summary finish() {
    updateReach();
    if (plan.shard().after(last) <= chooser.given()) {
      listener.warn("the run ended before all " + chooser.given() + " cases of --from were tried");
    }
    Optional<Summary.Search> search =
        guided ? Optional.of(new Summary.Search(chooser.finish(), reach)) : Optional.empty();
    return triage.finish(List.copyOf(tallies.values()), search, plan.threads(), () -> report(1));
  }
}
