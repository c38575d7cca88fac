package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String TWO = "2\n0 0 4 0 0 4\n1 1 5 1 1 5\n";
  private static final String THIRDS = "2\n0 0 1 0 0 3\n0 0 2 0 0 1\n";
  private static final String BOW_TIE = "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))";

  private static Run solve(String input, String options) {
    return Run.withInput(input, (Object[]) ("solve - " + options).strip().split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 14",
    "--op intersection, 2",
    "--op perimeter, 20.485281374238570293",
    "--op perimeter --digits 3 --method stripes, 20.5",
    "--op depth --decimals 4 --method sweep, 1.1429",
    "--op iou --fraction --threads 1, 1/7",
    "--decimals 2, 14.00",
    "--digits 1, 1E+1"
  })
  void printsTheBareValue(String options, String expected) {
    assertThat(solve(TWO, options)).isEqualTo(new Run(0, expected + "\n", ""));
  }

  @Test
  void readsNumbersAsWrittenUnlessToldToRound() {
    assertThat(solve("1\n0 0 0.1 0 0 2\n", "").out()).isEqualTo("0.1\n");
    assertThat(solve("1\n0 0 0.1 0 0 2\n", "--as-double").out())
        .isEqualTo("0.10000000000000000555\n");
  }

  @Test
  void printsTheConvexRegion() {
    assertThat(solve(THIRDS, "--op intersection --wkt").out())
        .isEqualTo("POLYGON ((0 0, 1 0, 0.8 0.6, 0 1, 0 0))\n");
    String sevenths = "2\n0 0 1 0 0 4\n0 0 2 0 0 1\n";
    assertThat(solve(sevenths, "--op intersection --wkt --fraction").out()).contains("6/7 4/7");
    assertThat(solve(sevenths, "--op intersection --wkt --digits 3").out()).contains("0.857 0.571");
    assertThat(solve(sevenths, "--op intersection --wkt --decimals 1").out()).contains("0.9 0.6");
    assertThat(solve("2\n0 0 1 0 0 1\n1 0 2 0 2 1\n", "--op intersection --wkt").out())
        .isEqualTo("POINT (1 0)\n");
  }

  @Test
  void aTinyRegionGetsDigitsUntilItsCornersDiffer() {
    String third = "1/3";
    String more = "1" + "0".repeat(29) + "1/3" + "0".repeat(30);
    String speck = String.join(" ", "1\n", third, third, more, third, third, more);
    assertThat(solve(speck, "--op intersection --wkt").out()).contains("3".repeat(30) + "6");
  }

  @Test
  void printsOneObjectALine() {
    assertThat(solve(THIRDS, "--json --op intersection --fraction --wkt").out())
        .isEqualTo(
            "{\"file\":\"-\",\"op\":\"intersection\",\"value\":\"0.7\",\"fraction\":\"7/10\","
                + "\"wkt\":\"POLYGON ((0 0, 1 0, 0.8 0.6, 0 1, 0 0))\"}\n");
    assertThat(solve("2\n" + TWO + "0\n", "--multi").out()).isEqualTo("14\n0\n");
    assertThat(solve("2\n" + TWO + "0\n", "--multi --json").out())
        .contains("\"case\":\"2\",\"op\":\"union\",\"value\":\"0\"");
  }

  @Test
  void aBadFileDoesNotStopTheRest() {
    Path good = Run.example("flat-triangle.txt");
    Run plain = Run.of("solve", "missing.txt", good);
    assertThat(plain.exit()).isEqualTo(2);
    assertThat(plain.out()).isEqualTo(good + "\t8\n");
    assertThat(plain.err()).startsWith("plumbline: missing.txt: ").hasLineCount(1);
    assertThat(Run.of("solve", "--json", "missing.txt", good).out())
        .startsWith("{\"file\":\"missing.txt\",\"error\":\"")
        .endsWith("\"value\":\"8\"}\n");
  }

  @Test
  void measuresABowTieOnlyWhenGivenARule() {
    assertThat(solve(BOW_TIE, "").err()).contains("(1, 1)", "--fill");
    assertThat(solve(BOW_TIE, "--fill even-odd").out()).isEqualTo("2\n");
    assertThat(solve(BOW_TIE, "--fill non-zero --op perimeter --digits 5").out())
        .isEqualTo("9.6569\n");
  }

  @ParameterizedTest
  @CsvSource({
    "--digits 0, --digits must be from 1",
    "--digits 100001, --digits must be from 1",
    "--decimals -1, --decimals must be from 0",
    "--digits 5 --decimals 5, not both",
    "--threads 0, --threads must be at least 1",
    "--fill some, even-odd or non-zero",
    "--op area, --op",
    "--bogus, --bogus",
    "--op perimeter --fraction, irrational"
  })
  void refusesInOneLine(String options, String cause) {
    Run run = solve(TWO, options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void saysWhyThereIsNoValue() {
    assertThat(solve("0\n", "--op intersection").err()).contains("no shapes");
    assertThat(solve("0\n", "--op depth").err()).contains("0/0");
    assertThat(solve("2\n" + TWO + "0\n", "--multi --op iou").err()).contains("case 2: iou");
  }

  @Test
  void printsTheSameInEveryLocale() {
    Locale before = Locale.getDefault();
    try {
      for (String tag : new String[] {"de-DE", "tr-TR", "ar-EG"}) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(solve(TWO, "--op iou --method stripes --decimals 3 --json").out())
            .isEqualTo("{\"file\":\"-\",\"op\":\"iou\",\"value\":\"0.143\"}\n");
      }
    } finally {
      Locale.setDefault(before);
    }
  }
}
