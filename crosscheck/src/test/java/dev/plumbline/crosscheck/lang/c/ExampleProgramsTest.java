package dev.plumbline.crosscheck.lang.c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plumbline.crosscheck.explain.Explainer;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.lang.Build;
import dev.plumbline.crosscheck.lang.SourceSolver;
import dev.plumbline.crosscheck.lang.Sources;
import dev.plumbline.crosscheck.lang.SystemCompiler;
import dev.plumbline.crosscheck.lang.jvm.JavaLanguage;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Experiment;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import dev.plumbline.crosscheck.solver.AnswerField;
import dev.plumbline.crosscheck.solver.command.CommandSolver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Programs that are right in exact arithmetic, on generated cases. -Dplumbline.cases=1000 runs
 * more.
 */
class ExampleProgramsTest {
  private static final int CASES = Integer.getInteger("plumbline.cases", 60);
  private static final Duration AMPLE = Duration.ofMinutes(2);

  @ParameterizedTest
  @CsvSource({
    "../examples/solutions/union.cpp, UNION, clang",
    "src/test/resources/programs/clip.cpp, INTERSECTION, clang",
    "src/test/resources/programs/clip.cpp, INTERSECTION, clang-19",
    "../examples/solutions/UnionArea.java, UNION, ''"
  })
  void theShadowPrintsWhatThePlainBuildDoesAndNeverFindsAFaultOfLogic(
      Path source, Operation operation, String clang) {
    Optional<SystemCompiler> compiler = SystemCompiler.find(List.of(clang));
    assumeTrue(clang.isEmpty() || compiler.isPresent(), "no " + clang);
    Sources sources = new Sources(List.of(source), "", "");
    Build build = sources.build(List.of(new CLanguage(), new JavaLanguage()));
    CommandSolver plain =
        new CommandSolver(
            sources.program(build.command()),
            InputLayout.TRIANGLES,
            AnswerField.WHOLE,
            AMPLE,
            Optional.empty(),
            Optional.empty(),
            false);
    Generator generator = new Generator(Limits.NONE.withShapes(2, 3), operation);
    List<Family> families = generator.families(FamilyChoice.ANY);
    List<Cause> causes = new ArrayList<>();
    try (Referee referee =
            new Referee(
                new SourceSolver(
                    clang.isEmpty() ? plain.streaming(warning -> {}) : plain, build, warning -> {}),
                operation,
                Tolerance.DEFAULT);
        Explainer explainer = new Explainer(referee, AMPLE);
        ShadowProgram shadow =
            build instanceof NativeProgram code
                ? NativeShadow.of(
                    code, Clang.emit(code, compiler.stream().toList()), operation, AMPLE)
                : build.shadowed(operation, AMPLE)) {
      for (int seed = 0; seed < CASES; seed++) {
        SolverTrial trial =
            referee.trial(generator.generate(families.get(seed % families.size()), seed));
        String text = InputLayout.TRIANGLES.write(trial.input());
        assertThat(shadow.run(text, Experiment.overruling(site -> false)).printed())
            .as(text)
            .isEqualTo(trial.comparison().outcome());
        if (trial.verdict().isFailure()) {
          causes.add(explainer.diagnose(trial).cause());
          assertThat(causes).as(text).doesNotContain(Cause.LOGIC, Cause.UNEXPLAINED);
        }
      }
    }
    assertThat(causes).isNotEmpty();
  }
}
