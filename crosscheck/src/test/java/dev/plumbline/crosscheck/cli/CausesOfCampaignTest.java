package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.io.text.JsonTree;
import dev.plumbline.crosscheck.lang.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of many findings at once, and advice that has to hold. */
class CausesOfCampaignTest {
  private static final String C =
      """
      #include <math.h>
      #include <stdio.h>
      #include <string.h>
      int main(void) {
        double a, b, c, d, e, f; scanf("%*d %lf %lf %lf %lf %lf %lf", &a, &b, &c, &d, &e, &f);
        double t = fabs((c - a) * (f - b) - (d - b) * (e - a)) / 2;
        LINES
        printf("%.17g\\n", t);
      }
      """;

  @TempDir private Path folder;

  private Path program(String lines) throws IOException {
    Programs.assumeClang();
    return Files.writeString(folder.resolve("area.c"), C.replace("LINES", lines));
  }

  private JsonTree json(Run run) throws IOException {
    return JsonTree.read(Files.writeString(folder.resolve("out.json"), run.out()));
  }

  private JsonTree fuzz(Path source, String options) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of("fuzz", "--json", "--shapes", 1, "--source", source, "--out", folder));
    words.addAll(List.of(options.split(" ")));
    return json(Run.of(words.toArray()));
  }

  /** Alone, these findings name three different lines of JTS. */
  @Tag("long")
  @Test
  void oneFamilyOfFindingsInALibraryIsOneCause() {
    String words =
        "fuzz --solver jts --compare shape --op intersection --kind polygon --family hairline-holes"
            + " --cases 300 --timeout 60 --out";
    Run run = Run.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(folder)).toArray());
    assertThat(run.out()).startsWith("4 findings, 1 cause: org/locationtech/jts/");
  }

  @Test
  void twoBugsAreTwoCauses() throws IOException {
    Path source = program("if (a == c) t *= 2;\nif (d == f) t /= 4;");
    assertThat(
            fuzz(source, "--integer --range 0..9 --no-flat --cases 300")
                .member("causes")
                .elements())
        .map(cause -> cause.member("suspect").text("line"))
        .containsExactlyInAnyOrder("7", "8");
  }

  @Test
  void theWindowOfACampaignHoldsForTheCasesThatPassed() throws IOException {
    // The second line needs an eps that covers its rounding, which no finding shows.
    String lines =
        "double eps = 1e-3; if (t < eps) t = 0;\nif (fabs(t + 1024 - 1024 - t) > eps) t = -1;";
    String options = "--range 0..0.2 --family uniform --cases 60";
    JsonTree window = fuzz(program(lines), options).member("eps_window").elements().get(0);
    assertThat(Double.parseDouble(window.text("from"))).isBetween(1e-14, 1e-12);
    for (String end : List.of("from", "to")) {
      assertThat(fuzz(program(lines.replace("1e-3", window.text(end))), options).text("failures"))
          .isEqualTo("0");
    }
  }

  @Test
  void twoDecimalsThatTheToleranceAllowsAreNotAtFault() throws IOException {
    Path source = program("printf(\"%.2f\", t - 0.0005); return 0;");
    JsonTree report =
        json(
            Run.withInput(
                "1 0 0 0.2504 0 0 1",
                "explain",
                "--json",
                "--tolerance",
                "0.005",
                "--source",
                source,
                "-"));
    assertThat(report.text("summary")).contains("the tolerance 0.0005 is too large");
  }

  @Test
  void aLineThatIsNotEnoughIsSaidToBeSo() throws IOException {
    Path source = program("t = (float) t;\nt = (float) (t * 3) / 3.0;");
    assertThat(
            Run.withInput(
                    "1 0 0 0.3 0 0 0.7",
                    "explain",
                    "--json",
                    "--tolerance",
                    "1e-12",
                    "--source",
                    source,
                    "-")
                .out())
        .contains("\"cause\":\"arithmetic\"", "mending that line alone is not enough");
  }

  @ParameterizedTest
  @CsvSource({
    "c, e, logic",
    "java, e, logic",
    "c, c + 1e9 - 1e9, arithmetic",
    "java, c + 1e9 - 1e9, arithmetic"
  })
  void anAnswerInWkbHasItsCause(String language, String x, String cause) throws IOException {
    String ring = "{a, b, " + x + ", d, e, f, a, b};";
    Path source =
        language.equals("c")
            ? program(
                "double r[] = "
                    + ring
                    + " printf(\"01030000000100000004000000\");"
                    + " for (int i = 0; i < 64; i++) printf(\"%02X\", ((unsigned char *) r)[i]); return 0;")
            : Files.writeString(
                folder.resolve("Main.java"),
                """
            public class Main { public static void main(String[] z) {
              double[] v = new java.util.Scanner(System.in).tokens().mapToDouble(Double::parseDouble).toArray();
              double a = v[1], b = v[2], c = v[3], d = v[4], e = v[5], f = v[6], r[] = RING
              System.out.print("00000000030000000100000004");
              for (double x : r) System.out.printf("%016X", Double.doubleToLongBits(x));
            } }
            """
                    .replace("RING", ring));
    JsonTree report =
        json(Run.withInput("1 0 0 0.7 0.1 0.2 0.9", "explain", "--json", "--source", source, "-"));
    assertThat(report.text("cause")).as(report.text("summary")).isEqualTo(cause);
  }

  @Test
  void aGivenLineIsQuotedAsItWasTyped() throws IOException {
    Path report = folder.resolve("report.md");
    Run.withInput(
        "1 0 0 4 0 0 3", "explain", "--answer", "LINESTRING (0 0, 4 0)", "--markdown", report, "-");
    assertThat(Files.readString(report))
        .contains("--answer 'LINESTRING (0 0, 4 0)'", "The answer has no polygon in it.")
        .doesNotContain("POLYGON EMPTY", "unexplained: the cause");
  }
}
