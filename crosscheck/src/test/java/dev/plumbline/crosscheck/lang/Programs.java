package dev.plumbline.crosscheck.lang;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plumbline.crosscheck.explain.Diagnosis;
import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.lang.c.CLanguage;
import dev.plumbline.crosscheck.lang.c.Clang;
import dev.plumbline.crosscheck.lang.jvm.JavaLanguage;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerField;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.command.CommandSolver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Builds the programs of tests. */
public final class Programs {
  public static final Duration AMPLE = Duration.ofMinutes(2);

  private Programs() {}

  /** A solver that reads triangles. It is to have nothing to warn of. */
  public static SourceSolver of(String flags, Path... files) {
    return of(
        new Sources(List.of(files), flags, ""),
        AMPLE,
        warning -> {
          throw new AssertionError(warning);
        });
  }

  public static SourceSolver of(Sources sources, Duration timeout, Consumer<String> warnings) {
    Build build = sources.build(List.of(new CLanguage(), new JavaLanguage()));
    return new SourceSolver(
        new CommandSolver(
            sources.program(build.command()),
            InputLayout.TRIANGLES,
            AnswerField.WHOLE,
            timeout,
            Optional.empty(),
            Optional.empty(),
            false),
        build,
        warnings);
  }

  /** The cause of a solver's failure on one case. */
  public static Diagnosis diagnose(Solver solver, String input) {
    try (Referee referee = new Referee(solver, Operation.UNION, Tolerance.DEFAULT);
        Explainer explainer = new Explainer(referee, AMPLE)) {
      return explainer.diagnose(referee.trial(CaseReader.parse(input)));
    }
  }

  public static void assumeClang() {
    assumeTrue(!Clang.all().isEmpty(), "no clang");
  }
}
