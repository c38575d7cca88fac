package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Tells a broken set-up from a fault in the geometry. A program that lacks a library, or reads
 * another format, fails alike on every case, and a campaign would teach nothing about it.
 */
public record SetupCheck(Optional<Generator> generator) {
  /** Never objects. */
  public static final SetupCheck NONE = new SetupCheck(Optional.empty());

  private static final int PLAIN_CASES = 4;
  private static final int DRAWN_CASES = 12;
  private static final int CASES_FOR_A_VALIDATOR = 200;
  private static final Duration TIME_FOR_A_VALIDATOR = Duration.ofSeconds(5);

  /** A campaign of no more cases than the check itself takes is simply run. */
  static final int RUNS = PLAIN_CASES + DRAWN_CASES;

  /**
   * Follows up a campaign's first failure.
   *
   * @return advice, if the solver seems to count on a winding, which may as well be its fault
   * @throws Refusal if it takes another input or gives another output than the options say
   */
  Optional<SetupExperiments.Advice> advise(Campaign campaign) {
    return generator
        .flatMap(plain -> SetupExperiments.of(campaign.referee(), plain))
        .map(SetupExperiments.Advice::requireFormat);
  }

  /** Refuses a validator that rejects everything, and so would excuse every failure. */
  void verify(Campaign campaign, Referee.Objections validator) {
    List<String> objections = new ArrayList<>();
    long end = System.nanoTime() + TIME_FOR_A_VALIDATOR.toNanos();
    boolean acceptsOne =
        drawnCases(campaign, CASES_FOR_A_VALIDATOR)
            .takeWhile(any -> objections.size() < RUNS || System.nanoTime() - end < 0)
            .map(validator::to)
            .anyMatch(objection -> objection.map(objections::add).isEmpty());
    if (!acceptsOne && !objections.isEmpty()) {
      throw new Refusal(
          "the validator accepts none of "
              + objections.size()
              + " cases, so give the limits and the --template that it asks for; "
              + objections.get(0));
    }
  }

  /**
   * Follows up a campaign's first trial.
   *
   * @throws Refusal if it got no answer, and both plain cases and the campaign's own fail alike
   */
  void verify(Campaign campaign, SolverTrial first) {
    if (first.verdict() != Verdict.CRASH && first.verdict() != Verdict.BAD_OUTPUT) {
      return;
    }
    Referee referee = campaign.referee();
    List<Case> plainest = plainCases(campaign);
    if (!plainest.isEmpty()
        && Stream.concat(plainest.stream(), drawnCases(campaign, DRAWN_CASES))
            .allMatch(input -> areAlike(referee.trial(input), first))) {
      throw new Refusal(
          "the solver fails alike on every case tried, the plainest included, so its set-up is at fault and not its geometry: "
              + first.comparison().outcome().text());
    }
  }

  /** A few cases that any working program should get right. */
  List<Case> easyCases(Campaign campaign) {
    List<Case> plainest = plainCases(campaign);
    return plainest.isEmpty()
        ? drawnCases(campaign, DRAWN_CASES).limit(PLAIN_CASES).toList()
        : plainest;
  }

  private List<Case> plainCases(Campaign campaign) {
    return LongStream.range(0, PLAIN_CASES)
        .mapToObj(seed -> generator.flatMap(cases -> cases.plain(seed)))
        .flatMap(Optional::stream)
        .filter(campaign::accepts)
        .toList();
  }

  private static Stream<Case> drawnCases(Campaign campaign, int count) {
    List<CaseSource> sources = campaign.sources();
    return IntStream.range(0, count)
        .mapToObj(i -> sources.get(i % sources.size()).cases().apply(i))
        .filter(campaign::accepts);
  }

  /** A message that quotes its input may be cut short anywhere, even within an exponent. */
  private static boolean areAlike(SolverTrial one, SolverTrial other) {
    return one.verdict() == other.verdict()
        && (letters(one).startsWith(letters(other)) || letters(other).startsWith(letters(one)));
  }

  private static String letters(SolverTrial trial) {
    return Outcome.Crash.withoutNumbers(trial.comparison().outcome().text())
        .replaceAll("\\P{L}|\\b[eE]\\b", "");
  }
}
