package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.RefereeOptions;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.explain.page.Page;
import dev.plumbline.crosscheck.explain.page.Picture;
import dev.plumbline.crosscheck.explain.prose.JsonReport;
import dev.plumbline.crosscheck.explain.prose.TextReport;
import dev.plumbline.crosscheck.fuzz.store.WholeFile;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Why a solver's answer is wrong. */
@Command(name = "explain", description = "Tells which comparison went wrong, and for which eps.")
final class ExplainCommand implements Verb {
  @Mixin private RefereeOptions refereeOptions;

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
    Explainer explainer = new Explainer(refereeOptions.referee());
    requireUsable("--html", html);
    requireUsable("--svg", svg);
    if (html != null && svg != null && isSameFile(html, svg)) {
      throw new Refusal("--html and --svg name the same file");
    }
    return EachFile.run(files, json, console, file -> explain(file, explainer, console));
  }

  private int explain(String file, Explainer explainer, Console console) {
    Explanation explanation = explainer.explain(input.read(file, console));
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

  private void requireUsable(String flag, @Nullable Path target) {
    if (target == null) {
      return;
    }
    if (files.size() > 1) {
      throw new Refusal(flag + " shows one case, and " + files.size() + " files were given");
    }
    if (Files.isDirectory(target)) {
      throw new Refusal(flag + " takes a file, and " + target + " is a folder");
    }
    if (isSameFile(target, Path.of(files.get(0)))) {
      throw new Refusal(flag + " would overwrite the input, " + target);
    }
    WholeFile.requireWritableFolder(target.toAbsolutePath().resolveSibling(""));
  }

  private static boolean isSameFile(Path a, Path b) {
    try {
      return Files.isSameFile(a.toAbsolutePath().normalize(), b.toAbsolutePath().normalize());
    } catch (IOException e) {
      return false; // One of them does not exist.
    }
  }
}
