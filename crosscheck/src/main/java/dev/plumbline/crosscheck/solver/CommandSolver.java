package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import java.io.IOException;
import java.time.Duration;

/**
 * The user's own program, run by the shell once for each case. It gets the case on standard input,
 * never in its command line, and prints one number.
 *
 * @param command a line for {@code /bin/sh}
 * @param layout how the case is written
 * @param timeout for one run
 */
public record CommandSolver(String command, InputLayout layout, Duration timeout)
    implements Solver {
  /** The exit codes that POSIX keeps for a command that is not executable, or not found. */
  private static final int NOT_EXECUTABLE = 126;

  private static final int NOT_FOUND = 127;

  /** A shell reports death by a signal as this plus the signal's number. */
  private static final int SIGNALLED = 128;

  private static final int MOST_SIGNAL = 31;
  private static final int MOST_QUOTED = 160;

  @Override
  public String name() {
    return "command";
  }

  /** A program reads one layout, so whatever is shrunk from this case has to keep to it. */
  @Override
  public CommandSolver chooseFor(Case input, Operation operation) {
    return new CommandSolver(command, layout.settledBy(input), timeout);
  }

  @Override
  public boolean accepts(Case input) {
    return layout.holds(input);
  }

  @Override
  public boolean isSlow() {
    return true;
  }

  /**
   * {@inheritDoc}
   *
   * @throws Refusal if the command cannot start, or the layout cannot hold the case
   * @throws Interruption if the run was cut short from our side
   */
  @Override
  public Outcome solve(Case input, Operation operation) {
    if (!accepts(input)) {
      throw new Refusal(
          "the command's input format cannot hold these shapes; use --command-input wkt");
    }
    CommandResult run = run(layout.write(input));
    return switch (run.ending()) {
      case TIMED_OUT -> new Outcome.Timeout("no answer in " + seconds() + " s");
      case FLOODED ->
          new Outcome.BadOutput("over " + CommandResult.MOST_BYTES + " bytes of output");
      case EXITED -> run.exitCode() == 0 ? answer(run.out().strip()) : crash(run);
    };
  }

  private CommandResult run(String text) {
    try {
      return CommandResult.of(command, text, timeout);
    } catch (IOException e) {
      throw new Refusal("the command cannot start: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Interruption();
    }
  }

  /** The timeout, as text. */
  public String seconds() {
    return Numbers.shortest(timeout.toNanos() / 1e9);
  }

  private static Outcome answer(String printed) {
    if (printed.isEmpty()) {
      return new Outcome.BadOutput("no output");
    }
    try {
      return new Outcome.Printed(NumberParser.parse(printed), printed);
    } catch (Refusal e) {
      return new Outcome.BadOutput("not one number: " + brief(printed));
    }
  }

  private static Outcome crash(CommandResult run) {
    int code = run.exitCode();
    String said = brief(run.err().strip().lines().reduce("", (earlier, last) -> last));
    boolean missing = (code == NOT_EXECUTABLE || code == NOT_FOUND) && !said.isEmpty();
    if (missing
        || (run.err().startsWith(ChildProcess.SHELL + ":") && run.err().contains("yntax error"))) {
      throw new Refusal("the command cannot start: " + said);
    }
    boolean signalled = code > SIGNALLED && code <= SIGNALLED + MOST_SIGNAL;
    return new Outcome.Crash(
        "exit code "
            + code
            + (signalled ? " (signal " + (code - SIGNALLED) + ")" : "")
            + (said.isEmpty() ? "" : ": " + said));
  }

  private static String brief(String text) {
    String line = text.strip().replaceAll("\\s+", " ");
    return line.length() <= MOST_QUOTED ? line : line.substring(0, MOST_QUOTED) + "...";
  }
}
