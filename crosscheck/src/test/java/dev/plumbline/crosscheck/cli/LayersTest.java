package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as the operands of one case. */
class LayersTest {
  @TempDir Path folder;
  private Path a;
  private Path b;

  /** A is two squares that overlap, of area 6 in all. B has area 4, and half of it is in A. */
  @BeforeEach
  void writeLayers() throws IOException {
    a =
        Files.writeString(
            folder.resolve("a.wkt"),
            "POLYGON ((0 0, 2 0, 2 2, 0 2))\nPOLYGON ((1 0, 3 0, 3 2, 1 2))\n");
    b = Files.writeString(folder.resolve("b.txt"), "2\n2 0 4 0 4 2\n2 0 4 2 2 2\n");
  }

  @ParameterizedTest
  @CsvSource({"union, 8", "intersection, 2", "difference, 4", "xor, 6", "iou, 0.25", "depth, 1.25"})
  void eachFileIsOneShape(String op, String value) {
    assertThat(Run.of("solve", "--layers", "--op", op, a, b))
        .isEqualTo(new Run(0, value + "\n", ""));
    assertThat(Run.of("check", "--layers", "--json", "--solver", "jts", "--op", op, a, b).out())
        .contains("\"file\":\"" + a + ", " + b + "\"", "\"exact\":\"" + value + "\"", "agree")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "shrink", "explain"})
  void filesThatAreMeasuredApartGetOneWarning(String verb) {
    assertThat(Run.of(verb, "--op", "iou", a, b).err()).contains("--layers").hasLineCount(1);
    assertThat(Run.of(verb, "--op", "union", a, b).err()).isEmpty();
    assertThat(Run.of(verb, "--op", "iou", a).err()).isEmpty();
    assertThat(Run.of(verb, "--op", "iou", "--layers", a, b).err()).isEmpty();
  }

  @Test
  void shrinkAndExplainSeeOneCase() {
    Run shrunk = Run.of("shrink", "--layers", "--json", "--op", "xor", "--out", folder, a, b);
    assertThat(shrunk.out()).contains("\"shapes\":\"2\"", "\"exact\":\"6\"").hasLineCount(1);
    Path page = folder.resolve("page.html");
    assertThat(Run.of("explain", "--layers", "--op", "xor", "--html", page, a, b).exit()).isZero();
    assertThat(page).exists();
    assertThat(Run.of("explain", "--layers", "--svg", b, a, b).err()).contains("would overwrite");
  }

  @Test
  void aPackHoldsTheLayersAsOneInput() throws IOException {
    Path out = folder.resolve("pack");
    Run run = Run.of("pack", "--layers", "--wkt", "--op", "difference", "--out", out, a, b);
    assertThat(run.exit()).as(run.err()).isZero();
    try (Stream<Path> files = Files.list(out)) {
      assertThat(files.filter(file -> file.toString().endsWith(".ans")).toList())
          .singleElement()
          .satisfies(
              answer -> assertThat(answer).hasFileName("a-b.ans").content().startsWith("4.00"));
    }
    assertThat(Run.of("pack", "--verify", out).exit()).isZero();
  }

  @Test
  void aBadLayerIsNamed() {
    Path missing = folder.resolve("missing.wkt");
    assertThat(Run.of("solve", "--layers", a, missing).err())
        .startsWith("plumbline: " + missing + ": ");
    assertThat(Run.of("judge", "--layers", a, b).err()).contains("has no layers");
    assertThat(Run.of("solve", "--layers", "--multi", a).err()).contains("cannot go with --multi");
    assertThat(Run.of("solve", "--layers", "-", "-").err()).contains("only one of the layers");
  }
}
