package dev.plumbline.crosscheck.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerFieldTest {
  private static Outcome pick(int place, String printed) {
    return new AnswerField(place).pick(AnswerParser.parse(printed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -1 | Case #1: 12.50              | 12.50
           2 | Case #1: -1.5e-3 and 7      | -1.5e-3
          -2 | Test case #3 area=4.25m2, 9 | 4.25
           1 | x1 covers 8.                | 8.
          -1 | 42                          | 42
          """)
  void picksANumber(int place, String printed, String answer) {
    assertThat(pick(place, printed)).isEqualTo(AnswerParser.parse(answer));
  }

  @Test
  void theNumberOfATestDoesNotStandInForAnAnswerThatIsNoNumber() {
    for (String word : List.of("nan", "-nan", "NaN", "inf", "-Infinity")) {
      assertThat(pick(-1, "Case #1: " + word)).isInstanceOf(Outcome.BadOutput.class);
    }
  }

  @Test
  void saysWhatIsMissing() {
    assertThat(pick(3, "1 2").text()).isEqualTo("no number for --answer-field 3: 1 2");
    assertThat(pick(1, "").text()).isEqualTo("no output");
    assertThat(pick(1, "POLYGON ((0 0, 1 0, 0 1))")).isInstanceOf(Outcome.BadOutput.class);
    assertThat(pick(1, "skip: 3 shapes")).isInstanceOf(Outcome.Skipped.class);
  }
}
