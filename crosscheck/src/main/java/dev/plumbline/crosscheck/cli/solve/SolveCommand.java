package dev.plumbline.crosscheck.cli.solve;

import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.OperationOption;
import dev.plumbline.crosscheck.cli.option.ThreadsOption;
import dev.plumbline.crosscheck.cli.run.EachFile;
import dev.plumbline.crosscheck.cli.run.OutputFile;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.explain.page.ResultPicture;
import dev.plumbline.crosscheck.fuzz.store.WholeFile;
import dev.plumbline.crosscheck.io.CaseReader.Contents;
import dev.plumbline.crosscheck.io.GeometryText;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.JsonLine;
import dev.plumbline.crosscheck.report.Precision;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Method;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the exact value of each file, or its result as a shape. */
@Command(name = "solve", description = "Prints the exact value, correctly rounded, or the shape.")
public final class SolveCommand implements Verb {

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "These files hold the cases. A - stands for standard input.")
  private List<String> files = new ArrayList<>();

  @Mixin private OperationOption op = new OperationOption();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "Find the value by clip (the default), or by the plain and slow sweep or stripes.")
  private Method method = Method.CLIP;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Print this many significant digits. The default is 20.")
  private @Nullable Integer digits;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description = "Print this many places after the point instead.")
  private @Nullable Integer decimals;

  @Option(
      names = "--fraction",
      description = "Print the value as p/q, and the --wkt shape exactly.")
  private boolean fraction;

  @Mixin private ShapeOptions shapes = new ShapeOptions();

  @Option(
      names = "--pairs",
      description =
          "Measure each overlapping pair of shapes, one from each of two files, or both from a single file.")
  private boolean pairs;

  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();

  /** For the parser to fill in. */
  public SolveCommand() {}

  SolveCommand(
      List<String> files,
      OperationOption op,
      InputOptions input,
      ShapeOptions shapes,
      boolean json) {
    this.files = files;
    this.op = op;
    this.input = input;
    this.shapes = shapes;
    this.json = json;
  }

  @Override
  public int run(Console console) {
    Precision precision = precision();
    shapes.check(op.operation(), fraction, !(precision instanceof Precision.Usual), json);
    // A bad count is refused once, and not for each file.
    input.shareAmong(threads.count());
    if (threads.count() > 1 && shapes.isWanted()) {
      inBackground(() -> WarmUp.run(op.operation()));
    }
    if (pairs) {
      requirePairable();
      List<InputFiles> both = List.of(new InputFiles(files));
      return EachFile.run(both, json, console, file -> solvePairs(file, precision, console));
    }
    List<InputFiles> inputs = input.group(files, op.operation(), console);
    OutputFile.requireUsable("--svg", shapes.svg(), inputs);
    if (shapes.svg() != null && input.multi()) {
      throw new Refusal("--svg shows one case, so it cannot go with --multi");
    }
    return EachFile.run(
        inputs, json, console, file -> solveCases(file, inputs.size() > 1, precision, console));
  }

  private int solveCases(InputFiles file, boolean named, Precision precision, Console console) {
    Contents contents = input.readExactly(file, shapes.svg() != null, console);
    List<Case> cases = shapes.svg() != null ? List.of(contents.single()) : contents.cases();
    boolean numbered = input.multi() || cases.size() > 1;
    for (int i = 0; i < cases.size(); i++) {
      String place = numbered ? "case " + (i + 1) + ": " : "";
      Solution solution = solve(file, place, cases.get(i), precision, console);
      JsonLine object = new JsonLine().put("file", file);
      if (numbered) {
        object.put("case", i + 1);
      }
      String name = named ? Table.printable(file.toString()) + "\t" : "";
      print(solution, object, name, console);
    }
    return SUCCESS;
  }

  private void requirePairable() {
    if (files.size() > 2) {
      throw new Refusal("--pairs takes one file or two, not " + files.size());
    }
    if (input.layers() || input.multi() || shapes.svg() != null) {
      throw new Refusal(
          "--pairs makes a case of each pair, so it cannot go with --layers, --multi or --svg");
    }
    if (Collections.frequency(files, "-") > 1) {
      throw new Refusal("standard input can be only one of the files");
    }
  }

  private int solvePairs(InputFiles both, Precision precision, Console console) {
    List<List<Shape>> sides = new ArrayList<>();
    for (InputFiles file : input.group(files)) {
      sides.add(input.readExactly(file, true, console).single().shapes());
    }
    List<Shape> first = sides.get(0);
    List<Shape> second = sides.get(sides.size() - 1);
    PairFinder finder = new PairFinder(second);
    for (int a = 0; a < first.size(); a++) {
      for (int b : finder.overlapping(first.get(a), sides.size() == 1 ? a + 1 : 0)) {
        Case pair = Case.of(List.of(first.get(a), second.get(b)));
        String place = "shapes " + (a + 1) + " and " + (b + 1) + ": ";
        Solution solution = solve(both, place, pair, precision, console);
        JsonLine object = new JsonLine().put("file", both).put("a", a + 1).put("b", b + 1);
        print(solution, object, (a + 1) + "\t" + (b + 1) + "\t", console);
      }
    }
    return SUCCESS;
  }

  /** Solves one case, whose place in the file starts its warnings and its refusal. */
  private Solution solve(
      InputFiles file, String place, Case given, Precision precision, Console console) {
    List<String> warnings = new ArrayList<>();
    Solution solution;
    try (ProgressBar bar =
        pairs
            ? new ProgressBar(console)
            : ProgressBar.ticking(
                console, "solving by " + method.name().toLowerCase(Locale.ROOT))) {
      solution = solve(given, precision, bar, warnings::add);
    } catch (Refusal | ArithmeticException e) {
      throw place.isEmpty() ? e : new Refusal(place + e.getMessage(), e);
    }
    warnings.forEach(warning -> console.warn(file + ": " + place + warning));
    return solution;
  }

  private Solution solve(Case given, Precision precision, ProgressBar bar, Consumer<String> warn) {
    Overlay overlay = overlay(given, bar);
    if (!shapes.isWanted()) {
      return new Solution(values(overlay, precision), Map.of());
    }
    // The shape comes first, since it is refused at once if it is too large, and a value never is.
    ShapeText result = new ShapeText(overlay, op.operation(), threads.count(), warn);
    // Rounding and writing leave the other processors free to find the value.
    CompletableFuture<Map<Notation, GeometryText>> texts =
        CompletableFuture.supplyAsync(
            () -> texts(result, precision),
            threads.count() == 1 ? Runnable::run : SolveCommand::inBackground);
    boolean printsValue = json || !(shapes.wkt() || shapes.geojson());
    Solution solution =
        new Solution(printsValue ? values(overlay, precision) : Map.of(), WorkerPool.result(texts));
    Path svg = shapes.svg();
    if (svg != null) {
      Shape drawn = result.shape(shapes.rounding().orElse(new Coordinates.Exact()));
      String caption = op.operation() + " of " + Numbers.plural(given.shapes().size(), "shape");
      WholeFile.write(svg, ResultPicture.svg(given, drawn, caption));
    }
    return solution;
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "plumbline-solve");
    thread.setDaemon(true);
    thread.start();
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
    return given
        .overlay()
        .withMethod(method)
        .withThreads(threads.count())
        .withEdgeLimit(InputLimits.RESULT_EDGES)
        .withProgress(share -> bar.show(share, "of the edges"));
  }

  private Map<Notation, GeometryText> texts(ShapeText result, Precision precision) {
    Map<Notation, GeometryText> results = new LinkedHashMap<>();
    Optional<Coordinates> asked = shapes.rounding();
    if (shapes.wkt()) {
      Coordinates usual = fraction ? new Coordinates.Exact() : new Coordinates.LikeValue(precision);
      results.put(Notation.WKT, result.write(Notation.WKT, asked.orElse(usual)));
    }
    if (shapes.geojson()) {
      results.put(
          Notation.GEOJSON,
          result.write(Notation.GEOJSON, asked.orElse(new Coordinates.Doubles())));
    }
    return results;
  }

  private void print(Solution solution, JsonLine object, String prefix, Console console) {
    if (json) {
      solution.printJson(object.put("op", op.operation()), console);
    } else {
      solution.print(prefix, console);
    }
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
}
