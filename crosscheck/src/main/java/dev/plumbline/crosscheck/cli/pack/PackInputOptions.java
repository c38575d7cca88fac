package dev.plumbline.crosscheck.cli.pack;

import dev.plumbline.crosscheck.cli.option.FamilyOptions;
import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.LimitOptions;
import dev.plumbline.crosscheck.cli.option.ProblemOptions;
import dev.plumbline.crosscheck.cli.option.SolverOptions;
import dev.plumbline.crosscheck.cli.run.CampaignProgress;
import dev.plumbline.crosscheck.fuzz.Finding;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.pack.BreakingInputSearch;
import dev.plumbline.crosscheck.pack.PackInputs;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.pack.store.FolderLayout;
import dev.plumbline.crosscheck.pack.store.JtsXmlFile;
import dev.plumbline.crosscheck.pack.store.PackNotation;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which inputs go into a pack: the user's own, generated ones, and those that break a solver. */
final class PackInputOptions {
  private static final int USUAL_CASES = 20;
  private static final int MOST_CASES = 100_000;

  @Parameters(paramLabel = "FILE", description = "These inputs of your own get answers too.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--cases",
      paramLabel = "N",
      description = "Generate this many inputs. The default is 20, or none if you give your own.")
  private @Nullable Integer cases;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draw the cases from this seed. The default is 1.")
  private long seed = 1;

  @Option(names = "--wkt", description = "Write inputs as WKT, which lets polygons have holes.")
  private boolean wkt;

  @Mixin private LimitOptions limitOptions;
  @Mixin private FamilyOptions familyOptions;
  @Mixin private SolverOptions solverOptions;

  @Option(
      names = "--search",
      paramLabel = "N",
      description =
          "Try this many cases on the solver. The default is 20000, or 1000 if each case starts a process.")
  private @Nullable Long searchCases;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Derive the generated inputs from this file. You may repeat the option.")
  private List<String> from = new ArrayList<>();

  @Mixin private InputOptions input;

  /** Whether the layout is jts-xml, which implies WKT and two shapes. */
  private boolean forJts;

  /** The problem under the limits that were given. */
  Problem problem(ProblemOptions options) {
    Problem problem = options.problem(input);
    return problem.with(familyOptions.complete(limitOptions.orElse(problem.limits())));
  }

  Case read(String file, Problem problem, Console console) {
    return input.readExactly(file, problem.operation(), console);
  }

  /** Gathers the inputs, and notes in {@code origin} the options that shaped them. */
  PackInputs gather(
      Problem asked,
      FolderLayout layout,
      int threads,
      Map<String, String> origin,
      Console console) {
    forJts = layout == FolderLayout.JTS_XML;
    int count = cases != null ? cases : files.isEmpty() || !from.isEmpty() ? USUAL_CASES : 0;
    if (count < 0 || count > MOST_CASES) {
      throw new Refusal("--cases takes 0 to " + MOST_CASES + ", not " + count);
    }
    if (searchCases != null && (searchCases < 1 || !solverOptions.isGiven())) {
      throw new Refusal(
          "--search takes a number from 1 up, and needs --solver, --command or --source");
    }
    List<Case> samples = input.readSamples(from, console);
    boolean triangles = samples.stream().allMatch(InputLayout.TRIANGLES::holds);
    Limits fitted =
        count == 0 && !solverOptions.isGiven()
            ? asked.limits()
            : input.fitToTemplate(asked.limits(), asked.operation());
    Problem problem =
        asked.with(triangles || fitted.kind().isPresent() ? fitted : fitted.withKind(Kind.POLYGON));
    try (Solver solver = solver(problem, console)) {

      boolean readsWkt = solver.contract().layout().filter(InputLayout::holdsAnyShape).isPresent();
      PackNotation notation =
          wkt || forJts || readsWkt ? PackNotation.WKT : PackNotation.of(problem);
      if (problem.template().isPresent()
          && (notation.wkt() || input.restrict(Limits.NONE).boxes().isPresent())) {
        throw new Refusal(
            "--template lays out a pack's inputs, so it cannot go with inputs in WKT, or with --rbox");
      }
      origin.put("format", notation.toString());
      origin.put("seed", Long.toString(seed));
      origin.put("cases", Integer.toString(count));

      PackInputs inputs =
          new PackInputs(
              problem,
              notation,
              limitOptions.validator(problem.operation(), solverOptions.timeout()),
              count == 0 && !solverOptions.isGiven());
      input
          .group(files, problem.operation(), console)
          .forEach(file -> addOwn(file, layout, inputs, console));
      FamilyChoice families = familyOptions.families();
      note("family", families.only(), origin);
      note("skip-family", families.skipped(), origin);
      if (count > 0) {
        Generator generator = new Generator(inputs.limits(), problem.operation(), samples);
        inputs.addGenerated(generator, generator.families(families), count, seed);
      }
      if (solverOptions.isGiven()) {
        BreakingInputSearch search =
            new BreakingInputSearch(
                problem.with(inputs.limits()), solver, inputs.objections(), families, samples);
        long tries = searchCases != null ? searchCases : search.usualCases();
        origin.put("solver", String.join(" ", solver.contract().arguments()));
        origin.put("search", Long.toString(tries));
        addBreaking(search, tries, threads, inputs, console);
      }
      return inputs;
    }
  }

  private static void note(String option, List<Family> families, Map<String, String> origin) {
    if (!families.isEmpty()) {
      origin.put(option, families.stream().map(Family::toString).collect(Collectors.joining(",")));
    }
  }

  /** A command is tried on the very notation that the pack will give it. */
  private Solver solver(Problem problem, Console console) {
    return wkt || forJts
        ? solverOptions.solverReading(InputLayout.WKT, console)
        : solverOptions.solverFor(
            problem.limits().withKind(problem.limits().kind().orElse(Kind.TRIANGLE)),
            input,
            console);
  }

  private void addOwn(InputFiles group, FolderLayout layout, PackInputs inputs, Console console) {
    String file = group.toString();
    List<Case> held = input.readAll(group, console);
    Optional<byte[]> original =
        held.size() == 1 && !input.layers() ? bytes(file) : Optional.empty();
    for (Case each : held) {
      if (forJts) {
        JtsXmlFile.requireTwoShapes(file, each);
      }
      // A pack has no notation for boxes, so it holds their corners.
      Case corners = each.corners();
      if (!inputs.addOwn(group.names(), corners, original.flatMap(layout::admit))
          && original.isPresent()) {
        console.warn(file + ": is rewritten in the pack's notation, with the same shapes");
      }
    }
  }

  /** The file once more, unless it is a pipe, which cannot be read twice. */
  private static Optional<byte[]> bytes(String file) {
    try {
      return file.equals("-") || !Files.isRegularFile(Path.of(file))
          ? Optional.empty()
          : Optional.of(Files.readAllBytes(Path.of(file)));
    } catch (IOException e) {
      throw new Refusal(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private void addBreaking(
      BreakingInputSearch search, long tries, int threads, PackInputs inputs, Console console) {
    List<Finding> findings;
    try (CampaignProgress progress = new CampaignProgress(new ProgressBar(console), () -> false)) {
      findings = search.run(seed, tries, threads, progress);
    }
    if (findings.isEmpty()) {
      console.warn("none of " + tries + " cases broke the solver; --search tries more");
    }
    for (Finding finding : findings) {
      inputs.addBreaking(
          finding.trial().input(), finding.family(), search.solver().contract().name());
    }
  }
}
