package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.fuzz.SetupExperiments;
import dev.plumbline.crosscheck.fuzz.SetupExperiments.Advice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.Optional;

/** For a verb that takes one case: whether it fails for want of an option, and not by a fault. */
final class SetupHint {
  private SetupHint() {}

  /**
   * What mends both this case and plain ones like it. That takes some runs of the solver.
   *
   * @param limits those that the user gave
   */
  static Optional<Advice> of(Referee referee, Case given, Comparison failure, Limits limits) {
    if (!failure.isFailure()
        || failure.outcome() instanceof Outcome.Timeout
        || referee.solver().contract().layout().isEmpty()
        || given.points().isEmpty()) {
      return Optional.empty();
    }
    Referee chosen = referee.chooseFor(given);
    Generator plain;
    try {
      Limits sent = given.convention().map(limits::withBoxes).orElse(limits);
      plain = new Generator(sent.narrowedTo(given), referee.operation());
    } catch (Refusal e) {
      return Optional.empty(); // These limits are fit for a file, and not for drawing cases.
    }
    return SetupExperiments.of(chosen, plain)
        .filter(
            advice ->
                !advice.format().isEmpty()
                    || !chosen.check(advice.winding().orElseThrow().applyTo(given)).isFailure());
  }
}
