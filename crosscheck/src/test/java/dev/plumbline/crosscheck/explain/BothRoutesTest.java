package dev.plumbline.crosscheck.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.lang.Programs;
import dev.plumbline.crosscheck.lang.Sources;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shrink.Shrinker;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.floating.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The double core is explained through its observer, and again as a program under the shadow.
 * {@code -Dplumbline.findings=300} adds so many findings, and prints how their causes compare.
 */
class BothRoutesTest {
  private static final int FINDINGS = Integer.getInteger("plumbline.findings", 0);

  @TempDir private Path folder;

  @Test
  void everyFailingExampleHasOneCause() throws IOException {
    Path choice = folder.resolve("choice");
    String text = Files.readString(Path.of("src/test/resources/programs/Core.java.txt"));
    Path source =
        Files.writeString(
            folder.resolve("Core.java"), text.replace("(CHOICE", "(\"" + choice + "\""));
    String core = Method.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    List<Case> examples;
    try (Stream<Path> files = Files.list(Run.example("."))) {
      examples =
          files.filter(file -> file.toString().endsWith(".txt")).sorted().map(Run::read).toList();
    }
    Set<Cause> met = new HashSet<>();
    try (Solver program =
        Programs.of(new Sources(List.of(source), "", core), Programs.AMPLE, warning -> {})
            .quick()) {
      for (Operation operation : List.of(Operation.UNION, Operation.PERIMETER)) {
        Referee outside = new Referee(program, operation, Tolerance.DEFAULT);
        try (Explainer shadow = new Explainer(outside, Programs.AMPLE)) {
          for (Method method : Method.values()) {
            Files.writeString(choice, method.name() + " " + operation.name());
            Referee inside = outside.with(DoubleSolver.of(method, DoubleSolver.DEFAULT_EPS));
            Function<Case, List<Cause>> causes =
                input ->
                    List.of(
                        new Explainer(inside, Programs.AMPLE)
                            .explainWhole(input)
                            .diagnosis()
                            .cause(),
                        shadow.diagnose(outside.trial(input)).cause());
            for (Case input : examples) {
              if (inside.check(input).verdict() != Verdict.AGREE) {
                List<Cause> both = causes.apply(input);
                assertThat(both.get(0))
                    .as("%s %s of %s", method, operation, input)
                    .isEqualTo(both.get(1));
                met.add(both.get(0));
              }
            }
            if (FINDINGS > 0 && method != Method.CLIP && operation == Operation.UNION) {
              System.out.println(
                  method
                      + ": "
                      + findings(inside)
                          .collect(Collectors.groupingBy(causes, Collectors.counting())));
            }
          }
        }
      }
    }
    assertThat(met)
        .contains(Cause.TOLERANCE, Cause.DECISION, Cause.ARITHMETIC, Cause.INPUT_ROUNDING);
  }

  private static Stream<Case> findings(Referee referee) {
    Limits limits = Limits.NONE.withShapes(1, 3).withKind(Kind.TRIANGLE);
    Generator generator = new Generator(limits, referee.operation());
    List<Family> families = generator.families(FamilyChoice.ANY);
    return Stream.iterate(0, seed -> seed + 1)
        .map(seed -> referee.trial(generator.generate(families.get(seed % families.size()), seed)))
        .filter(trial -> trial.verdict().isFailure())
        .limit(FINDINGS)
        .map(trial -> new Shrinker(referee, limits::allows).shrink(trial).smallest().input());
  }
}
