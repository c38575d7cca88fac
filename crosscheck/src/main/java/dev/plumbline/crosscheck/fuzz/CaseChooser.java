package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.fuzz.search.Behaviour;
import dev.plumbline.crosscheck.fuzz.search.Corpus;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Chooses each case of a campaign, and learns from how it went. It runs nothing.
 *
 * <p>The user's own cases come first, as they are. After them a fixed share goes to the search, if
 * there is one, and the {@link FamilySchedule} shares out the rest. Which source a number belongs
 * to is the same in every shard, until the solver hangs. Each shard has a corpus of its own.
 *
 * <p>A choice depends on just the results that are a certain number of cases older, however many
 * more have arrived. It is therefore the same for any number of threads.
 */
final class CaseChooser {
  /** Of the cases that are not the schedule's probes. */
  private static final double SEARCH_SHARE = 0.7;

  /** The lag starts short, so that a slow solver's few cases are guided too. */
  private static final int FIRST_LAG = 16;

  private static final int LONGEST_LAG = 128;
  private static final int CASES_PER_STEP_OF_LAG = 32;

  /** How often to draw again when the solver's input format cannot hold a case. */
  private static final int MOST_DRAWS = 200;

  /** After so many, a parent is taken to have no mutant that will do. */
  private static final int MOST_MUTATIONS = 4;

  /** A timeout costs as much as thousands of cases. Each adds this many to its family's rests. */
  private static final int REST_PER_TIMEOUT = 3000;

  private final Campaign campaign;
  private final List<CaseSource> blind;
  private final Optional<CaseSource> search;
  private final FamilySchedule schedule;
  private final Corpus corpus = new Corpus();
  private final List<Corpus.Parent> given = new ArrayList<>();
  private final Deque<Lesson> tooRecent = new ArrayDeque<>();
  private final Map<String, Rest> rests = new HashMap<>();
  private long chosen;
  private long learnt;

  /**
   * A case that has been chosen.
   *
   * @param input makes it, on any thread
   * @param parent what it is a mutant of; a case of the user's is its own parent
   */
  record Choice(long number, String family, Supplier<Case> input, Optional<Corpus.Parent> parent) {}

  private record Lesson(Choice choice, Behaviour behaviour) {}

  /** A family that made the solver hang gives its turns to the search, until so many are chosen. */
  private record Rest(int timeouts, long until) {
    static final Rest NONE = new Rest(0, 0);
  }

  CaseChooser(Campaign campaign) {
    this.campaign = campaign;
    blind = campaign.sources().stream().filter(source -> !source.isGuided()).toList();
    search = campaign.sources().stream().filter(CaseSource::isGuided).findFirst();
    schedule = new FamilySchedule(campaign.plan(), Math.max(1, blind.size()));
    for (Case sample : campaign.samples()) {
      Corpus.Parent parent = corpus.give(sample);
      if (campaign.obstacle(sample).isEmpty()) {
        given.add(parent);
      }
    }
  }

  /** How many of the first cases are the user's own. */
  int given() {
    return given.size();
  }

  /** The first case after this one that every shard runs, so as to learn from it. */
  long sharedAfter(long number) {
    if (number < given.size() && search.isPresent()) {
      return number + 1;
    }
    long probe = schedule.probeAfter(Math.max(0, number - given.size()));
    return probe == Plan.UNLIMITED ? probe : probe + given.size();
  }

  /** Whether all the results that this case depends on have been learnt. */
  boolean isReady(long number) {
    return number <= given.size()
        || (schedule.knows(number - given.size())
            && (search.isEmpty() || learnt + tooRecent.size() >= lessonsDue()));
  }

  /** No mutant comes before the user's cases have run, since one of those may hang. */
  private long lessonsDue() {
    long lag = Math.min(LONGEST_LAG, FIRST_LAG + chosen / CASES_PER_STEP_OF_LAG);
    return Math.max(given.size(), chosen - lag);
  }

  /** Chooses a case that {@link #isReady}. Numbers must rise from call to call. */
  Choice next(long number) {
    if (number <= given.size()) {
      chosen++;
      Corpus.Parent own = given.get((int) number - 1);
      return new Choice(number, Family.DERIVED.toString(), own::input, Optional.of(own));
    }
    learnUpTo(lessonsDue());
    chosen++;
    UniformRandomProvider random = campaign.plan().random(number);
    CaseSource source = source(number - given.size(), random);
    Optional<Corpus.Parent> parent = source.isGuided() ? corpus.next(random) : Optional.empty();
    return new Choice(number, source.name(), () -> draw(source, parent, random), parent);
  }

  private CaseSource source(long place, UniformRandomProvider random) {
    if (search.isPresent()
        && (blind.isEmpty() || (!schedule.isProbe(place) && random.nextDouble() < SEARCH_SHARE))) {
      return search.get();
    }
    CaseSource family = blind.get(schedule.family(place));
    boolean isResting = chosen < rests.getOrDefault(family.name(), Rest.NONE).until;
    return isResting ? search.orElseThrow() : family;
  }

  private Case draw(
      CaseSource source, Optional<Corpus.Parent> parent, UniformRandomProvider random) {
    for (int i = 0; i < MOST_DRAWS; i++) {
      long seed = random.nextLong();
      Optional<Case> input =
          parent.isPresent() && i < MOST_MUTATIONS
              ? source.mutator().orElseThrow().mutate(parent.get().input(), seed)
              : Optional.of(source.cases().apply(seed));
      if (input.filter(campaign::accepts).isPresent()) {
        return input.get();
      }
    }
    throw new Refusal(
        "the solver's input format holds no case of '"
            + source.name()
            + "'; change --kind or --command-input");
  }

  /**
   * Takes the next result in order.
   *
   * @param behaviour present if there is a search
   * @param known whether it is a failure that the baseline shares
   */
  void learn(Choice choice, SolverTrial trial, Optional<Behaviour> behaviour, boolean known) {
    // More of the same would only cost time, and a mutant says nothing of the family it replaced.
    boolean unwanted =
        known
            || choice.parent.isPresent()
            || (trial.isFailure() && trial.verdict() == Verdict.TIMEOUT);
    schedule.learn(choice.number - given.size(), unwanted ? 0 : trial.severity());
    behaviour.ifPresent(run -> tooRecent.add(new Lesson(choice, run)));
  }

  private void learnUpTo(long count) {
    while (learnt < count && !tooRecent.isEmpty()) {
      Lesson lesson = tooRecent.remove();
      corpus.learn(lesson.behaviour, lesson.choice.parent);
      if (lesson.behaviour.timedOut()) {
        int timeouts = rests.getOrDefault(lesson.choice.family, Rest.NONE).timeouts + 1;
        rests.put(
            lesson.choice.family, new Rest(timeouts, chosen + (long) REST_PER_TIMEOUT * timeouts));
      }
      learnt++;
    }
  }

  int corpusSize() {
    return corpus.size();
  }

  /** The corpus when the last result has been taken. */
  List<Case> finish() {
    learnUpTo(Long.MAX_VALUE);
    return corpus.cases();
  }
}
