package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.report.Console;
import java.util.Optional;

import picocli.AutoComplete;

/** Prints the script that completes verbs, options and choices in Bash and Zsh, for the release. */
public final class Completion {
  private Completion() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Console console = Console.system();
    console.print(script(console));
  }

  static String script(Console console) {
    return AutoComplete.bash("plumbline", Main.parser(Optional.empty(), console));
  }
}
