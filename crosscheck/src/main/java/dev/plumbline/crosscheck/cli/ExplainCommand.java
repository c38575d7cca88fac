package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.AnswerOption;
import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.RefereeOptions;
import dev.plumbline.crosscheck.cli.option.ThreadsOption;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.OutputFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.explain.page.Page;
import dev.plumbline.crosscheck.explain.page.Picture;
import dev.plumbline.crosscheck.explain.prose.JsonReport;
import dev.plumbline.crosscheck.explain.prose.MarkdownReport;
import dev.plumbline.crosscheck.explain.prose.TextReport;
import dev.plumbline.crosscheck.fuzz.store.WholeFile;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import dev.plumbline.crosscheck.verdict.Referee;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Why a solver's answer is wrong. */
@Command(
    name = "explain",
    description = {
      "Tells what makes a solver fail, names the line where it can, and draws the case.",
      "If you name no solver, it tests the built-in solver double."
    })
final class ExplainCommand implements Verb {
  @Mixin private RefereeOptions refereeOptions;
  @Mixin private AnswerOption answer;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with pictures.")
  private @Nullable Path html;

  @Option(names = "--svg", paramLabel = "FILE", description = "Also write the main picture alone.")
  private @Nullable Path svg;

  @Option(
      names = "--markdown",
      paramLabel = "FILE",
      description = "Also write a report to paste into an issue tracker.")
  private @Nullable Path markdown;

  @Option(names = "--json", description = "Print one JSON object for each file.")
  private boolean json;

  @Mixin private ThreadsOption threads;
  @Mixin private InputOptions input;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "These files hold the cases. A - stands for standard input.")
  private List<String> files = new ArrayList<>();

  private String separator = "";
  private Consumer<String> progress = words -> {};

  @Override
  public int run(Console console) {
    int most = threads.count();
    List<InputFiles> inputs = input.group(files, refereeOptions.operation(), console);
    Map<String, Path> outputs = new LinkedHashMap<>();
    Optional.ofNullable(html).ifPresent(file -> outputs.put("--html", file));
    Optional.ofNullable(svg).ifPresent(file -> outputs.put("--svg", file));
    Optional.ofNullable(markdown).ifPresent(file -> outputs.put("--markdown", file));
    OutputFile.requireUsable(outputs, inputs);
    try (Referee referee = answer.referee(refereeOptions, input, inputs, console);
        Explainer explainer =
            new Explainer(
                referee,
                refereeOptions.timeout(),
                input.restrict(refereeOptions.limits(input)),
                words -> progress.accept(words))) {
      return EachFile.run(
          inputs, json, console, file -> explain(file, referee, explainer, most, console));
    }
  }

  private int explain(
      InputFiles group, Referee referee, Explainer explainer, int most, Console console) {
    String file = group.toString();
    Case given = input.read(group, console);
    refereeOptions.requireLegal(given, input);
    Explanation found = during(console, "explaining", () -> explainer.explain(given));
    Explanation explanation =
        SetupHint.of(referee, given, found.comparison(), refereeOptions.limits(input))
            .map(advice -> found.inDoubt(advice.requireFormat().toString()))
            .orElse(found);
    console.print(
        json ? JsonReport.of(file, explanation) : separator + TextReport.of(file, explanation));
    separator = "\n";
    if (html != null) {
      WholeFile.write(
          html, during(console, "drawing the page", () -> Page.html(file, explanation, most)));
    }
    if (svg != null) {
      WholeFile.write(svg, Picture.svg(explanation));
    }
    boolean failed = explanation.comparison().verdict().isFailure();
    if (markdown != null && failed) {
      WholeFile.write(markdown, during(console, "reporting", () -> report(explanation, explainer)));
    } else if (markdown != null) {
      console.warn("there is no failure to report, so " + markdown + " is not written");
    }
    return failed ? FOUND_FAILURE : SUCCESS;
  }

  private <T> T during(Console console, String words, Supplier<T> work) {
    try (ProgressBar bar = ProgressBar.reminding(console, words)) {
      progress = bar::say;
      return work.get();
    }
  }

  private String report(Explanation first, Explainer explainer) {
    Referee referee = first.referee();
    ReportedCase reported =
        ReportedCase.of(referee, first.figure().input())
            .orElseThrow(
                () ->
                    new Refusal(
                        "does not fail in the digits that a double needs, so no report is written"));
    Explanation explanation =
        referee.asSent(reported.read()).equals(first.figure().input())
            ? first
            : explainer.explainWhole(reported.read());
    List<String> command = new ArrayList<>(List.of("plumbline", "check"));
    command.addAll(RefereeOptions.arguments(referee));
    // Of an answer, only the polygons are kept, so a line is quoted as it was typed.
    Optional<String> typed =
        answer
            .typed()
            .filter(
                text ->
                    AnswerParser.parse(text) instanceof Outcome.Geometry shape
                        && shape.parts().isEmpty());
    if (referee.solver().contract().isGiven()) {
      command.addAll(
          List.of(
              "--answer",
              first.comparison().outcome() instanceof Outcome.Answer given
                  ? typed.orElseGet(given::written)
                  : "NaN"));
    }
    command.addAll(reported.flags());
    command.add(reported.file());
    return MarkdownReport.of(
        explanation, reported.file(), reported.text(), ShellLine.of(command), Main.VERSION);
  }
}
