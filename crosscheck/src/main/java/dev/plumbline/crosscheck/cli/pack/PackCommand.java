package dev.plumbline.crosscheck.cli.pack;

import dev.plumbline.crosscheck.cli.option.ProblemOptions;
import dev.plumbline.crosscheck.cli.option.ThreadsOption;
import dev.plumbline.crosscheck.cli.run.ShutdownSignal;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.pack.FolderAudit;
import dev.plumbline.crosscheck.pack.PackInputs;
import dev.plumbline.crosscheck.pack.PackVerifier;
import dev.plumbline.crosscheck.pack.Packer;
import dev.plumbline.crosscheck.pack.VerifyResult;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.pack.store.FolderLayout;
import dev.plumbline.crosscheck.pack.store.PackFolder;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.JsonLine;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.report.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Makes a folder of tests, or checks one. */
@Command(
    name = "pack",
    description = {
      "Writes hard test inputs with exact answers, or verifies a folder of tests.",
      "If you name a solver, it also adds inputs that break that solver."
    })
public final class PackCommand implements Verb {
  private static final List<String> FOR_ANY_VERIFY = List.of("--verify", "--threads", "--json");
  private static final List<String> ONLY_FOR_MAKING =
      List.of(
          "--out",
          "--cases",
          "--seed",
          "--solver",
          "--command",
          "--source",
          "--from",
          "--accept",
          "--validator");

  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write to this folder, which must be new or empty. The default is pack.")
  private Path out = Path.of("pack");

  @Option(
      names = "--verify",
      paramLabel = "DIR",
      description =
          "Recompute a pack's answers. If the folder has no manifest, audit the answers in it.")
  private @Nullable Path verify;

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      description =
          "Lay the files out as plain (the default), oj, kattis-2025-09, kattis (the legacy format) or jts-xml.")
  private FolderLayout layout = FolderLayout.PLAIN;

  @Option(
      names = "--validator",
      description = "Add judge to a Kattis package, as its output validator.")
  private boolean validator;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description =
          "Write each answer with this many places. The default is 10, or what its size and the tolerance call for.")
  private @Nullable Integer decimals;

  @Mixin private ProblemOptions problemOptions;

  @Mixin private ThreadsOption threads;

  @Option(names = "--json", description = "Print the summary as one JSON object.")
  private boolean json;

  @Mixin private PackInputOptions inputOptions;

  private final String release;

  /** The verb of one release of Plumbline, which the manifest names. */
  public PackCommand(String release) {
    this.release = release;
  }

  @Override
  public int run(Console console) {

    Problem problem = inputOptions.problem(problemOptions);
    return verify != null
        ? verify(new PackFolder(verify), problem, console)
        : make(layout.adapt(problem), console);
  }

  private int make(Problem problem, Console console) {
    Packer packer =
        new Packer(
            layout,
            Optional.ofNullable(decimals),
            validator ? Optional.of(ownJar()) : Optional.empty());
    PackFolder folder = new PackFolder(out);
    folder.requireUsable();
    Map<String, String> origin = new LinkedHashMap<>();
    problemOptions.preset().ifPresent(preset -> origin.put("preset", preset.toString()));
    origin.put("layout", layout.toString());
    packer.decimals().ifPresent(places -> origin.put("decimals", places.toString()));
    PackInputs inputs = inputOptions.gather(problem, layout, threads.count(), origin, console);
    Packer.Pack pack =
        withWorkers(console, workers -> packer.pack(inputs, release, origin, workers));
    // Ctrl-C has to wait for the moment that writing takes, or a draft would stay behind.
    try (ShutdownSignal signal = new ShutdownSignal()) {
      if (!signal.isRaised()) {
        folder.write(pack.files());
      }
    }
    pack.warnings().forEach(console::warn);
    String breaking =
        pack.breaking() > 0 ? ", " + pack.breaking() + " made to break the solver" : "";
    console.print(
        json
            ? new JsonLine()
                .put("folder", out)
                .put("cases", pack.cases())
                .put("breaking", pack.breaking())
                .putArray("warnings", pack.warnings())
            : Table.printable(out + ": " + Numbers.plural(pack.cases(), "case") + breaking));
    return SUCCESS;
  }

  private byte[] ownJar() {
    if (!layout.isKattis()) {
      throw new Refusal("--validator needs --layout kattis-2025-09 or --layout kattis");
    }
    Path jar = Path.of(System.getProperty("java.class.path"));
    if (!Files.isRegularFile(jar)) {
      throw new Refusal("--validator copies plumbline.jar, so Plumbline has to run from that");
    }
    return PackFolder.read(jar);
  }

  private int verify(PackFolder folder, Problem problem, Console console) {
    ParseResult parsed = spec.commandLine().getParseResult();
    List<String> given = parsed.matchedOptionsSet().stream().map(OptionSpec::longestName).toList();
    if (!parsed.matchedPositionals().isEmpty()
        || given.stream().anyMatch(ONLY_FOR_MAKING::contains)) {
      throw new Refusal(
          "--verify checks one folder, and takes no files and none of " + ONLY_FOR_MAKING);
    }
    boolean pack = folder.hasManifest();
    if (pack && !FOR_ANY_VERIFY.containsAll(given)) {
      console.warn(folder.path() + " is verified by the options in its manifest, not those given");
    }
    VerifyResult found =
        withWorkers(
            console,
            workers ->
                pack
                    ? new PackVerifier(folder).run(workers)
                    : new FolderAudit(problem, file -> inputOptions.read(file, problem, console))
                        .run(folder, workers));
    if (json) {
      console.print(
          new JsonLine()
              .put("folder", folder.path())
              .putFlag("manifest", pack)
              .put("cases", found.cases())
              .putArray("faults", found.faults()));
    } else {
      found.faults().forEach(fault -> console.print(Table.printable(fault)));
      console.print(
          Table.printable(
              folder.path()
                  + ": "
                  + Numbers.plural(found.cases(), "case")
                  + (pack ? " recomputed" : " audited for --op " + problem.operation())
                  + (found.byOneMethod() > 0
                      ? ", " + found.byOneMethod() + " by one method only"
                      : "")
                  + ", "
                  + Numbers.plural(found.faults().size(), "fault")));
    }
    return found.faults().isEmpty() ? SUCCESS : FOUND_FAILURE;
  }

  private <T> T withWorkers(Console console, Function<WorkerPool, T> work) {
    try (ProgressBar bar = new ProgressBar(console)) {
      return work.apply(
          new WorkerPool(threads.count(), share -> bar.show(share, "computing exact answers")));
    }
  }
}
