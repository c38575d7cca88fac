package dev.plumbline.crosscheck.generate.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.generate.GeneratorTest;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.generate.limits.Limits.Range;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static final String HOLED = "POLYGON ((0 0, 9 0, 0 9), (1 1, 2 1, 1 2))";

  private static Optional<String> violation(Limits limits, String text) {
    return limits.violation(CaseReader.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TRIANGLE  | POLYGON ((0 0, 4 0, 0 4, 0 0))           | true",
        "TRIANGLE  | POLYGON ((0 0, 4 0, 2 2, 0 4))           | false",
        "RECTANGLE | POLYGON ((0 0, 2 -1, 4 3, 2 4))          | true",
        "RECTANGLE | POLYGON ((0 0, 2 0, 3 1, 1 1))           | false",
        "RECTANGLE | POLYGON ((0 0, 2 0, 3 3, 0 1))           | false",
        "CONVEX    | POLYGON ((0 0, 2 0, 4 0, 4 4, 0 4))      | true",
        "CONVEX    | POLYGON ((0 0, 2 1, 4 0, 4 4, 0 4))      | false",
        "CONVEX    | " + HOLED + "                            | false",
        "POLYGON   | " + HOLED + "                            | true"
      })
  void kinds(Kind kind, String text, boolean legal) {
    assertThat(Limits.NONE.withKind(kind).allows(CaseReader.parse(text))).isEqualTo(legal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2  0 0 4 -2 0 4   4 -2 8 -4 9 9     | true",
        "2  0 0 4 -2 0 4   8 -4 2 -1 9 9     | false",
        "2  0 0 4 -2 0 4   -2 1 6 -3 9 9     | false",
        "2  0 0 4 -2 0 4   0 1 0 1.5 -1 0    | false",
        "2  0 0 4 -2 0 4   0 4 0 5 -1 0      | true",
        "2  0 0 3 1 0 4    1 1/3 2 2/3 9 -9  | false",
        "1  0 0 1 1 2 2                      | false"
      })
  void sharedSides(String text, boolean legal) {
    assertThat(Limits.NONE.with(Rule.NO_SHARED_SIDES).allows(CaseReader.parse(text)))
        .isEqualTo(legal);
  }

  @Test
  void aViolationNamesTheShapeAndTheLimit() {
    String two = "2  0 0 4 0 0 4  1 1 2.5 2.5 5 5";
    assertThat(violation(Limits.NONE, two)).isEmpty();
    assertThat(violation(GeneratorTest.range("0", "5"), two)).isEmpty();
    assertThat(violation(GeneratorTest.range("-1", "4.5"), two))
        .contains("shape 2 has the vertex (5, 5), which is outside -1..4.5");
    assertThat(violation(Limits.NONE.with(Rule.INTEGER), two))
        .contains("shape 2 has the vertex (2.5, 2.5), which is not a pair of integers");
    assertThat(violation(Limits.NONE.with(Rule.NO_FLAT), two)).contains("shape 2 has no area");
    assertThat(violation(Limits.NONE.withShapes(3, 4), two))
        .contains("the number of shapes is 2, outside 3..4");
    assertThat(violation(Limits.NONE.with(Rule.NO_HOLES), HOLED))
        .contains("shape 1 is not a single ring");
  }

  @Test
  void intervalsReadBackAsWritten() {
    assertThat(Count.parse("--shapes", "7")).isEqualTo(new Count(7, 7));
    assertThat(Range.parse("-1e4..-0.50")).hasToString("-10000..-0.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a..b", "1..", "5..4", "1..2..3", "0..1e999999999"})
  void badIntervalsAreRefused(String text) {
    assertThatThrownBy(() -> Range.parse(text)).isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> Count.parse("--shapes", text)).isInstanceOf(Refusal.class);
  }
}
