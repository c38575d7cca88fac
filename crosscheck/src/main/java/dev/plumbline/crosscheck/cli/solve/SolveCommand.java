package dev.plumbline.crosscheck.cli.solve;

import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.OperationOption;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.OutputFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.explain.page.ResultPicture;
import dev.plumbline.crosscheck.fuzz.store.WholeFile;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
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
import dev.plumbline.exact.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the exact value of each file, or its result as a shape. */
@Command(name = "solve", description = "Prints the exact value, correctly rounded, or the shape.")
public final class SolveCommand implements Verb {
  private static final String GEOJSON = "geojson";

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

  @Option(
      names = "--fraction",
      description = "Print the value as p/q, and the --wkt shape exactly.")
  private boolean fraction;

  @Mixin private ShapeOptions shapes = new ShapeOptions();

  @Option(
      names = "--fill",
      paramLabel = "RULE",
      description = "even-odd or non-zero: take polygons that cross themselves.")
  private @Nullable String fill;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all processors.")
  private @Nullable Integer threads;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();

  /** The verb with every option at its default. */
  public static SolveCommand of(List<String> files) {
    SolveCommand command = new SolveCommand();
    command.files = files;
    return command;
  }

  @Override
  public int run(Console console) {
    Precision precision = precision();
    FillRule rule = fillRule();
    shapes.check(op.operation(), fraction, !(precision instanceof Precision.Usual), json);
    if (threads != null) {
      Refusal.requirePositive("--threads", threads);
    }
    List<InputFiles> inputs = input.group(files, op.operation(), console);
    OutputFile.requireUsable("--svg", shapes.svg(), inputs);
    if (shapes.svg() != null && input.multi()) {
      throw new Refusal("--svg shows one case, so it cannot go with --multi");
    }
    return EachFile.run(
        inputs,
        json,
        console,
        file -> {
          List<Case> cases = input.readAll(file, console, rule);
          for (int i = 0; i < cases.size(); i++) {
            String place = input.multi() ? "case " + (i + 1) + ": " : "";
            List<String> warnings = new ArrayList<>();
            Map<String, String> results;
            try (ProgressBar bar = new ProgressBar(console)) {
              results = solve(cases.get(i), precision, bar, warnings::add);
            } catch (Refusal | ArithmeticException e) {
              throw input.multi() ? new Refusal(place + e.getMessage(), e) : e;
            }
            warnings.forEach(warning -> console.warn(file + ": " + place + warning));
            String name = inputs.size() == 1 ? "" : Table.printable(file.toString()) + "\t";
            console.print(json ? object(file, i, results) : name + mostSpecific(results));
          }
          return SUCCESS;
        });
  }

  /** The results by their JSON keys, the most specific last. */
  private Map<String, String> solve(
      Case given, Precision precision, ProgressBar bar, Consumer<String> warn) {
    Overlay overlay = overlay(given, bar);
    if (!shapes.isWanted()) {
      return values(overlay, precision);
    }
    // The shape comes first, since it is refused at once if it is too large, and a value never is.
    ShapeText result = new ShapeText(overlay, op.operation(), warn);
    // Rounding and writing leave the other processors free to find the value.
    CompletableFuture<Map<String, String>> texts =
        CompletableFuture.supplyAsync(
            () -> texts(result, precision),
            Objects.equals(threads, 1) ? Runnable::run : SolveCommand::inBackground);
    boolean printsValue = json || !(shapes.wkt() || shapes.geojson());
    Map<String, String> results = printsValue ? values(overlay, precision) : new LinkedHashMap<>();
    results.putAll(await(texts));
    Path svg = shapes.svg();
    if (svg != null) {
      Shape drawn = result.shape(shapes.rounding().orElse(new Coordinates.Exact()));
      String caption = op.operation() + " of " + Numbers.plural(given.shapes().size(), "shape");
      WholeFile.write(svg, ResultPicture.svg(given, drawn, caption));
    }
    return results;
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "plumbline-text");
    thread.setDaemon(true);
    thread.start();
  }

  /** The result, or what was thrown in its place. */
  private static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private Map<String, String> values(Overlay overlay, Precision precision) {
    Map<String, String> values = new LinkedHashMap<>();
    ExactValue value = op.operation().measure(overlay);
    values.put("value", precision.text(value));
    if (fraction) {
      values.put("fraction", Numbers.quotient(value.toFraction(InputLimits.FRACTION_DIGITS)));
    }
    return values;
  }

  private Overlay overlay(Case given, ProgressBar bar) {
    Overlay overlay =
        given
            .overlay()
            .withMethod(method)
            .withEdgeLimit(InputLimits.RESULT_EDGES)
            .withProgress(share -> bar.show(share, "of the edges"));
    return threads == null ? overlay : overlay.withThreads(threads);
  }

  private Map<String, String> texts(ShapeText result, Precision precision) {
    Map<String, String> results = new LinkedHashMap<>();
    Optional<Coordinates> asked = shapes.rounding();
    if (shapes.wkt()) {
      Coordinates usual = fraction ? new Coordinates.Exact() : new Coordinates.LikeValue(precision);
      results.put("wkt", result.write(Notation.WKT, asked.orElse(usual)));
    }
    if (shapes.geojson()) {
      results.put(GEOJSON, result.write(Notation.GEOJSON, asked.orElse(new Coordinates.Doubles())));
    }
    return results;
  }

  private JsonLine object(InputFiles file, int index, Map<String, String> results) {
    JsonLine object = new JsonLine().put("file", file);
    if (input.multi()) {
      object.put("case", index + 1);
    }
    object.put("op", op.operation());
    results.forEach(
        (key, text) -> {
          if (key.equals(GEOJSON)) {
            object.putJson(key, text);
          } else {
            object.put(key, text);
          }
        });
    return object;
  }

  private static String mostSpecific(Map<String, String> results) {
    return List.copyOf(results.values()).get(results.size() - 1);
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
