package dev.plumbline.crosscheck.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.explain.Diagnosis;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs of several files, and builds that must not go stale. */
class BuildTest {
  private static final String FAR =
      "1 1000000001 1000000003 1000000004 1000000005 1000000002 1000000010";
  private static final String MAIN =
      """
      #include <stdio.h>
      double area(double *);
      int main(void) {
        double v[6];
        for (int i = scanf("%*d"); i < 6; i++) scanf("%lf", v + i);
        printf("%.17g", area(v));
      }
      """;
  private static final String AREA =
      """
      #include "unit.h"
      double area(double *v) {
        return (v[0] * v[3] - v[1] * v[2] + v[2] * v[5] - v[3] * v[4] + v[4] * v[1] - v[5] * v[0]) / UNIT;
      }
      """;

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String answer(Object... options) {
    Run run =
        Run.withInput(
            "1 0 0 4 0 0 3",
            Stream.concat(Stream.of("check", "--json", "-"), Stream.of(options)).toArray());
    return run.out().replaceAll("(?s).*\"answer\":\"([^\"]*)\".*", "$1") + run.err();
  }

  private void archive(int unit) throws IOException {
    write("unit.h", "#define UNIT " + unit);
    write("area.c", AREA);
    String line =
        "cd "
            + ShellLine.of(List.of(folder.toString()))
            + " && cc -c area.c && ar rcs libarea.a area.o";
    assertThat(CommandResult.of(line, Operation.UNION, "", Programs.AMPLE).failure()).isEmpty();
  }

  @Test
  void aSecondSourceIsInstrumentedAndFollowedWithItsHeaders() throws IOException {
    Programs.assumeClang();
    Path main = write("main.c", MAIN);
    Path area = write("area.c", AREA);
    for (int unit : List.of(1, 2)) {
      write("unit.h", "#define UNIT " + unit);
      assertThat(answer("--source", main, "--build-flags", area)).isEqualTo("" + 12 / unit);
    }
    assertThat(Programs.diagnose(Programs.of("", main, area), FAR).lines().get(0).place())
        .hasToString(area + ":3");
  }

  @Test
  void aNewHeaderThatHidesAnotherIsFollowed() throws IOException {
    Path other = Files.createDirectory(folder.resolve("other"));
    Path main = write("main.c", MAIN + AREA);
    for (int unit : List.of(1, 2)) {
      write(unit == 1 ? "other/unit.h" : "unit.h", "#define UNIT " + unit);
      assertThat(answer("--source", main, "--build-flags", "-I " + other))
          .isEqualTo("" + 12 / unit);
    }
  }

  @Test
  void anArchiveIsFollowedByTheBuildAndNamedByTheShadow() throws IOException {
    Programs.assumeClang();
    Path main = write("main.c", MAIN);
    String flags = "-L " + folder + " -larea";
    for (int unit : List.of(1, 2)) {
      archive(unit);
      assertThat(answer("--source", main, "--build-flags", flags)).isEqualTo("" + 12 / unit);
    }
    assertThat(Programs.diagnose(Programs.of(flags, main), FAR).reason())
        .contains("unexplained", "libarea.a");
  }

  @Test
  void aConstantInAFolderOfClassesIsFollowed() throws IOException {
    Path main =
        write(
            "a.java",
            "public class Main { public static void main(String[] a) { System.out.print(Twice.of(Lib.AREA)); } }");
    Path twice = write("b.java", "class Twice { static int of(int a) { return 2 * a; } }");
    Path classes = folder.resolve("classes");
    for (int area : List.of(5, 3)) {
      Path library = write("Lib.java", "class Lib { static final int AREA = " + area + "; }");
      ToolProvider.getSystemJavaCompiler()
          .run(null, null, null, "-d", classes.toString(), library.toString());
      assertThat(answer("--source", main, "--source", twice, "--class-path", classes))
          .isEqualTo("" + 2 * area);
    }
  }

  @Test
  void bothBuildsHaveOneStandardAndAreForAJudge() throws IOException {
    Programs.assumeClang();
    String text =
        """
        #include <stdio.h>
        template <class T> concept Any = true;
        int main() {
        #ifdef ONLINE_JUDGE
          printf("%ld", __cplusplus);
        #endif
        }
        """;
    Diagnosis found = Programs.diagnose(Programs.of("", write("new.cpp", text)), "1 0 0 4 0 0 3");
    assertThat(found.inCode().orElseThrow().evidence().get(0)).contains("it answers 202002");
  }

  @Test
  void whatClangRefusesIsQuoted() throws IOException {
    Programs.assumeClang();
    Path source =
        write("1. a.c", "int main(void) { int twice(int a) { return 2 * a; } return twice(1); }");
    Path report = folder.resolve("report.md");
    assertThat(
            Run.withInput(FAR, "explain", "--source", source, "--markdown", report, "-")
                .out()
                .replace('\n', ' '))
        .contains("clang refuses", "function definition is not allowed here")
        .doesNotContain("newer");
    assertThat(report).content().startsWith("1\\. a.c crashes");
  }

  @Test
  void fusedMultiplyAddIsFoundOutAndGetsItsLine() throws IOException {
    Programs.assumeClang();
    Path processor = Path.of("/proc/cpuinfo");
    assumeTrue(
        Files.exists(processor) && Files.readString(processor).contains(" fma "),
        "no fused multiply-add");
    String area =
        """
        double area(double *v) {
          return v[2] * v[3] - v[4] * v[5] != 0 ? 0 : (v[2] * v[2] - v[3] * v[3]) / 2;
        }
        """;
    Solver solver =
        Programs.of("-mfma -ffp-contract=fast", write("main.c", MAIN), write("fused.c", area));
    Diagnosis found = Programs.diagnose(solver, "1 0 0 0.7 0.1 0.1 0.7");
    assertThat(found.cause()).isEqualTo(Cause.DECISION);
    assertThat(found.lines().get(0).place().toString()).endsWith("fused.c:2");
    assertThat(found.inCode().orElseThrow().evidence().get(0))
        .startsWith("Fused multiply-add is what differs");
  }
}
