package dev.plumbline.crosscheck.solver.command;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.Outcome;
import java.time.Duration;
import java.util.Optional;

/** A command that reads an input, and exits with 0 or 42 if the problem allows it. */
public record Validator(String command, Operation operation, Duration timeout) {
  /** What a Kattis input validator exits with. */
  private static final int KATTIS_ACCEPTS = 42;

  /**
   * Why it rejects an input; empty if it does not.
   *
   * @throws Refusal if it cannot start, or does not end
   */
  public Optional<String> objection(String input) {
    Optional<Outcome> failure;
    try {
      failure = CommandResult.of(command, operation, input, timeout).failure();
    } catch (Refusal e) {
      throw new Refusal("--accept: " + e.getMessage(), e);
    }
    if (failure.isPresent() && !(failure.get() instanceof Outcome.Crash)) {
      throw new Refusal("--accept: " + failure.get().text());
    }
    return failure
        .filter(exit -> ((Outcome.Crash) exit).exitCode() != KATTIS_ACCEPTS)
        .map(exit -> "--accept rejects this input: " + exit.text());
  }
}
