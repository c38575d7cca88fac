package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.fuzz.FuzzCommandTest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShrinkCommandTest {
  private static final Path NEGATIVE = Run.example("negative-area.txt");

  @TempDir private Path out;

  @Test
  void savesTheSmallestAndTheWorstAndBothStillFail() {
    Run run = Run.of("shrink", "--json", "--integer", "--out", out, NEGATIVE);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("\"shapes\":\"2\"", "\"worst\":{");
    assertThat(FuzzCommandTest.values(run, "file"))
        .hasSize(2)
        .allSatisfy(file -> assertThat(Run.of("check", file).out()).endsWith("wrong\n"));
  }

  @Test
  void aCommandThatReadsQuadrilateralsIsNeverShownATriangle() {
    String square = "1\n0 0 9 0 9 9 0 9\n";
    Run run = Run.withInput(square, "shrink", "--json", "--command", "echo -1", "--out", out, "-");
    assertThat(Path.of(FuzzCommandTest.values(run, "file").get(0)))
        .content()
        .matches("1\n(\\S+\\s){8}");
  }

  @Test
  void aCaseThatPassesIsLeftAlone() {
    Run run = Run.of("shrink", "--out", out, Run.example("flat-triangle.txt"));
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("nothing to shrink");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aCaseOutsideTheLimitsIsRefused() {
    Run run = Run.of("shrink", "--range", "0..10", "--out", out, NEGATIVE);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("breaks the case limits", "outside 0..10");
  }
}
