package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.AnswerOption;
import dev.plumbline.crosscheck.cli.option.GivenOptions;
import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.RefereeOptions;
import dev.plumbline.crosscheck.cli.option.ThreadsOption;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.fuzz.store.FindingFolder;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A solver's answer beside the exact value. */
@Command(
    name = "check",
    description = {
      "Sets a solver's answer beside the exact value.",
      "If you name no solver, it tests the built-in solver double."
    })
final class CheckCommand implements Verb {
  @Spec private CommandSpec spec;

  @Mixin private RefereeOptions refereeOptions;
  @Mixin private AnswerOption answer;
  @Mixin private InputOptions input;
  @Mixin private ThreadsOption threads;

  @Option(names = "--json", description = "Print one JSON object for each case.")
  private boolean json;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "These are files of cases, or folders of findings. A - stands for standard input.")
  private List<String> files = new ArrayList<>();

  private String separator = "";

  /** A campaign has tried the set-up already. */
  private boolean isFinding;

  @Override
  public int run(Console console) {
    Map<Boolean, List<String>> isFolder =
        files.stream()
            .collect(
                Collectors.partitioningBy(
                    name -> !input.layers() && !name.equals("-") && new File(name).isDirectory()));
    List<String> plain = isFolder.getOrDefault(false, List.of());
    int exit = plain.isEmpty() ? SUCCESS : checkFiles(plain, console);
    for (String folder : isFolder.getOrDefault(true, List.of())) {
      exit = Math.max(exit, checkFindings(new FindingFolder(Path.of(folder)), console));
    }
    return exit;
  }

  private int checkFiles(List<String> names, Console console) {
    List<InputFiles> inputs = input.group(names, refereeOptions.operation(), console);
    try (Referee referee = answer.referee(refereeOptions, input, inputs, console)) {
      return EachFile.run(inputs, json, console, file -> check(file, referee, console));
    }
  }

  private int checkFindings(FindingFolder folder, Console console) {
    List<InputFiles> cases =
        folder.cases().stream().map(file -> InputFiles.of(ShellLine.operand(file))).toList();
    if (cases.isEmpty() || GivenOptions.of(spec).hasAny(List.of("--answer"))) {
      throw new Refusal(
          folder.path()
              + (cases.isEmpty()
                  ? ": holds no findings"
                  : ": is a folder, and --answer is for one case"));
    }
    List<Integer> exits = new ArrayList<>();
    int exit =
        EachFile.run(
            cases,
            json,
            console,
            file -> {
              exits.add(
                  checkFinding(
                      file.toString(),
                      new FindingReplay(spec).noteOn(Path.of(file.toString()), folder, console),
                      console));
              return exits.get(exits.size() - 1);
            });
    int failed = Collections.frequency(exits, FOUND_FAILURE);
    int unjudged = cases.size() - failed - Collections.frequency(exits, SUCCESS);
    if (!json) {
      console.print(
          separator
              + Table.printable(
                  folder.path()
                      + ": "
                      + failed
                      + " of "
                      + Numbers.plural(cases.size(), "finding")
                      + " failed"
                      + (unjudged > 0 ? ", and " + unjudged + " could not be judged" : "")));
    }
    Path originals = folder.originals().path();
    if (exit == SUCCESS
        && Files.isDirectory(originals)
        && files.stream()
            .noneMatch(name -> Path.of(name).normalize().equals(originals.normalize()))) {
      console.warn(
          "a fix may pass the shrunk cases alone, so check " + originals + " too, and fuzz again");
    }
    return exit;
  }

  /** Each finding has options of its own, and so a command line of its own. */
  private int checkFinding(String file, Note note, Console console) {
    List<String> words = new ArrayList<>(List.of("check"));
    words.addAll(new FindingReplay(spec).options(note));
    words.add(file);
    CheckCommand one = new CheckCommand();
    try {
      Main.parser(Optional.of(one), console).parseArgs(words.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new Refusal("its note cannot be followed: " + e.getMessage(), e);
    }
    one.separator = separator;
    one.isFinding = true;
    int exit = one.checkFiles(List.of(file), console);
    separator = one.separator;
    return exit;
  }

  private int check(InputFiles file, Referee referee, Console console) {
    input.shareAmong(threads.count());
    List<Case> cases = input.readAll(file, console);
    cases.forEach(given -> refereeOptions.requireLegal(given, input));
    if (cases.size() > 1 && referee.solver().contract().isGiven()) {
      throw new Refusal("--answer is for one case, and the file has " + cases.size());
    }
    WorkerPool workers = new WorkerPool(threads.count(), share -> {});
    List<Comparison> comparisons =
        ProgressBar.during(
            console, "checking", () -> workers.map(cases.size(), i -> referee.check(cases.get(i))));
    int exit = SUCCESS;
    for (int i = 0; i < cases.size(); i++) {
      Case given = cases.get(i);
      Comparison comparison = comparisons.get(i);
      Note note = Note.EMPTY.with("file", file);
      note = cases.size() > 1 ? note.with("case", i + 1) : note;
      note = note.with("op", referee.operation()).withAll(referee.facts(given, comparison));
      console.print(json ? note.json() : separator + note.table());
      separator = "\n";
      exit = comparison.verdict().isFailure() ? FOUND_FAILURE : exit;
      if (!isFinding && i == 0) {
        SetupHint.of(referee, given, comparison, refereeOptions.limits(input))
            .ifPresent(advice -> console.warn(advice.toString()));
      }
    }
    return exit;
  }
}
