package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.FamilyOptions;
import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.RefereeOptions;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.FindingSaver;
import dev.plumbline.crosscheck.cli.run.ShutdownSignal;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.crosscheck.shrink.ShrinkResult;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The smallest input that still fails. */
@Command(
    name = "shrink",
    description = {
      "Makes a failing input as small as it can, and saves it.",
      "If you name no solver, it tests the built-in solver double."
    })
final class ShrinkCommand implements Verb {
  @Mixin private RefereeOptions refereeOptions;
  @Mixin private FamilyOptions familyOptions;
  @Mixin private InputOptions input;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Save the result in this folder. The default is findings.")
  private Path out = Path.of("findings");

  @Option(names = "--json", description = "Print one JSON object for each file.")
  private boolean json;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "These files hold the cases. A - stands for standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  public int run(Console console) {
    if (!familyOptions.families().equals(FamilyChoice.ANY)) {
      throw new Refusal(
          (familyOptions.families().only().isEmpty() ? "--skip-family" : "--family")
              + " is for verbs that generate cases, and shrink does not");
    }
    Limits limits = input.restrict(refereeOptions.limits(input));
    FindingSaver saver = new FindingSaver(out, refereeOptions.limitArguments(), console);
    try (Referee referee = refereeOptions.refereeFor(limits, input, console)) {
      return EachFile.run(
          input.group(files, referee.operation(), console),
          json,
          console,
          f -> shrink(f, referee, limits, saver, console));
    }
  }

  private int shrink(
      InputFiles file, Referee any, Limits limits, FindingSaver saver, Console console) {
    Case given = input.read(file, console);
    refereeOptions.requireLegal(given, input);
    Referee referee = any.chooseFor(given);
    SolverTrial trial = referee.afresh().trial(given);
    if (!trial.verdict().isFailure()) {
      Note note = Note.EMPTY.with("file", file).with("shapes", given.shapes().size());
      String words = file + ": nothing to shrink, as the verdict is " + trial.verdict();
      console.print(
          json ? note.withAll(trial.comparison().facts()).json() : Table.printable(words));
      return SUCCESS;
    }
    SetupHint.of(referee, given, trial.comparison(), refereeOptions.limits(input))
        .ifPresent(advice -> console.warn(advice.requireFormat().toString()));
    try (ShutdownSignal signal = new ShutdownSignal()) {
      ShrinkResult shrunk = shrink(new Shrinker(referee, limits::allows), trial, signal, console);
      Note origin = Note.EMPTY.with("input", file);
      Note smallest =
          saver.save(referee, confirmed(shrunk.smallest(), trial, referee, console), origin);
      Note worst =
          shrunk.worst().input().equals(shrunk.smallest().input())
              ? smallest
              : saver.save(referee, confirmed(shrunk.worst(), trial, referee, console), origin);
      if (json) {
        console.print(smallest.json().putObject("worst", worst.json()));
      } else if (worst.equals(smallest)) {
        console.print("Smallest and worst: " + FindingSaver.describe(smallest));
      } else {
        console.print("Smallest: " + FindingSaver.describe(smallest));
        console.print("Worst: " + FindingSaver.describe(worst));
      }
    }
    return saver.isBroken() ? REFUSED : FOUND_FAILURE;
  }

  private static SolverTrial confirmed(
      SolverTrial smaller, SolverTrial given, Referee referee, Console console) {
    Optional<SolverTrial> confirmed = referee.confirm(smaller);
    if (confirmed.isEmpty()) {
      console.warn("the smaller case does not fail in a new process, so the given one is kept");
    }
    return confirmed.orElse(given);
  }

  private static ShrinkResult shrink(
      Shrinker shrinker, SolverTrial trial, ShutdownSignal stop, Console console) {
    int vertices = trial.input().points().size();
    try (ProgressBar bar = new ProgressBar(console)) {
      return shrinker.shrink(
          trial,
          size -> {
            bar.show(1 - (double) size.vertices() / vertices, size.shapes() + " shapes left");
            return stop.isRaised();
          });
    }
  }
}
