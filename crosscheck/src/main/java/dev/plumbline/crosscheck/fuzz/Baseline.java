package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Another version of the solver, whose failures are known and do not count.
 *
 * @param referee judges it by the solver's rules
 */
public record Baseline(Referee referee) {
  /** Whether it fails on a case that it accepts. */
  boolean fails(Case input) {
    return referee.check(input).isFailure();
  }

  /**
   * Tries it on easy cases, since one that fails everything would excuse every failure.
   *
   * @return a warning, if it answers and is never right
   * @throws Refusal if it answers none
   */
  Optional<String> verify(List<Case> easy) {
    List<SolverTrial> failures = new ArrayList<>();
    for (Case input : easy) {
      SolverTrial trial = trial(input);
      if (!trial.isFailure()) {
        return Optional.empty();
      }
      failures.add(trial);
    }
    if (!failures.isEmpty() && failures.stream().noneMatch(t -> t.comparison().isAnswered())) {
      throw new Refusal(
          "the baseline answers no case, the plainest included, so it would excuse every failure: "
              + failures.get(0).comparison().outcome().text());
    }
    return failures.stream()
        .findFirst()
        .map(any -> "the baseline failed even plain cases, so it may excuse failures that are new");
  }

  private SolverTrial trial(Case input) {
    try {
      return referee.trial(input);
    } catch (Refusal e) {
      throw new Refusal("--baseline: " + e.getMessage(), e);
    }
  }
}
