package dev.plumbline.crosscheck.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.SolverRun;
import dev.plumbline.crosscheck.solver.jts.JtsSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs as a search runs them. The first number of each case tells them what to do. */
class SourceSolverTest {
  private static final String C =
      """
      #include <stdio.h>
      #include <stdlib.h>
      int runs, fork, way = scanf("%*d %d", &way) == 1 ? way : -1;
      int main() {
        if (way == 1) abort();
        while (way == 2) asm("");
        if (way == 3) return fputs("no way", stderr), 3;
        if (way == 9)
          puts("unreached");
        printf("%d", ++runs + way + fork);
      }
      """;
  private static final String JAVA =
      """
      import java.io.*;
      public class Main {
        static int runs, way = Integer.parseInt(new java.util.Scanner(System.in).skip("1\\\\s").next());
        public static void main(String[] args) throws Exception {
          if (way == 1) throw new IllegalStateException("no way");
          while (way == 2) Thread.sleep(9);
          if (way == 3) try { System.exit(3); } catch (Throwable e) { System.out.print(1); System.exit(0); }
          if (way == 9)
            System.out.println("unreached");
          PrintStream out = way == 4 ? new PrintStream(new FileOutputStream(FileDescriptor.out)) : System.out;
          Thread print = new Thread(() -> { out.print(++runs + way); out.close(); });
          if (way == 5) Runtime.getRuntime().addShutdownHook(print); else print.start();
          if (way == 6) {
            new Thread(() -> { for (long end = System.nanoTime() + 9000000000L; System.nanoTime() < end; ) System.err.print(""); }).start();
            print.join();
            Runtime.getRuntime().halt(0);
          }
        }
      }
      """;

  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Solver solver(String name, String text, String flags, Duration timeout)
      throws IOException {
    return Programs.of(
        new Sources(List.of(Files.writeString(folder.resolve(name), text)), flags, ""),
        timeout,
        warnings::add);
  }

  private static SolverRun run(Solver solver, int way) {
    return solver.run(
        CaseReader.parse("1 " + way + " 0 20 0 0 20"), Operation.UNION, outcome -> false);
  }

  private static List<Integer> features(SolverRun run) {
    return IntStream.range(0, run.coverage().size()).mapToObj(run.coverage()::feature).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "a.cpp, exit code 134 (signal 6), exit code 3: no way",
    "a.java, exit code 1: java.lang.IllegalStateException: no way, exit code 3"
  })
  void eachRunIsAsInANewProcessAndTellsItsLines(String name, String crash, String exit)
      throws IOException {
    boolean java = name.endsWith(".java");
    if (!java) {
      Programs.assumeClang();
    }
    try (Solver plain = solver(name, java ? JAVA : C, "", Programs.AMPLE)) {
      Solver search = plain.forSearch();
      List<SolverRun> runs =
          Stream.of(0, 1, 0, 3, 4, 5, 6, 7, 7).map(way -> run(search, way)).toList();
      assertThat(runs)
          .map(run -> run.outcome().text())
          .containsExactly("1", crash, "1", exit, "5", "6", "7", "8", "8");
      assertThat(features(runs.get(7)))
          .isEqualTo(features(runs.get(8)))
          .isNotEqualTo(features(runs.get(1)));
      List<CodeMap.Edge> edges = search.codeMap().orElseThrow().edges();
      Set<Integer> unreached =
          edges.stream().map(CodeMap.Edge::line).collect(Collectors.toCollection(HashSet::new));
      runs.forEach(
          run ->
              IntStream.range(0, run.coverage().size())
                  .forEach(i -> unreached.remove(edges.get(run.coverage().edge(i)).line())));
      assertThat(unreached).containsExactly(9);
      assertThat(edges).allMatch(edge -> edge.isOwn() && edge.file().endsWith(name));
      assertThat(search.afresh().codeMap()).isEmpty();
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aRunThatDoesNotEndIsATimeoutAndHarmsNoOther() throws IOException {
    try (Solver plain = solver("a.cpp", C, "", Duration.ofMillis(700))) {
      assertThat(Stream.of(0, 2, 0))
          .map(way -> run(plain.quick(), way).outcome().text())
          .containsExactly("1", "no answer in 0.7 s", "1");
    }
  }

  @Test
  void aProgramThatAnswersOtherwiseInAServerGetsProcessesOfItsOwn() throws IOException {
    String text =
        "#include <stdio.h>\n#include <stdlib.h>\nint main(void) { puts(getenv(\"PLUMBLINE_RUN\") ? \"none\" : \"200\"); }";
    try (Solver plain = solver("a.c", text, "", Programs.AMPLE)) {
      assertThat(Stream.of(0, 0, 0))
          .map(way -> run(plain.quick(), way).outcome().text())
          .containsOnly("200");
    }
    assertThat(warnings).singleElement().asString().contains("in two ways");
  }

  @Test
  void whatAJvmWouldNeverFlushIsLost() throws IOException {
    String text = "class Main { public static void main(String[] a) { System.out.write('0'); } }";
    try (Solver plain = solver("a.java", text, "", Programs.AMPLE)) {
      assertThat(run(plain.quick(), 0).outcome().text()).isEqualTo("no output");
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aStaticProgramCannotBeForkedAndStillRuns() throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "links statically");
    try (Solver plain = solver("a.cpp", C.replace("fork", "none"), "-static", Programs.AMPLE)) {
      assertThat(Stream.of(0, 4, 5, 6, 7))
          .map(way -> run(plain.quick(), way).outcome().text())
          .containsExactly("1", "5", "6", "7", "8");
    }
  }

  @Test
  void jtsCountsTheSameEdgesInItsFirstRunAsInLaterOnes() {
    Solver plain = new JtsSolver(AnswerForm.SHAPE);
    Solver search = plain.forSearch();
    Case input = CaseReader.parse("2 0 0 4 0 0 4 1 1 5 1 1 5");
    List<SolverRun> runs =
        Stream.generate(() -> search.run(input, Operation.UNION, outcome -> false))
            .limit(2)
            .toList();
    assertThat(features(runs.get(0))).hasSizeGreaterThan(500).isEqualTo(features(runs.get(1)));
    assertThat(runs.get(0).outcome()).isEqualTo(plain.solve(input, Operation.UNION));
  }
}
