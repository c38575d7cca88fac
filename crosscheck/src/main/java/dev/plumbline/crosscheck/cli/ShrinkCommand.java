package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.generate.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.shrink.Shrunk;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Trial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The smallest input that still fails. */
@Command(name = "shrink", description = "Makes a failing input as small as it can, and saves it.")
final class ShrinkCommand implements Verb {
  @Mixin private RefereeOptions refereeOptions;
  @Mixin private LimitOptions limitOptions;
  @Mixin private InputOptions input;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to save (default findings).")
  private Path out = Path.of("findings");

  @Option(names = "--json", description = "Print one JSON object for each file.")
  private boolean json;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Inputs; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  public int run(Console console) {
    if (!limitOptions.families().isEmpty()) {
      throw new Refusal("--family is for verbs that generate cases, and shrink does not");
    }
    Limits limits = limitOptions.limits();
    Referee referee =
        limits.kind().map(refereeOptions::refereeFor).orElseGet(refereeOptions::referee);
    Archive archive = new Archive(out, console);
    return EachFile.run(files, json, console, f -> shrink(f, referee, limits, archive, console));
  }

  private int shrink(String file, Referee any, Limits limits, Archive archive, Console console) {
    Case given = input.read(file, console);
    Optional<String> violation = limits.violation(given);
    if (violation.isPresent()) {
      throw new Refusal("breaks the case limits: " + violation.get());
    }
    Referee referee = any.chooseFor(given);
    Trial trial = referee.trial(given);
    if (!trial.verdict().isFailure()) {
      Note note = Note.EMPTY.with("file", file).with("shapes", given.shapes().size());
      String words = file + ": nothing to shrink, as the verdict is " + trial.verdict();
      console.print(
          json ? note.withAll(trial.comparison().facts()).json() : Table.printable(words));
      return FINE;
    }
    try (Interrupt interrupt = new Interrupt()) {
      Shrunk shrunk = shrink(new Shrinker(referee, limits::allows), trial, interrupt, console);
      Note origin = Note.EMPTY.with("input", file);
      Note smallest = archive.save(referee, shrunk.smallest(), origin);
      Note worst = archive.save(referee, shrunk.worst(), origin);
      if (json) {
        console.print(smallest.json().putObject("worst", worst.json()));
      } else if (worst.equals(smallest)) {
        console.print("Smallest and worst: " + Archive.describe(smallest));
      } else {
        console.print("Smallest: " + Archive.describe(smallest));
        console.print("Worst: " + Archive.describe(worst));
      }
    }
    return archive.isBroken() ? REFUSED : CAUGHT;
  }

  private static Shrunk shrink(Shrinker shrinker, Trial trial, Interrupt stop, Console console) {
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
