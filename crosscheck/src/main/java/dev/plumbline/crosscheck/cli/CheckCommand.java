package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.AnswerOption;
import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.RefereeOptions;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A solver's answer beside the exact value. */
@Command(name = "check", description = "Sets a solver's answer beside the exact value.")
final class CheckCommand implements Verb {
  @Mixin private RefereeOptions refereeOptions;
  @Mixin private AnswerOption answer;
  @Mixin private InputOptions input;

  @Option(names = "--json", description = "Print one JSON object for each case.")
  private boolean json;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Inputs; - is standard input.")
  private List<String> files = new ArrayList<>();

  private String separator = "";

  @Override
  public int run(Console console) {
    List<InputFiles> inputs = input.group(files, refereeOptions.operation(), console);
    try (Referee referee = answer.referee(refereeOptions, input, inputs, console)) {
      return EachFile.run(inputs, json, console, file -> check(file, referee, console));
    }
  }

  private int check(InputFiles file, Referee referee, Console console) {
    List<Case> cases = input.readAll(file, console);
    if (cases.size() > 1 && !referee.solver().takesOtherCases()) {
      throw new Refusal("--answer is for one case, and the file has " + cases.size());
    }
    int exit = SUCCESS;
    for (int i = 0; i < cases.size(); i++) {
      Case given = cases.get(i);
      Comparison comparison = ProgressBar.during(console, "checking", () -> referee.check(given));
      Note note = Note.EMPTY.with("file", file);
      note = cases.size() > 1 ? note.with("case", i + 1) : note;
      note = note.with("op", referee.operation()).withAll(comparison.facts());
      console.print(json ? note.json() : separator + note.table());
      separator = "\n";
      exit = comparison.verdict().isFailure() ? FOUND_FAILURE : exit;
    }
    return exit;
  }
}
