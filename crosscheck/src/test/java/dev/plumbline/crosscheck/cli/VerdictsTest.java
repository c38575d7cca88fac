package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers that are easily misjudged, through the command line. */
class VerdictsTest {
  private static final String HOUSE_IN_THE_WORLD =
      "POLYGON ((0 0, 30 0, 30 20, 0 20)) POLYGON ((-2e7 -2e7, 2e7 -2e7, 2e7 2e7, -2e7 2e7))";
  private static final String FIELD = "POLYGON ((0 0, 9000 0, 9000 9000, 0 9000))";
  private static final String TWO_APART = "POLYGON ((0 0, 2 0, 0 2)) POLYGON ((5 0, 7 0, 5 2))";

  private static final String TOWNS =
      "POLYGON ((0 0, 1e4 0, 1e4 1e4, 0 1e4)) POLYGON ((1e7 1e7, 10010000 1e7, 1e7 10010000))";
  private static final String BOTH_TOWNS =
      "MULTIPOLYGON (((1e7 1e7, 10010000 1e7, 1e7 10010000)), ((0 0, 1e4 0, 1e4 1e4, 0 1e4)";
  private static final String SQUARES =
      "POLYGON ((0 0, 2 0, 2 2, 0 2)) POLYGON ((1 1, 3 1, 3 3, 1 3))";

  private static Run check(String input, String options, String answer) {
    List<String> words = new ArrayList<>(List.of(("check --json - " + options).strip().split(" ")));
    words.addAll(List.of("--answer", answer));
    return Run.withInput(input, words.toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        HOUSE_IN_THE_WORLD + " | --op intersection | 0 | wrong",
        HOUSE_IN_THE_WORLD + " | --op intersection | POLYGON EMPTY | wrong",
        HOUSE_IN_THE_WORLD + " | --op intersection | 600.0000000001 | agree",
        HOUSE_IN_THE_WORLD + " | --op iou | 0 | wrong",
        TOWNS
            + " | --op intersection | POLYGON ((5000 5000, 5000.001 5000, 5000 5000.001)) | wrong",
        TOWNS + " | --op intersection | null | agree",
        TOWNS + " | --op union | null | wrong",
        TOWNS + " | --op xor | " + BOTH_TOWNS + ")) | agree",
        TOWNS + " | --op xor | " + BOTH_TOWNS + ", (50 50, 50.01 50, 50 50.01))) | wrong",
        TOWNS + " | --op union | " + BOTH_TOWNS + "), ((-9 0, -9.01 0, -9 0.01))) | wrong",
        SQUARES + " | --op iou --as-float | 0.1428571492433548 | agree",
        SQUARES + " | --op iou --as-float | 0.14286 | wrong",
        SQUARES + " | --op iou --as-float --rel-tol 1e-9 --abs-tol 0 | 0.1428571492433548 | wrong",
        SQUARES + " | --op iou | 0.1428571492433548 | wrong",
        "POLYGON ((0 0, 1 0, 0 1)) POLYGON ((1 0, 0 1, 1 1)) | --op intersection --as-float | 6e-8 | agree",
        FIELD
            + " | --as-float | POLYGON ((0 0, 9000 0, 9000 9000, 0 9000), (50 50, 51 50, 50 51)) | wrong",
        FIELD + " | --require-valid | " + FIELD + " | invalid",
        "POLYGON ((0 0, 1 0, 0 1)) POLYGON ((1 0, 0 1, 1 1)) | --op intersection | 1e-16 | agree",
        FIELD
            + " | --snap 1 | POLYGON ((0 0, 9000 0, 9000 9000, 0 9000), (4000 4000, 4009 4000, 4000 4009)) | wrong",
        FIELD + " | --snap 1 | POLYGON ((0.5 0, 9000 0.9, 9000.7 9000, 0 9001)) | output-rounding",
        "POLYGON ((0 0, 99.5 0, 0 99.5)) POLYGON ((1e330 0, 1e330 1, 1e330 2)) | --snap 1 --tolerance 0 | POLYGON ((0 0, 100 0, 0 100)) | output-rounding",
        FIELD
            + " | --op union | POLYGON ((0 0, 9000 0, 9500 0, 9000 0, 9000 9000, 0 9000)) | agree",
        FIELD
            + " | --require-valid | POLYGON ((0 0, 9000 0, 9500 0, 9000 0, 9000 9000, 0 9000)) | invalid",
        TWO_APART + " | --op union | POLYGON ((0 0, 2 0, 0 2), (5 0, 7 0, 5 2)) | invalid",
        TWO_APART
            + " | --answer-fill even-odd --require-valid | POLYGON ((0 0, 2 0, 0 2), (5 0, 7 0, 5 2)) | agree",
        FIELD
            + " | --answer-fill non-zero | POLYGON ((1 1, 5 1, 1 5), (0 0, 9000 0, 9000 9000, 0 9000)) | agree",
        FIELD
            + " | --answer-fill even-odd | POLYGON ((1 1, 5 1, 1 5), (0 0, 9000 0, 9000 9000, 0 9000)) | wrong"
      })
  void givesTheVerdict(String input, String options, String answer, String verdict) {
    assertThat(check(input, options, answer).out()).contains("\"verdict\":\"" + verdict + "\"");
  }

  @Test
  void aSlightlyInvalidAnswerGainsAComplaintAndIsQuoted() {
    String spiked = "POLYGON ((0 0, 9000 0, 9500 0, 9000 0, 9000 9000, 0 9000, 0 0))";
    assertThat(check(FIELD, "", spiked).out())
        .contains("\"complaint\":\"a ring touches itself", "\"answer_wkt\":\"" + spiked);
    assertThat(check(FIELD, "", FIELD.replace("))", ", 0 0))")).out()).doesNotContain("complaint");
    assertThat(check(TWO_APART, "", "POLYGON ((0 0, 2 0, 0 2), (5 0, 7 0, 5 2))").out())
        .contains("--answer-fill")
        .doesNotContain("rings cross");
    assertThat(
            check(TWO_APART, "", "POLYGON ((0 0, 2 0, 0 2), (5 0, 7.01 0.01, 7.01 0, 5 2))").out())
        .contains("holes lie outside")
        .doesNotContain("rings cross");
  }

  @Test
  void anOpenRingIsInvalidInAFileTooAndIsQuotedOpen(@TempDir Path folder) throws IOException {
    String holed = "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2))";
    String json = "{\"type\": \"Polygon\", \"coordinates\": [%s]}";
    String rings = "[[0, 0], [9, 0], [0, 9], [0, 0]], [[1, 1], [2, 1], [1, 2]]";
    for (String answer : List.of(holed, json.formatted(rings))) {
      Path file = Files.writeString(folder.resolve("answer"), answer + " ".repeat(20_000));
      assertThat(check(holed, "--require-valid", file.toString()).out())
          .contains("\"invalid\"", "a ring is not closed", holed);
    }
    assertThat(check(holed, "--require-valid", "[" + rings + "]").exit()).isZero();
  }

  @Test
  void aRingThatCrossesItselfIsPointedToAFillRuleOnlyIfItCoversTheRightPoints() {
    String tips = "POLYGON ((0 0, 1 1, 0 2)) POLYGON ((2 0, 1 1, 2 2))";
    assertThat(check(tips, "", "POLYGON ((0 0, 2 2, 2 0, 0 2))").out())
        .contains("rings cross", "--answer-fill");
    assertThat(check(tips, "", "POLYGON ((0 0, 3 2, 3 0, 0 2))").out())
        .contains("rings cross")
        .doesNotContain("--answer-fill");
  }

  @Test
  void namesTheSnapThatWouldExcuseAFailureIfItIsSmall() {
    String near = "POLYGON ((0 0, 9000 0, 9000 9000.04, 0 9000.04))";
    assertThat(check(FIELD, "", near).out()).contains("\"excused_by_snap\":\"0.05\"");
    assertThat(check(FIELD, "--snap 0.05", near).exit()).isZero();
    assertThat(check(FIELD, "--snap 0.02", near).exit()).isOne();
    assertThat(check(FIELD, "", "POLYGON ((0 0, 9000 0, 0 9000))").out()).doesNotContain("snap");
  }

  @Test
  void anErrorThatIsNearlyAllInputRoundingIsCalledThat() {
    Run run =
        Run.withInput(
            "1 1e16 0 10000000000000003 0 1e16 1",
            "explain",
            "--json",
            "--abs-tol",
            0,
            "--answer",
            "2.001",
            "-");
    assertThat(run.out()).contains("\"verdict\":\"wrong\"", "\"cause\":\"input-rounding\"");
  }
}
