package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Draws cases, checks a solver on them, and shrinks its failures. Unless time ends it, the summary
 * depends only on the solver's answers and the plan's seed, counts and shard.
 *
 * @param referee the solver, the operation and the tolerance
 * @param sources where cases come from; at least one
 * @param legal the case limits, for shrinking and for the samples
 * @param plan how many cases, and which
 * @param setup may end the campaign at its first case or its first failure
 * @param samples the user's own cases, which are run first unless there is an {@link #obstacle}
 * @param baseline what it fails too is no failure
 */
public record Campaign(
    Referee referee,
    List<CaseSource> sources,
    Predicate<Case> legal,
    Plan plan,
    SetupCheck setup,
    List<Case> samples,
    Optional<Baseline> baseline) {
  /** A campaign of generated cases alone. */
  public Campaign(
      Referee referee,
      List<CaseSource> sources,
      Predicate<Case> legal,
      Plan plan,
      SetupCheck setup) {
    this(referee, sources, legal, plan, setup, List.of(), Optional.empty());
  }

  /** The same, in which every failure counts, even if nothing works at all. */
  public Campaign(Referee referee, List<CaseSource> sources, Predicate<Case> legal, Plan plan) {
    this(referee, sources, legal, plan, SetupCheck.NONE);
  }

  /**
   * The campaign of the wanted families within some limits, and within what the solver and its
   * baseline can read.
   *
   * @throws Refusal if no case can obey the limits
   */
  public static Campaign of(
      Referee referee,
      Optional<Baseline> baseline,
      Limits asked,
      FamilyChoice families,
      List<Case> samples,
      Plan plan) {
    boolean holes =
        Stream.concat(Stream.of(referee), baseline.map(Baseline::referee).stream())
            .allMatch(each -> each.solver().contract().takesHoles());
    Limits limits = holes ? asked : asked.with(Limits.Rule.NO_HOLES);
    Generator generator = new Generator(limits, referee.operation(), samples);
    List<CaseSource> sources = CaseSource.of(generator, families);
    SetupCheck setup = new SetupCheck(Optional.of(generator));
    return new Campaign(referee, sources, limits::allows, plan, setup, samples, baseline);
  }

  /** The same campaign, in which every failure counts, even if nothing works at all. */
  public Campaign withoutSetupCheck() {
    return new Campaign(referee, sources, legal, plan, SetupCheck.NONE, samples, baseline);
  }

  /** Why a sample is not run as it is; empty if it is. Its legal shapes are mutated even so. */
  public Optional<String> obstacle(Case sample) {
    if (!accepts(sample)) {
      return Optional.of("the input format cannot hold it; see --command-input");
    }
    if (!legal.test(sample)) {
      return Optional.of("it breaks the limits");
    }
    boolean undefined =
        (referee.operation().needsShapes() && sample.shapes().isEmpty())
            || (referee.operation().needsArea()
                && referee.asSent(sample).shapes().stream().noneMatch(Limits::hasArea));
    return undefined ? Optional.of("it has no " + referee.operation()) : Optional.empty();
  }

  /** Whether the case can be put to the solver, and to the baseline. */
  boolean accepts(Case input) {
    return referee.accepts(input) && baseline.map(old -> old.referee().accepts(input)).orElse(true);
  }

  /** Whether one of the sources is a search. */
  boolean isGuided() {
    return sources.stream().anyMatch(CaseSource::isGuided);
  }

  /** Runs the campaign. It writes no file; a listener may. */
  public Summary run(CampaignListener listener) {
    referee.objections().ifPresent(validator -> setup.verify(this, validator));
    baseline.flatMap(old -> old.verify(setup.easyCases(this))).ifPresent(listener::warn);
    try (OrderedRunner runner = new OrderedRunner(plan, listener::interrupts)) {
      CampaignRun run = new CampaignRun(this, runner, listener);
      runner.run(run);
      return run.finish();
    }
  }
}
