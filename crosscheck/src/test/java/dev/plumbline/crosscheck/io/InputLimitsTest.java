package dev.plumbline.crosscheck.io;

import static dev.plumbline.crosscheck.io.Solved.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.text.InputLimits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputLimitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1~0 0 ? 0 0 2",
        "x1,y1,x2,y2,x3,y3~0,0,?,0,0,2",
        "POLYGON ((0 0, ? 0, 0 2))",
        "{\"type\": \"Polygon\", \"coordinates\": [[[0, 0], [?, 0], [0, 2]]]}",
        "a = [(0, 0), (?, 0), (0, 2)]",
        "{type: 'Polygon', coordinates: [[[0, 0], [?, 0], [0, 2]]]}",
        "gsd:1~0 0 ? 0 0 2 0 1 ship 0",
        "v 0 0 0~v ? 0 0~v 0 2 0~f 1 2 3"
      })
  void boundsNumbersInEveryFormat(String form) {
    String longest = "3." + "0".repeat(InputLimits.NUMBER_LENGTH - 2);
    solve(form.replace("?", longest)).gives("3");
    solve(form.replace("?", longest + "0")).isRefused("over the limit of 10,000 characters");
    solve(form.replace("?", "7".repeat(5_000_000))).isRefused("10,000 characters");
    solve(form.replace("?", "1e999999999")).isRefused("'1e999999999' has an exponent over");
    solve(form.replace("?", "1e-5001")).isRefused("exponent over the limit of 5,000");
    solve(form.replace("?", "0x1p99999999999")).isRefused("exponent over the limit of 20,000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0 0 ? 1 30", "0,0,?,1,30", "[0, 0, ?, 1, 30]"})
  void boundsTheNumbersOfABox(String form) {
    String longest = "3." + "0".repeat(InputLimits.NUMBER_LENGTH - 2);
    solve(form.replace("?", longest), "--rbox mmcv").gives("3");
    solve(form.replace("?", longest + "0"), "--rbox mmcv").isRefused("10,000 characters");
    solve(form.replace("?", "1e-5001"), "--rbox mmcv").isRefused("exponent over the limit");
  }

  @Test
  void believesNoCount() {
    solve("2000000000~0 0 1 0 0 1~0 0 2 0 0 2~0 0 3 0 0 3")
        .isRefused("the count says 2000000000 shapes, but the file ends after 3 triangles");
    solve("1~2000000000 0 0 1 0 0 1", "--corners counted").isRefused("6 of 4000000000 numbers");
    solve("2000000000~0~0", "--multi").isRefused("the count says 2000000000 cases");
  }

  @Test
  void boundsNesting() {
    int deepest = InputLimits.NESTING - 1;
    String triangle = "POLYGON ((0 0, 4 0, 0 4))";
    solve("GEOMETRYCOLLECTION (".repeat(deepest) + triangle + ")".repeat(deepest)).gives("8");
    solve("GEOMETRYCOLLECTION (".repeat(100_000)).isRefused("100 levels of nesting");
    solve("010700000001000000".repeat(100_000)).isRefused("100 levels of nesting");
    solve("{\"a\":" + "[".repeat(100_000)).isRefused("100 levels of nesting");
    solve("[".repeat(100_000)).isRefused("expected a GeoJSON object");
    solve("[".repeat(100_000) + "1").isRefused("100 levels of nesting");
    solve("f(".repeat(100_000), "--format list").isRefused("100 levels of nesting");
    solve("MULTISURFACE (".repeat(100_000)).isRefused("100 levels of nesting");
    solve("POLYGON " + "(".repeat(100_000)).isRefused("expected a number");
    solve("(".repeat(100_000)).isRefused("-:1: ");
  }

  @Test
  void boundsVertices() {
    byte[] text = new byte[4 * InputLimits.VERTICES + 4];
    for (int i = 0; i < text.length; i++) {
      text[i] = (byte) (i % 2 == 0 ? '0' : ' ');
    }
    assertThatThrownBy(() -> new CaseReader(ReadOptions.DEFAULT).read("big", text))
        .hasMessage("big: over the limit of 20,000,000 vertices");
  }

  @Test
  void areTheOnesInTheManual() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "formats.md"));
    List<Integer> limits =
        List.of(
            InputLimits.NUMBER_LENGTH,
            InputLimits.EXPONENT,
            InputLimits.BINARY_EXPONENT,
            InputLimits.NESTING,
            InputLimits.VERTICES,
            InputLimits.FILE_BYTES,
            InputLimits.DIGITS,
            InputLimits.FRACTION_DIGITS);
    assertThat(manual)
        .containsSubsequence(
            limits.stream().map(limit -> String.format(Locale.ROOT, "| %,d |", limit)).toList());
  }
}
