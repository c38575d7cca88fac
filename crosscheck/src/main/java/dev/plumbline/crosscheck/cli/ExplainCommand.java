package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.AnswerOption;
import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.RefereeOptions;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.OutputFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.explain.page.Page;
import dev.plumbline.crosscheck.explain.page.Picture;
import dev.plumbline.crosscheck.explain.prose.JsonReport;
import dev.plumbline.crosscheck.explain.prose.TextReport;
import dev.plumbline.crosscheck.fuzz.store.WholeFile;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.verdict.Referee;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Why a solver's answer is wrong. */
@Command(name = "explain", description = "Tells what makes a solver fail, and draws it.")
final class ExplainCommand implements Verb {
  @Mixin private RefereeOptions refereeOptions;
  @Mixin private AnswerOption answer;

  @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with pictures.")
  private @Nullable Path html;

  @Option(names = "--svg", paramLabel = "FILE", description = "Also write the main picture alone.")
  private @Nullable Path svg;

  @Option(names = "--json", description = "Print one JSON object for each file.")
  private boolean json;

  @Mixin private InputOptions input;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Inputs; - is standard input.")
  private List<String> files = new ArrayList<>();

  private String separator = "";

  @Override
  public int run(Console console) {
    List<InputFiles> inputs = input.group(files, refereeOptions.operation(), console);
    OutputFile.requireUsable("--html", html, inputs);
    OutputFile.requireUsable("--svg", svg, inputs);
    if (html != null && svg != null && OutputFile.isSame(html, svg)) {
      throw new Refusal("--html and --svg name the same file");
    }
    try (Referee referee = answer.referee(refereeOptions, input, inputs, console)) {
      Explainer explainer = new Explainer(referee);
      return EachFile.run(inputs, json, console, file -> explain(file, explainer, console));
    }
  }

  private int explain(InputFiles group, Explainer explainer, Console console) {
    String file = group.toString();
    Case given = input.read(group, console);
    Explanation explanation =
        ProgressBar.during(console, "explaining", () -> explainer.explain(given));
    console.print(
        json ? JsonReport.of(file, explanation) : separator + TextReport.of(file, explanation));
    separator = "\n";
    if (html != null) {
      WholeFile.write(html, Page.html(file, explanation));
    }
    if (svg != null) {
      WholeFile.write(svg, Picture.svg(explanation));
    }
    return explanation.comparison().verdict().isFailure() ? FOUND_FAILURE : SUCCESS;
  }
}
