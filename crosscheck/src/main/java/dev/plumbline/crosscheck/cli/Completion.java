package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.ChoiceConverter;
import dev.plumbline.crosscheck.report.Console;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.AutoComplete;

/** Prints the script that completes verbs, options and choices in Bash and Zsh, for the release. */
public final class Completion {
  /** Picocli lists an option's choices as Java names them. */
  private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\()[^)]*");

  private Completion() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Console console = Console.system();
    console.print(script(console));
  }

  static String script(Console console) {
    String script = AutoComplete.bash("plumbline", Main.parser(Optional.empty(), console));
    return CHOICES.matcher(script).replaceAll(list -> ChoiceConverter.typed(list.group()));
  }
}
