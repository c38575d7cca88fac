package dev.plumbline.crosscheck.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  private static final String PAIR =
      "POLYGON ((0 0, 4 0, 0 4))\nPOLYGON ((1 1, 5.5 1, 5.5 5, 1 5))";
  private static final String BOXES =
      "POLYGON ((0 0, 6 0, 6 5, 0 5))\nPOLYGON ((-1 -1, 9 -1, 9 3, -1 3))";

  private static InputLayout layout(String template) {
    return InputLayout.of(Template.parse(template), false);
  }

  private static Case read(String template, String text) {
    return layout(template).read(text.replace("/", "\n"), ReadOptions.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1\\n{sizes}\\n{points}       | 1/3 4/0 0 4 0 0 4/1 1 5.5 1 5.5 5 1 5/
          {n}\\n{points}               | 2/0 0 4 0 0 4/1 1 5.5 1 5.5 5 1 5/
          {counted}\\n0                | 3 0 0 4 0 0 4/4 1 1 5.5 1 5.5 5 1 5/0/
          {n} {sizes} {points} END     | 2 3 4 0 0 4 0 0 4/1 1 5.5 1 5.5 5 1 5 END/
          Test #1: n={n};\\n{counted}; | Test #1: n=2;/3 0 0 4 0 0 4/4 1 1 5.5 1 5.5 5 1 5;/
          {corners}\\n-1 -1 -1 -1      | 0 0 6 5/-1 -1 9 3/-1 -1 -1 -1/
          {corners}\\n0                | 0 0 6 5/-1 -1 9 3/0/
          {corners}                    | 0 0 6 5/-1 -1 9 3/
          """)
  void writesACaseAndReadsItBack(String template, String text) {
    Case input = CaseReader.parse(template.contains("corners") ? BOXES : PAIR);
    assertThat(layout(template).write(input)).isEqualTo(text.replace("/", "\n"));
    assertThat(read(template, text)).isEqualTo(input);
    assertThat(read(template, text.replace("/", " \r/\r/"))).isEqualTo(input);
    assertThat(Template.parse(template)).hasToString(template);
  }

  @Test
  void countedPointsMayTakeALineEach() {
    assertThat(read("1\\n{sizes}\\n{points}", "1/3 4/0 0/4 0/0 4/1 1/5.5 1/5.5 5/1 5"))
        .isEqualTo(CaseReader.parse(PAIR));
  }

  @Test
  void noShapesTakeNoLine() {
    Case none = CaseReader.parse("0");
    assertThat(layout("{n}\\n{corners}\\nend").write(none)).isEqualTo("0\nend\n");
    assertThat(read("{corners}\\n0 0 0 0", "0 0 0 0")).isEqualTo(none);
    assertThat(layout("{corners}").holds(none)).isFalse();
  }

  @Test
  void holdsOnlyWhatReadsBack() {
    assertThat(layout("{corners}").holds(CaseReader.parse(PAIR))).isFalse();
    assertThat(layout("{corners}\\n0 0 6 5").holds(CaseReader.parse(BOXES))).isFalse();
    assertThat(layout("{corners}\\n-1").holds(CaseReader.parse(BOXES))).isFalse();
    assertThat(layout("{n}\\n{corners}\\n0 0 6 5").holds(CaseReader.parse(BOXES))).isTrue();
  }

  @Test
  void whatTheTextDoesNotSayStaysAsItIs() {
    Case boxes = CaseReader.parse(BOXES);
    Case triangles = CaseReader.parse("2  0 0 4 0 0 4  1 1 5 1 1 5");
    assertThat(layout("{n}\\n{points}").settledBy(boxes).holds(triangles)).isFalse();
    assertThat(layout("{counted}").settledBy(boxes).holds(triangles)).isTrue();
    assertThat(layout("{counted}").settledBy(boxes).holds(boxes.select(List.of(0)))).isFalse();
    assertThat(layout("{counted}\\n0").settledBy(boxes).holds(boxes.select(List.of(0)))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {n}\\n{point}        | at character 6: '{point}' is none of the fields
          {n}\\n{points        | at character 6: '{points' is none of the fields
          {n}                  | needs {points}, {counted} or {corners}
          {counted}\\n{n}      | at character 12: '{n}' comes after the shapes
          {n}{counted}         | at character 1: '{n}' needs a space
          {sizes} {points}     | at character 1: '{sizes}' takes the rest of its line
          {sizes}\\n{corners}  | at character 10: '{corners}' cannot follow {sizes}
          """)
  void aBadTemplateIsRefusedAtItsFault(String template, String message) {
    assertThatThrownBy(() -> Template.parse(template))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1\\n{counted}         | 10/3 0 0 4 0 0 4        | :1: the template expects '1', but found '10'
          {n}\\n{corners}       | 2/0 0 1 1/0 0 2         | :3: the template expects a number of shape 2, but the file ends
          {n}\\n{corners}       | 1/0 0 1 1/0 0 2 2       | :3: the template expects the end of the file, but found '0'
          {corners}\\n0 0 0 0   | 0 0 1 1/0 0 0 0/1 1 2 2/0 0 0 0 | :3: the template expects the end of the file
          {corners}\\n0 0 0 0   | 0 0 1 1/1 1 2 2         | :2: the template expects '0', but the file ends
          {corners}             | 0 0 1 1/5 5 2 2         | :2: {corners} takes the lower left corner first
          {n}\\n{points}        | 1/0 0/4 0/0 4           | :2: {points} takes a shape a line, and 2 numbers make none
          {counted}             | 2 0 0 1 1               | :1: the template expects a vertex count of 3 or more, but found '2'
          {counted}             | 999999999 0 0 x         | :1: the template expects a number of shape 1, but found 'x'
          """)
  void aFileThatDoesNotFitIsRefusedAtItsLine(String template, String text, String message) {
    assertThatThrownBy(() -> read(template, text))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
