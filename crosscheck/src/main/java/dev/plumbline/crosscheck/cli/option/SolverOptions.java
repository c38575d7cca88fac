package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.lang.Build;
import dev.plumbline.crosscheck.lang.CompileError;
import dev.plumbline.crosscheck.lang.SourceSolver;
import dev.plumbline.crosscheck.lang.Sources;
import dev.plumbline.crosscheck.lang.c.CLanguage;
import dev.plumbline.crosscheck.lang.jvm.JavaLanguage;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import dev.plumbline.crosscheck.solver.AnswerField;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.command.CommandSolver;
import dev.plumbline.crosscheck.solver.command.Program;
import dev.plumbline.crosscheck.solver.jts.JtsSolver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.floating.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which program is under test. */
public final class SolverOptions {
  private static final String NAMES = "double, double-stripes, double-sweep, double-clip or jts";

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "Test a built-in solver: jts, double, double-stripes, double-sweep or double-clip.")
  private @Nullable String name;

  @Option(
      names = "--eps",
      paramLabel = "E",
      description = "Set the tolerance inside the double solvers. The default is 1e-9.")
  private @Nullable Double eps;

  @Option(
      names = "--command",
      paramLabel = "CMD",
      description = "Test a shell command that reads a case, and prints a number or a shape.")
  private @Nullable String command;

  @Option(
      names = "--source",
      paramLabel = "FILE",
      description =
          "Build and test a whole program in C, C++ or Java. Plumbline can name its line at fault. Repeat this for each file.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--build-flags",
      paramLabel = "FLAGS",
      description = "Pass these flags to the compiler.")
  private String buildFlags = "";

  @Option(
      names = "--class-path",
      paramLabel = "JARS",
      description = "Give a Java program these jars.")
  private String classPath = "";

  @Option(
      names = "--stream",
      description =
          "Keep the program running. It reads one case a line, and answers one line for each.")
  private boolean stream;

  @Option(
      names = "--command-input",
      paramLabel = "LAYOUT",
      description =
          "Send cases as contest (the default), wkt or geojson. To fix one form of contest text, give triangles, quads, counted or boxes.")
  private InputLayout layout = InputLayout.CONTEST;

  @Option(
      names = "--answer-field",
      paramLabel = "N",
      description =
          "Take the Nth number that the program prints for its answer. The last one is -1.")
  private @Nullable Integer field;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = SecondsConverter.class,
      description = "Allow the program this long for one case. The default is 10.")
  private Duration timeout = Contract.DEFAULT_TIMEOUT;

  @Option(
      names = "--compare",
      paramLabel = "FORM",
      description =
          "Ask for a number or a shape. By default jts answers a number, and a program may answer either.")
  private @Nullable AnswerForm form;

  /** Whether a solver was named, by any flag. */
  public boolean isGiven() {
    return name != null || command != null || !sources.isEmpty();
  }

  /** Whether any flag says something of a solver. */
  boolean isMentioned() {
    return isGiven()
        || !(buildFlags + classPath).isEmpty()
        || eps != null
        || stream
        || form != null
        || field != null
        || !layout.equals(InputLayout.CONTEST);
  }

  /** Whether only a shape will do as an answer. */
  boolean wantsShape() {
    return form == AnswerForm.SHAPE;
  }

  /** A command gets one form for all cases within these limits, unless it is told another. */
  public Solver solverFor(Limits limits, InputOptions input, Console console) {
    return solverReading(layoutFor(limits, input), console);
  }

  /** The same beside a {@link #commandLike}, whose options a built-in solver does not refuse. */
  Solver solverBesideCommand(Limits limits, InputOptions input, Console console) {
    boolean isBuiltIn = command == null && sources.isEmpty() && (buildFlags + classPath).isEmpty();
    return isBuiltIn ? builtIn() : solverFor(limits, input, console);
  }

  /** Another command, which is run with the same options as the solver. */
  public Solver commandLike(String other, Limits limits, InputOptions input, Console console) {
    return running(Program.of(other), layoutFor(limits, input), console);
  }

  /** A template is also for reading files, so a program may get WKT or GeoJSON beside one. */
  InputLayout layoutFor(Limits limits, InputOptions input) {
    if (input.template().isPresent()
        && !layout.equals(InputLayout.CONTEST)
        && !layout.holdsAnyShape()) {
      throw new Refusal(
          "--template takes the place of --command-input " + layout + ", so leave that out");
    }
    InputLayout usual =
        limits.boxes().isPresent()
            ? InputLayout.BOXES
            : limits.kind().map(SolverOptions::layoutOf).orElse(InputLayout.CONTEST);
    return layout.equals(InputLayout.CONTEST) ? input.layout().orElse(usual) : layout;
  }

  private static InputLayout layoutOf(Kind kind) {
    return switch (kind) {
      case TRIANGLE -> InputLayout.TRIANGLES;
      case RECTANGLE, UPRIGHT -> InputLayout.QUADS;
      case CONVEX, POLYGON -> InputLayout.COUNTED;
    };
  }

  /** The solver, which gets its cases in this layout if it is a command. */
  public Solver solverReading(InputLayout input, Console console) {
    if (sources.isEmpty() && !(buildFlags + classPath).isEmpty()) {
      throw new Refusal(
          (buildFlags.isEmpty() ? "--class-path" : "--build-flags") + " needs --source");
    }
    if (command == null && sources.isEmpty()) {
      if (!layout.equals(InputLayout.CONTEST) || stream || field != null) {
        String flag = field != null ? "--answer-field" : "--command-input";
        throw new Refusal((stream ? "--stream" : flag) + " needs --command or --source");
      }
      return builtIn();
    }
    if (name != null || (command != null && !sources.isEmpty())) {
      throw new Refusal(
          "give either "
              + (name != null ? "--solver" : "--command")
              + " or "
              + (!sources.isEmpty() ? "--source" : "--command")
              + ", not both");
    }
    refuseEps(!sources.isEmpty() ? "your own program" : "a command");
    if (command != null) {
      if (command.isBlank()) {
        throw new Refusal("--command is empty");
      }
      return running(Program.of(command), input, console);
    }
    Sources given = new Sources(sources, buildFlags, classPath);
    Build build = build(given, console);
    return new SourceSolver(
        running(given.program(build.command()), input, console), build, console::warn);
  }

  private CommandSolver running(Program program, InputLayout input, Console console) {
    if (field != null && (field == 0 || wantsShape())) {
      throw new Refusal(
          wantsShape()
              ? "--answer-field picks a number, so it cannot go with --compare shape"
              : "--answer-field counts from 1, or backwards from -1");
    }
    AnswerField place = field == null ? AnswerField.WHOLE : new AnswerField(field);
    CommandSolver solver =
        new CommandSolver(
            program, input, place, timeout, Optional.ofNullable(form), Optional.empty(), false);
    return stream ? solver.streaming(console::warn) : solver;
  }

  /** How long the solver may take for one case. */
  public Duration timeout() {
    return timeout;
  }

  private static Build build(Sources given, Console console) {
    try {
      return ProgressBar.during(
          console,
          "building " + given.files().get(0),
          () -> given.build(List.of(new CLanguage(), new JavaLanguage())));
    } catch (CompileError e) {
      console.err().print(e.output().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
      throw e;
    }
  }

  private Solver builtIn() {
    String wanted = name == null ? "double" : name.toLowerCase(Locale.ROOT);
    if (wantsShape() && wanted.startsWith("double")) {
      throw new Refusal("the double solvers make no shapes; use --solver jts or --command");
    }
    double tolerance = eps != null ? eps : DoubleSolver.DEFAULT_EPS;
    if (!Double.isFinite(tolerance) || tolerance < 0) {
      throw new Refusal("--eps must be a finite number, and not negative");
    }
    return switch (wanted) {
      case "double" -> DoubleSolver.automatic(tolerance);
      case "double-stripes" -> DoubleSolver.of(Method.STRIPES, tolerance);
      case "double-sweep" -> DoubleSolver.of(Method.SWEEP, tolerance);
      // Reports use the second name where clip takes its route for convex shapes.
      case "double-clip", "double-convex" -> DoubleSolver.of(Method.CLIP, tolerance);
      case "jts" -> {
        refuseEps("jts");
        yield new JtsSolver(form != null ? form : AnswerForm.NUMBER);
      }
      default -> throw new Refusal("there is no solver '" + name + "'; choose " + NAMES);
    };
  }

  private void refuseEps(String solver) {
    if (eps != null) {
      throw new Refusal("--eps is for the double solvers, and cannot reach " + solver);
    }
  }
}
