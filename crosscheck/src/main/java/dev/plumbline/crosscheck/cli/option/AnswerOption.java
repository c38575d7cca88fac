package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.solver.GivenAnswer;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An answer that the user has already, for the verbs that judge one case. */
public final class AnswerOption {
  @Option(
      names = "--answer",
      paramLabel = "VALUE_OR_FILE",
      description = "Judge this number or shape, or the one in this file, and run no solver.")
  private @Nullable String answer;

  /** The value or the file's name, as it was typed. */
  public Optional<String> typed() {
    return Optional.ofNullable(answer);
  }

  /** The referee for the answer if there is one, and else for the solver. */
  public Referee referee(
      RefereeOptions options, InputOptions input, List<InputFiles> inputs, Console console) {
    if (answer == null) {
      return options.referee(input, console);
    }
    if (inputs.size() > 1) {
      throw new Refusal("--answer is for one case, and " + inputs.size() + " files were given");
    }
    if (answer.equals("-") && inputs.get(0).names().contains("-")) {
      throw new Refusal("standard input cannot be both the case and the answer");
    }
    return options.refereeOf(GivenAnswer.of(answer, console.in()), input);
  }
}
