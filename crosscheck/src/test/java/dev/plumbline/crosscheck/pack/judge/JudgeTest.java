package dev.plumbline.crosscheck.pack.judge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  @TempDir Path dir;
  private Path input;
  private Path answer;

  /** The area is 8, so a tolerance of 1e-6 allows 8e-6 either way. */
  @BeforeEach
  void writeOneTriangle() throws IOException {
    input = write("in", "1\n0 0 4 0 0 4\n");
    answer = write("ans", "8.0000000000\n");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource({
    "8, 0, 42, ok",
    "' \t+8. ', 0, 42, ok",
    "\uFEFF.8E+001, 0, 42, ok",
    "8.000008, 0, 42, ok",
    "7.999992, 0, 42, ok",
    "8.00000800000000000000000001, 1, 43, wrong answer",
    "-8, 1, 43, wrong answer",
    "1e9999, 1, 43, wrong answer",
    "'', 2, 43, wrong output format",
    "nan, 2, 43, wrong output format",
    "inf, 2, 43, wrong output format",
    "8 8, 2, 43, wrong output format",
    "16/2, 2, 43, wrong output format",
    "0x8, 2, 43, wrong output format",
    "'8,0', 2, 43, wrong output format",
    "\u0668, 2, 43, wrong output format",
    "1e999999999, 2, 43, wrong output format"
  })
  void verdicts(String output, int testlib, int kattis, String words) throws IOException {
    Run run = Run.of("judge", "--preset", "triangle-union", input, write("out", output), answer);
    assertThat(run.exit()).isEqualTo(testlib);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith(words + " ").hasLineCount(1);
    Run validator =
        Run.withInput(
            output, "judge", "--kattis", input, answer, dir + "/", "float_tolerance", "1e-6");
    assertThat(validator.exit()).isEqualTo(kattis);
    assertThat(dir.resolve("judgemessage.txt")).hasContent(run.err());
  }

  @Test
  void theMeasureIsTheExactValueAndNotTheAnswer() throws IOException {
    Path high = write("high", "8.000007");
    assertThat(Run.withInput("7.999993", "judge", "--tolerance=1e-6", input, "-", high).exit())
        .isZero();
    assertThat(Run.withInput("8.000009", "judge", "--tolerance=1e-6", input, "-", high).exit())
        .isOne();
  }

  @Test
  void aWrongAnswerFileIsTheJudgesFailureWhateverTheOutput() throws IOException {
    Path wrong = write("wrong", "9");
    for (String output : new String[] {"8", "9", "nan"}) {
      Run run = Run.withInput(output, "judge", input, "-", wrong);
      assertThat(run.exit()).isEqualTo(3);
      assertThat(run.err()).startsWith("FAIL the jury's answer").contains("expected 8, found 9");
    }
    assertThat(Run.withInput("8", "judge", "--kattis", input, wrong, dir).exit()).isEqualTo(3);
    assertThat(Files.readString(dir.resolve("judgemessage.txt"))).startsWith("FAIL");
    assertThat(Run.withInput("8", "judge", "--kattis", input, write("blank", ""), dir).exit())
        .isEqualTo(42);
  }

  @Test
  void badUsageAndBadInputAreTheJudgesFailure() throws IOException {
    Path missing = dir.resolve("missing");
    Object[][] calls = {
      {"judge"},
      {"judge", input},
      {"judge", "--nonsense", input, answer},
      {"judge", "--preset", "nonsense", input, answer},
      {"judge", input, answer, answer, "-appes"},
      {"judge", missing, answer},
      {"judge", input, answer, missing},
      {"judge", write("bad", "1\n0 0"), answer},
      {"judge", "--op", "depth", write("none", "0"), answer},
      {"judge", "--kattis", input, answer},
      {"judge", "--kattis", input, answer, missing},
      {"judge", "--kattis", input, answer, dir, "float_tolerance"},
      {"judge", "--kattis", input, answer, dir, "nonsense"}
    };
    for (Object[] call : calls) {
      Run run = Run.withInput("8", call);
      assertThat(run.exit()).as(run.err()).isEqualTo(3);
      assertThat(run.err()).hasLineCount(1).doesNotContain("internal error");
    }
  }

  @Test
  void aMissingOrEndlessOutputIsTheContestantsFault() {
    assertThat(Run.of("judge", input, dir.resolve("missing")).exit()).isEqualTo(2);
    Run flood = Run.withInput("8".repeat(1_000_000), "judge", input, "-");
    assertThat(flood.exit()).isEqualTo(2);
    assertThat(flood.err()).hasSizeLessThan(120);
  }

  @Test
  void kattisBoundsStandAlone() {
    for (String flag : new String[] {"float_absolute_tolerance", "float_relative_tolerance"}) {
      assertThat(Run.withInput("8.5", "judge", "--kattis", input, answer, dir, flag, "0.1").exit())
          .isEqualTo(flag.contains("relative") ? 42 : 43);
    }
  }

  @Test
  void kattisTakesItsStandardFlagsAndItsWhiteSpace() {
    assertThat(kattis("\f8\013\n", "case_sensitive")).isEqualTo(42);
    assertThat(kattis("9\n", "case_sensitive")).isEqualTo(43);
    assertThat(kattis("8\n", "space_change_sensitive")).isEqualTo(42);
    assertThat(kattis("9\n", "space_change_sensitive")).isEqualTo(43);
    assertThat(kattis(" 8\n", "space_change_sensitive")).isEqualTo(43);
    assertThat(kattis("8", "space_change_sensitive")).isEqualTo(43);
    assertThat(kattis("8\n", "case_insensitive")).isEqualTo(3);
    assertThat(Run.withInput("\f8", "judge", input, "-").exit()).isEqualTo(2);
  }

  private int kattis(String output, String flag) {
    return Run.withInput(output, "judge", "--kattis", input, answer, dir, flag).exit();
  }

  @Test
  void reportsAreWrittenAsTestlibWritesThem() {
    Path report = dir.resolve("report");
    Run.withInput("7", "judge", "--testset", "tests", "--group", "1", input, "-", answer, report);
    assertThat(report).hasContent("wrong answer expected 8, found 7");
    Run.withInput("<&\u001b", "judge", input, "-", answer, report, "-appes");
    assertThat(report)
        .content()
        .endsWith(
            "<result outcome = \"presentation-error\">expected a number, found '&lt;&amp;?'</result>\n");
  }
}
