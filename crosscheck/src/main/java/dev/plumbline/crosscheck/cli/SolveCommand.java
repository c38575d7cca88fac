package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.OperationOption;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.JsonLine;
import dev.plumbline.crosscheck.report.Precision;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.Method;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Region;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the exact value of each file. */
@Command(name = "solve", description = "Prints the exact value, correctly rounded.")
final class SolveCommand implements Verb {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Input files; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Mixin private OperationOption op = new OperationOption();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "clip (default), or the plain and slow sweep or stripes.")
  private Method method = Method.CLIP;

  @Option(names = "--digits", paramLabel = "N", description = "Significant digits (default 20).")
  private @Nullable Integer digits;

  @Option(names = "--decimals", paramLabel = "N", description = "Places after the point instead.")
  private @Nullable Integer decimals;

  @Option(names = "--fraction", description = "Print the value, or the --wkt region, in fractions.")
  private boolean fraction;

  @Option(names = "--wkt", description = "With --op intersection: print the convex region.")
  private boolean wkt;

  @Option(
      names = "--fill",
      paramLabel = "RULE",
      description = "even-odd or non-zero: measure polygons that cross themselves.")
  private @Nullable String fill;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all processors.")
  private @Nullable Integer threads;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();

  /** The verb with every option at its default. */
  static SolveCommand of(List<String> files) {
    SolveCommand command = new SolveCommand();
    command.files = files;
    return command;
  }

  @Override
  public int run(Console console) {
    Precision precision = precision();
    FillRule rule = fillRule();
    if (wkt && op.operation() != Operation.INTERSECTION) {
      throw new Refusal("--wkt prints a convex intersection, so it needs --op intersection");
    }
    if (threads != null) {
      Refusal.requirePositive("--threads", threads);
    }
    return EachFile.run(
        files,
        json,
        console,
        file -> {
          List<Case> cases = input.readAll(file, console, rule);
          for (int i = 0; i < cases.size(); i++) {
            try (ProgressBar bar = new ProgressBar(console)) {
              Map<String, String> results = solve(overlay(cases.get(i), bar), precision);
              bar.wipe();
              console.print(json ? object(file, i, results) : line(file, results));
            } catch (Refusal | ArithmeticException e) {
              throw input.multi() ? new Refusal("case " + (i + 1) + ": " + e.getMessage(), e) : e;
            }
          }
          return SUCCESS;
        });
  }

  private Overlay overlay(Case shapes, ProgressBar bar) {
    Overlay overlay =
        shapes.overlay().withMethod(method).withProgress(share -> bar.show(share, "of the edges"));
    return threads == null ? overlay : overlay.withThreads(threads);
  }

  /** The results by their JSON keys, the most specific last. */
  private Map<String, String> solve(Overlay overlay, Precision precision) {
    Map<String, String> results = new LinkedHashMap<>();
    ExactValue value = op.operation().measure(overlay);
    results.put("value", precision.text(value));
    if (fraction) {
      results.put("fraction", Numbers.quotient(value.toFraction(InputLimits.FRACTION_DIGITS)));
    }
    if (wkt) {
      Region region = region(overlay);
      results.put(
          "wkt",
          fraction
              ? CaseWriter.wkt(region)
              : CaseWriter.wkt(region, precision.coordinates(region)));
    }
    return results;
  }

  private static Region region(Overlay overlay) {
    try {
      return overlay.convexIntersection();
    } catch (IllegalArgumentException e) {
      throw new Refusal(e.getMessage() + "; without --wkt you get the area all the same", e);
    }
  }

  private String object(String file, int index, Map<String, String> results) {
    JsonLine object = new JsonLine().put("file", file);
    if (input.multi()) {
      object.put("case", index + 1);
    }
    object.put("op", op.operation());
    results.forEach(object::put);
    return object.toString();
  }

  private String line(String file, Map<String, String> results) {
    String result = List.copyOf(results.values()).get(results.size() - 1);
    return files.size() == 1 ? result : Table.printable(file) + "\t" + result;
  }

  private Precision precision() {
    if (digits != null && decimals != null) {
      throw new Refusal("give --digits or --decimals, not both");
    }
    if (decimals != null) {
      return new Precision.Decimals(inRange("--decimals", decimals, 0));
    }
    return digits != null
        ? new Precision.Digits(inRange("--digits", digits, 1))
        : new Precision.Usual();
  }

  private static int inRange(String flag, int value, int least) {
    if (value < least || value > InputLimits.DIGITS) {
      throw new Refusal(
          flag + " must be from " + least + " to " + InputLimits.DIGITS + ", not " + value);
    }
    return value;
  }

  private @Nullable FillRule fillRule() {
    if (fill == null) {
      return null;
    }
    return switch (fill) {
      case "even-odd" -> FillRule.EVEN_ODD;
      case "non-zero" -> FillRule.NON_ZERO;
      default -> throw new Refusal("--fill takes even-odd or non-zero, not '" + fill + "'");
    };
  }
}
