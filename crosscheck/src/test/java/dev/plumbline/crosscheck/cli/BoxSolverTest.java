package dev.plumbline.crosscheck.cli;

import static dev.plumbline.crosscheck.cli.fuzz.FuzzCommandTest.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solvers that are sent rotated boxes, or floats. */
class BoxSolverTest {
  /** Right only while the first box lies within the second. */
  private static final String FIRST_AREA = "awk 'NR == 2 { printf \"%.17g\", $3 * $4 }'";

  private static final String NESTED = "5 5 2 1 30\n5 5 8 8 30\n";

  @TempDir private Path folder;

  private Run run(String input, String verb, Object... more) {
    List<Object> words = new ArrayList<>(List.of(verb, "--json", "--op", "intersection"));
    words.addAll(List.of(more));
    return Run.withInput(input, words.toArray());
  }

  /** What the first run read. A wrong answer leads to more runs, on plain cases. */
  private String sent(String input, String... options) throws IOException {
    Path copy = folder.resolve("sent");
    Files.deleteIfExists(copy);
    List<Object> words =
        new ArrayList<>(List.of("-", "--command", "set -C; cat >" + copy + "; echo 2"));
    words.addAll(List.of(options));
    run(input, "check", words.toArray());
    return Files.readString(copy);
  }

  @Test
  void aCommandGetsTheFiveNumbersUnlessItAsksForCorners() throws IOException {
    assertThat(sent(NESTED, "--rbox=opencv")).isEqualTo("2\n" + NESTED);
    assertThat(sent("0.1 0 16777217 1 0", "--rbox=mmcv", "--as-float"))
        .isEqualTo("1\n0.100000001490116119384765625 0 16777216 1 0\n");
    assertThat(sent(NESTED, "--rbox=opencv", "--command-input=wkt"))
        .startsWith("POLYGON ((4.38397459621556")
        .doesNotContain("/");
  }

  @Test
  void shapesThatAreNoBoxesAreNotSentAsBoxes() {
    Run run = run("1 0 0 4 0 0 4", "check", "-", "--command-input=boxes", "--command", "echo 8");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--rbox");
  }

  @Test
  void rightForTheFiveNumbersAsDoublesIsInputRounding() {
    String apart = "1e17 0 64 1 0\n100000000000000001 0 64 1 0\n";
    assertThat(values(run(apart, "check", "-", "--rbox=opencv", "--answer=64"), "verdict"))
        .containsExactly("input-rounding");
  }

  @Test
  void shrinkingKeepsBoxesAndTheReplayReadsThem() throws IOException {
    String boxes = "15.25 17.5 9.125 4.75 33.3\n16.5 17.25 3.5 2.25 71.7\n15 17 90 90 1\n";
    Run run = run(boxes, "shrink", "-", "--rbox=opencv", "--command", FIRST_AREA, "--out", folder);
    Path file = Path.of(values(run, "file").get(0));
    assertThat(Files.readString(file)).matches("2\n(\\d( \\d){4}\n){2}");
    assertThat(values(run, "replay").get(0)).contains("--rbox opencv");
    assertThat(values(run("", "check", file, "--rbox=opencv", "--command", FIRST_AREA), "verdict"))
        .containsExactly("wrong");
  }

  @Test
  void fuzzDrawsBoxesAndItsReplayRoundsThemAlike() {
    Run run =
        run(
            "",
            "fuzz",
            "--rbox=detectron2",
            "--as-float",
            "--solver=double-sweep",
            "--tolerance=1e-12",
            "--cases=200",
            "--out",
            folder);
    assertThat(values(run, "family"))
        .contains("twin-boxes")
        .allMatch(name -> name.endsWith("-boxes") || name.equals("derived"));
    assertThat(values(run, "replay"))
        .isNotEmpty()
        .allMatch(line -> line.contains("--as-float --tolerance 1E-12 --rbox detectron2"));
    for (String file : values(run, "file")) {
      assertThat(
              run(
                      "",
                      "check",
                      file,
                      "--as-float",
                      "--rbox=detectron2",
                      "--solver=double-sweep",
                      "--tolerance=1e-12")
                  .exit())
          .isEqualTo(1);
    }
  }

  @Test
  void aShapeInFloatsGetsTheBandOfFloats() {
    String shapes = "2  0 0 3 0 0 1  0 0 1 0 1 1";
    String answer = "--answer=POLYGON ((0 0, 1 0, 1 0.66666669, 0.75 0.75))";
    assertThat(values(run(shapes, "check", "-", answer), "verdict")).containsExactly("wrong");
    assertThat(values(run(shapes, "check", "-", answer, "--as-float", "--tolerance=0"), "verdict"))
        .containsExactly("output-rounding");
  }

  @Test
  void aRepairUnderFloatsIsInFloats() throws IOException {
    String bowTie = "POLYGON ((0 0, 3 1, 3 0, 0 2, 0 0))";
    Case sent =
        CaseReader.parse(sent(bowTie, "--fill=even-odd", "--as-float", "--command-input=wkt"));
    assertThat(sent.roundedTo(NumberType.FLOAT)).isEqualTo(sent);
    assertThat(sent.shapes().get(0).polygons()).hasSize(2);
  }
}
