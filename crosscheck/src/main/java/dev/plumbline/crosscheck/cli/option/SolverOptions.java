package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.CommandSolver;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.InputLayout;
import dev.plumbline.crosscheck.solver.JtsSolver;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.floating.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which program is under test. */
public final class SolverOptions {
  private static final String NAMES = "double, double-stripes, double-sweep, double-clip or jts";
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = NAMES + ". The default, double, is the sweep, or clip for large input.")
  private @Nullable String name;

  @Option(
      names = "--eps",
      paramLabel = "E",
      description = "The tolerance inside the double solvers (default 1e-9).")
  private @Nullable Double eps;

  @Option(
      names = "--command",
      paramLabel = "CMD",
      description = "Your own solver: a shell command that reads a case and prints one number.")
  private @Nullable String command;

  @Option(
      names = "--command-input",
      paramLabel = "LAYOUT",
      description =
          "What the command reads: contest (default), wkt, or one form of the contest format:"
              + " triangles, quads or counted.")
  private InputLayout layout = InputLayout.CONTEST;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = SecondsConverter.class,
      description = "For one run of the command (default 10).")
  private Duration timeout = DEFAULT_TIMEOUT;

  /** Whether a solver was named, by either flag. */
  public boolean isGiven() {
    return name != null || command != null;
  }

  Solver solver() {
    return solver(layout);
  }

  /** The solver for generated cases. A command gets one form for all, unless told another. */
  public Solver solverFor(Kind kind) {
    InputLayout ofKind =
        switch (kind) {
          case TRIANGLE -> InputLayout.TRIANGLES;
          case RECTANGLE -> InputLayout.QUADS;
          case CONVEX, POLYGON -> InputLayout.COUNTED;
        };
    return solver(layout == InputLayout.CONTEST ? ofKind : layout);
  }

  private Solver solver(InputLayout input) {
    if (command == null) {
      if (layout != InputLayout.CONTEST) {
        throw new Refusal("--command-input needs --command");
      }
      return builtIn(name == null ? "double" : name.toLowerCase(Locale.ROOT));
    }
    if (name != null) {
      throw new Refusal("give either --solver or --command, not both");
    }
    if (command.isBlank()) {
      throw new Refusal("--command is empty");
    }
    refuseEps("a command");
    return new CommandSolver(command, input, timeout);
  }

  private Solver builtIn(String wanted) {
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
        yield new JtsSolver();
      }
      default -> throw new Refusal("there is no solver '" + name + "'; choose " + NAMES);
    };
  }

  private void refuseEps(String solver) {
    if (eps != null) {
      throw new Refusal("--eps is for the double solvers, and cannot reach " + solver);
    }
  }

  /** The options that choose this very solver, defaults left out. */
  public static List<String> arguments(Solver solver) {
    List<String> words = new ArrayList<>();
    if (solver instanceof CommandSolver own) {
      words.addAll(List.of("--command", own.command()));
      if (own.layout() == InputLayout.COUNTED || own.layout() == InputLayout.WKT) {
        words.addAll(List.of("--command-input", own.layout().toString()));
      }
      if (!own.timeout().equals(DEFAULT_TIMEOUT)) {
        words.addAll(List.of("--timeout", own.seconds()));
      }
      return words;
    }
    words.addAll(List.of("--solver", solver.name()));
    if (solver instanceof DoubleSolver twin && twin.eps() != DoubleSolver.DEFAULT_EPS) {
      words.addAll(List.of("--eps", Numbers.shortest(twin.eps())));
    }
    return words;
  }
}
