package dev.plumbline.crosscheck.cli.run;

import dev.plumbline.crosscheck.report.Console;

/** One verb of the command line: a picocli command whose options have been filled in. */
public interface Verb {
  int SUCCESS = 0;
  int FOUND_FAILURE = 1;
  int REFUSED = 2;

  /** Does the work, and returns the exit code. */
  int run(Console console);

  /** The exit code for bad usage, bad input, or a fault of Plumbline's own. */
  default int refusalCode() {
    return REFUSED;
  }
}
