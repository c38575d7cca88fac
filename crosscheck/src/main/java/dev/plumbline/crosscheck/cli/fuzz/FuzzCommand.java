package dev.plumbline.crosscheck.cli.fuzz;

import dev.plumbline.crosscheck.cli.option.FamilyOptions;
import dev.plumbline.crosscheck.cli.option.GivenOptions;
import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.RefereeOptions;
import dev.plumbline.crosscheck.cli.run.CampaignProgress;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.FindingSaver;
import dev.plumbline.crosscheck.cli.run.ShutdownSignal;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.explain.page.Gallery;
import dev.plumbline.crosscheck.fuzz.Baseline;
import dev.plumbline.crosscheck.fuzz.Campaign;
import dev.plumbline.crosscheck.fuzz.Plan;
import dev.plumbline.crosscheck.fuzz.self.CoreUnderTest;
import dev.plumbline.crosscheck.fuzz.self.SelfTest;
import dev.plumbline.crosscheck.fuzz.self.SelfTestCases;
import dev.plumbline.crosscheck.fuzz.store.FindingFolder;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.fuzz.store.WholeFile;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.JsonLine;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.verdict.Referee;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Generates cases, checks them, and shrinks the failures. */
@Command(
    name = "fuzz",
    description = {
      "Looks for inputs that break a solver, and shrinks them.",
      "If you name no solver, it tests the built-in solver double."
    })
public final class FuzzCommand implements Verb {
  @Spec private CommandSpec spec;
  @Mixin private RefereeOptions refereeOptions;
  @Mixin private PlanOptions planOptions;
  @Mixin private FamilyOptions familyOptions;

  @Option(
      names = "--from",
      paramLabel = "PATH",
      arity = "1..*",
      description = "Run the cases in these files and folders, and derive more from them.")
  private List<String> from = new ArrayList<>();

  @Option(
      names = "--baseline",
      paramLabel = "CMD",
      description = "Count no failure that this command, another version of the solver, has too.")
  private @Nullable String baseline;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Save findings in this folder. The default is findings.")
  private Path out = Path.of("findings");

  @Option(names = "--junit", paramLabel = "FILE", description = "Also write a JUnit report for CI.")
  private @Nullable Path junit;

  @Option(
      names = "--html",
      description = "Also explain each finding on a page, in the folder html under --out.")
  private boolean html;

  @Option(names = "--json", description = "Print the summary as one JSON object.")
  private boolean json;

  @Option(
      names = "--self",
      description = "Test the exact methods against each other, in the place of a solver.")
  private boolean self;

  @Option(names = "--list-families", description = "List the families of cases, and run nothing.")
  private boolean listFamilies;

  @Option(
      names = "--list-findings",
      description = "List the findings that are saved in --out, and run nothing.")
  private boolean listFindings;

  @Mixin private InputOptions input;

  @Override
  public int run(Console console) {
    if (listFamilies || listFindings) {
      return listFamilies ? listFamilies(console) : listFindings(console);
    }
    if (baseline != null && baseline.isBlank()) {
      throw new Refusal("--baseline is empty");
    }
    Plan plan = planOptions.plan();
    Samples samples = Samples.read(from, input, console);
    FindingSaver saver = new FindingSaver(out, refereeOptions.limitArguments(), console);
    if (junit != null) {
      WholeFile.requireWritableFolder(junit.toAbsolutePath().resolveSibling(""));
      if (Files.isDirectory(junit)) {
        throw new Refusal("--junit takes a file, and " + junit + " is a folder");
      }
    }
    if (self) {
      SelfTest test = selfTest(plan, samples.cases());
      return run(
          listener -> SelfReport.of(test, listener, saver, drawingArguments()),
          Optional.empty(),
          saver,
          console);
    }
    Limits limits = input.fitToTemplate(input.restrict(limits()), refereeOptions.operation());
    Limits sent = limits.withKind(limits.kind().orElseGet(samples::kind));
    try (Referee referee =
            baseline == null
                ? refereeOptions.refereeFor(sent, input, console)
                : refereeOptions.refereeBesideCommand(sent, input, console);
        Solver old =
            baseline == null ? null : refereeOptions.commandLike(baseline, sent, input, console);
        Explainer explainer =
            new Explainer(referee, refereeOptions.timeout(), limits, words -> {})) {
      Campaign campaign =
          Campaign.of(
              referee,
              Optional.ofNullable(old).map(referee::with).map(Baseline::new),
              limits,
              familyOptions.families(),
              samples.cases(),
              plan);
      samples.warnOfObstacles(campaign, limits, console);
      return run(
          listener -> CampaignRecorder.run(campaign, samples, listener, saver, explainer),
          Optional.of(explainer),
          saver,
          console);
    }
  }

  private Limits limits() {
    return familyOptions.complete(refereeOptions.limits(input));
  }

  private int run(
      Function<CampaignProgress, FuzzReport> work,
      Optional<Explainer> explainer,
      FindingSaver saver,
      Console console) {
    try (ShutdownSignal signal = new ShutdownSignal()) {
      CampaignProgress progress =
          new CampaignProgress(
              new ProgressBar(console), () -> signal.isRaised() || saver.isBroken());
      FuzzReport report;
      try (progress) {
        report = work.apply(progress);
      }
      console.print(json ? report.json().putFlag("interrupted", progress.interrupts()) : report);
      report.warnings().forEach(console::warn);
      if (progress.interrupts()) {
        console.warn("stopped early; the summary covers the cases that were finished");
      }
      if (junit != null) {
        report.junit().write(junit);
      }
      if (html && report instanceof CampaignReport finished) {
        writePages(finished, explainer.orElseThrow(), progress, console);
      }
      return saver.isBroken() ? REFUSED : report.failures() > 0 ? FOUND_FAILURE : SUCCESS;
    }
  }

  private void writePages(
      CampaignReport report, Explainer explainer, CampaignProgress progress, Console console) {
    Gallery gallery =
        new Gallery(explainer, out.resolve("html"), report.campaign().plan().threads());
    Stream.concat(report.findings().stream(), report.worst().stream())
        .takeWhile(saved -> !progress.interrupts())
        .forEach(s -> gallery.add(Path.of(s.note().get("file")), s.finding().trial().input()));
    console.warn("the pages start at " + gallery.writeIndex(report.causeLines()));
  }

  private SelfTest selfTest(Plan plan, List<Case> samples) {
    if (html) {
      throw new Refusal("--html explains a solver's findings, so it cannot go with --self");
    }
    if (refereeOptions.namesSolver() || baseline != null) {
      throw new Refusal(
          "--self tests the exact core, so it takes no --solver, --command or --source, and no --baseline");
    }
    SelfTestCases source =
        new SelfTestCases(limits(), refereeOptions.operations(), familyOptions.families(), samples);
    return new SelfTest(CoreUnderTest.EXACT, source, plan);
  }

  /** The options that were given, without those that only say which cases to run or where to. */
  private List<String> drawingArguments() {
    List<String> others =
        List.of("--cases", "--time", "--shard", "--threads", "--junit", "--json", "--self");
    return GivenOptions.of(spec).words(flag -> !others.contains(flag));
  }

  private int listFamilies(Console console) {
    Table table = new Table();
    for (Family family : Family.values()) {
      table.row(family, family.description());
      if (json) {
        console.print(new JsonLine().put("family", family).put("provokes", family.description()));
      }
    }
    if (!json) {
      console.print(table);
    }
    return SUCCESS;
  }

  private int listFindings(Console console) {
    FindingFolder folder = new FindingFolder(out);
    return EachFile.run(
        folder.notes().stream().map(note -> InputFiles.of(note.toString())).toList(),
        json,
        console,
        file -> {
          Note note = folder.read(Path.of(file.toString()));
          if (Files.exists(Path.of(note.get("file")))) {
            console.print(json ? note.json() : FindingSaver.describe(note));
          }
          return SUCCESS;
        });
  }
}
