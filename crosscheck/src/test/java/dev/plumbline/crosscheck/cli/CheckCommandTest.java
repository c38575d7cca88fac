package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static final Path FLAT = Run.example("flat-triangle.txt");

  @ParameterizedTest
  @CsvSource({
    "negative-area.txt, double-sweep, wrong, 1",
    "sevenfold-area.txt, double-sweep, wrong, 1",
    "below-epsilon.txt, double-sweep, wrong, 1",
    "flat-triangle.txt, double-sweep, agree, 0",
    "negative-area.txt, double-stripes, agree, 0",
    "negative-area.txt, double-clip, agree, 0",
    "negative-area.txt, jts, agree, 0",
    "jts-empty-union.txt, jts, wrong, 1"
  })
  void judgesTheExamples(String file, String solver, String verdict, int exit) {
    Run run = Run.of("check", "--json", "--solver", solver, Run.example(file));
    assertThat(run.out())
        .contains("\"solver\":\"" + solver + "\"", "\"verdict\":\"" + verdict + "\"");
    assertThat(run.exit()).isEqualTo(exit);
  }

  @Test
  void printsATableThatNamesTheSolverThatRan() {
    Path file = Run.example("negative-area.txt");
    assertThat(Run.of("check", file).out())
        .isEqualTo(
            """
            file     %s
            op       union
            solver   double-sweep
            exact    1152059999.2037225646
            answer   -1151988000.796279
            error    -2.3E+9 (relative 2)
            verdict  wrong
            """
                .formatted(file));
  }

  @Test
  void aBadFileDoesNotStopTheRest() {
    Run run = Run.withInput("0\n", "check", "--json", "--op", "depth", "-", FLAT);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"error\":\"-: depth is undefined"),
            line -> assertThat(line).contains("\"verdict\":\"agree\""));
  }

  @ParameterizedTest
  @CsvSource({
    "--solver=cgal, --json, there is no solver 'cgal'",
    "--solver=jts, --command=cat, either --solver or --command",
    "--solver=jts, --eps=1, --eps is for the double solvers",
    "--eps=-1, --json, not negative",
    "--command=cat, --timeout=0, seconds",
    "--command=./no-such-solver, --timeout=50, the command cannot start"
  })
  void badUsageGetsOneLine(String first, String second, String cause) {
    Run run = Run.of("check", first, second, FLAT);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void thePythonExampleIsRightExceptOnSmallShapes() {
    assumeTrue(
        Run.of("check", "--command", "python3 -c 'print(8)'", FLAT).exit() == 0, "no Python");
    String command = "python3 " + Run.example("union_area.py");
    assertThat(
            List.of(
                "2 0 0 4 0 0 4 1 -1 5 2 1 5", "2 0 0 4e-6 0 0 4e-6 1e-6 -1e-6 5e-6 2e-6 1e-6 5e-6"))
        .map(input -> Run.withInput(input, "check", "--command", command, "-").exit())
        .containsExactly(0, 1);
  }
}
