package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plumbline.crosscheck.io.text.JsonTree;
import dev.plumbline.crosscheck.lang.c.Clang;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Programs for the area of one triangle, each with one line that is at fault. The test's own
 * experiment is to mend the line that was named, and no other.
 */
class LineAtFaultTest {
  private static final String C =
      """
      #include <float.h>
      #include <math.h>
      #include <stdio.h>
      double slack = 1e-9;
      int main(void) {
        double a, b, c, d, e, f; scanf("%*d %lf %lf %lf %lf %lf %lf", &a, &b, &c, &d, &e, &f);
        double t = (c - a) * (f - b) - (d - b) * (e - a);
        LINE
        printf("%.17g\\n", t / 2);
      }
      """;

  private static final String JAVA =
      """
      import static java.lang.Math.*;
      import java.util.*;
      public class Main {
        static double slack = 1e-9, DBL_EPSILON = ulp(1.0); static double fabs(double v) { return abs(v); }
        public static void main(String[] z) {
          double[] v = new Scanner(System.in).tokens().mapToDouble(Double::parseDouble).toArray();
          double a = v[1], b = v[2], c = v[3], d = v[4], e = v[5], f = v[6], t = (c - a) * (f - b) - (d - b) * (e - a);
          LINE
          System.out.println(t / 2);
        }
      }
      """;

  private static final int LINE = 8;
  private static final String MENDED = "t = fabs(t);";
  private static final String TINY = "1 0 0 0.00001 0 0 0.00001";
  private static final String FAR =
      "1 1000000001 1000000001 1000000002 1000000001 1000000001 1000000002";
  private static final String CLOCKWISE = "1 0 0 0 3 5 0";

  @TempDir private Path folder;

  private Path write(String language, String line) throws IOException {
    assumeTrue(language.equals("java") || !Clang.all().isEmpty(), "no clang");
    return Files.writeString(
        folder.resolve("area." + language),
        (language.equals("java") ? JAVA : C).replace("LINE", line));
  }

  private JsonTree explain(Path source, String input, Object... more) throws IOException {
    Run run =
        Run.withInput(
            input,
            Stream.concat(Stream.of("explain", "--json", "--source", source, "-"), Stream.of(more))
                .toArray());
    assertThat(run.exit()).as(run.err()).isOne();
    return JsonTree.read(Files.writeString(folder.resolve("out.json"), run.out()));
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c java | tolerance | " + TINY + " | if (fabs(t) < slack) t = 0;",
        "c java | tolerance | " + TINY + " | if (1 + t < 1 + 1e-9) t = 0;",
        "c | tolerance | " + TINY + " | if (t < pow(10, -9)) t = 0;",
        "c java | tolerance | 1 0 0 1e-9 0 0 1e-9 | if (t < DBL_EPSILON) t = 0;",
        "c | tolerance | "
            + TINY
            + " | t = llround(c * 1e6 + 0.3) * (long long) (f * 1e6 / 3) * 3 / 1e6 / 1e6;",
        "c java | decision | "
            + FAR
            + " | if (a * d - b * c + c * f - d * e + e * b - f * a <= 0) t = -t;",
        "c java | decision | 1 0 0 2 0 0 1 | if (sqrt(c) * sqrt(c) > c + sin(atan2(f, c) - atan2(2 * f, 2 * c))) t = 0;",
        "c java | arithmetic | " + FAR + " | t = a * d - b * c + c * f - d * e + e * b - f * a;",
        "c java | tolerance | " + TINY + " | long n = 1000000000; if (t < 1.0 / n) t = 0;",
        "c java | tolerance | " + TINY + " | if (t < exp(-20)) t = 0;",
        "c java | arithmetic | 1 0 0 0.1 0 0 0.1 | t = (float) t;",
        "c | arithmetic | " + FAR + " | t = (long double) a * a * a + t - (long double) a * a * a;",
        "c | arithmetic | 1 0 0 0.1 0 0 0.123 | printf(\"%.2f\", t / 2); return 0;",
        "java | arithmetic | 1 0 0 0.1 0 0 0.123 | if (t > 0) { System.out.printf(Locale.ROOT, \"%.2f\", t / 2); return; }",
        "c | arithmetic | 1 0 0 1e100 0 0 1e100 | t = t * t / t;",
        "java | decision | " + FAR + " | t /= new TreeSet<>(List.of(a * a + 1, a * a)).size() - 1;",
        "java | decision | " + FAR + " | if (a * a + 1 == a * a) throw new IllegalStateException();"
      })
  void mendingTheLineThatIsNamedMendsTheAnswer(
      String languages, String cause, String input, String line) throws IOException {
    for (String language : languages.split(" ", -1)) {
      Path source = write(language, line);
      JsonTree report = explain(source, input);
      assertThat(report.text("cause")).as(report.text("summary")).isEqualTo(cause);
      JsonTree first = report.member("lines").elements().get(0);
      assertThat(List.of(first.text("file"), first.text("text")))
          .containsExactly(source.toString(), line);
      List<String> lines = new ArrayList<>(Files.readAllLines(source));
      lines.set(first.get("line", Integer::valueOf) - 1, MENDED);
      assertThat(Run.withInput(input, "check", "--source", Files.write(source, lines), "-").exit())
          .isZero();
    }
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c java | logic | still wrong with exact arithmetic | if (fabs(t) < slack) t = 0;",
        "c | logic | still wrong with exact arithmetic | fprintf(stderr, \"%g\", t / 7);",
        "java | logic | still wrong with exact arithmetic | System.err.println(t / 7);",
        "c java | unexplained | snapping to an integer | t = floor(t / 4 / 2);",
        "c java | unexplained | library function | t = log(exp(t));",
        "c java | unexplained | too close | if (sqrt(e) * sqrt(e) == e) t = 0;",
        "c java | unexplained | bits | for (int i = 0; i < 40; i++) t = t / (t * t + 1);",
        "c | unexplained | operations | for (int i = 0; i < 600000; i++) t = -(-t);",
        "c | unexplained | vectors | double __attribute__((vector_size(16))) v = {t, t}; t = (v + v)[0];"
      })
  void logicIsConcludedOnlyWhereNothingIsInDoubt(
      String languages, String cause, String why, String line) throws IOException {
    for (String language : languages.split(" ", -1)) {
      JsonTree report = explain(write(language, line), CLOCKWISE, "--timeout", 60);
      assertThat(report.text("summary")).contains(why);
      assertThat(report.text("cause")).isEqualTo(cause);
      assertThat(report.member("lines").elements()).isEmpty();
    }
  }

  @Test
  void aSearchThatMeetsItsLimitStillNamesALineThatIsNeeded() throws IOException {
    String ballast = "int k = 0; for (int i = 0; i < 220000; i++) t = -(-t);\n";
    String harmless = "k += a * a + 1 == a * a;\n";
    String fault = "if (a * a + 1 == a * a) t = 0;";
    Path source = write("c", ballast + harmless.repeat(10) + fault + "\n" + harmless.repeat(5));
    JsonTree report = explain(source, FAR, "--timeout", 60);
    assertThat(report.text("cause")).isEqualTo("decision");
    assertThat(report.member("lines").elements())
        .extracting(line -> line.text("text"))
        .containsExactly(fault);
    assertThat(Files.readString(folder.resolve("out.json")))
        .contains("The search for fewer met its limit");
  }

  @Test
  void aLineThatMattersOnlyOnAnotherPathIsNotNamed() throws IOException {
    String fault = "if (a * a + 1 == a * a) t = 0;";
    String before =
        """
      for (int i = 0; i < 220000; i++) t = -(-t);
      int p = a * a + 1 == a * a;
      int q = a * a + 1 == a * a;
      if (p == q && a * a + 1 != a * a && q) t = 0;
      """;
    assertThat(explain(write("c", before + fault), FAR, "--timeout", 60).member("lines").elements())
        .extracting(line -> line.text("text"))
        .containsExactly(fault);
  }

  @Test
  void aRunThatIsTooLongToFollowProvesNoNeed() throws IOException {
    String lines =
        """
      int p = a * a + 1 == a * a;
      int q = a * a + 1 == a * a;
      for (int i = 0; i < (p && !q ? 600000 : 450000); i++) t = -(-t);
      if (a * a + 1 == a * a) t = 0;
      """;
    assertThat(explain(write("c", lines), FAR, "--timeout", 60).text("summary"))
        .contains("unexplained", "met its limit");
  }

  @Test
  void anErrorIsTracedThroughASignAndAnAbsoluteValue() throws IOException {
    Path source =
        write("c", "t = a * d - b * c + c * f - d * e + e * b - f * a;\nt = -fabs(t);\nt = -t;");
    assertThat(explain(source, FAR).member("lines").elements())
        .map(line -> line.get("line", Integer::valueOf))
        .containsExactly(LINE);
  }

  @Test
  void aLossOfOneUlpIsShownWithWhatMagnifiesIt() throws IOException {
    Path source = write("java", "t = (c + 0.1 - 0.1) * 5000;");
    assertThat(explain(source, "1 0 0 1e-12 0 0 5000").text("summary"))
        .contains("digits were lost");
    assertThat(
            Run.withInput("1 0 0 1e-12 0 0 5000", "explain", "--source", source, "-")
                .out()
                .replace('\n', ' '))
        .contains("in an addition, and later steps multiply that loss by 2.5E+3");
  }

  @Test
  void aLineInAMavenProjectsClassesHasItsText() throws IOException {
    String line =
        "public class Lib { public static double clean(double t) { return t < 1e-9 ? 0 : t; } }";
    Path library = Files.createDirectories(folder.resolve("src/main/java/geo")).resolve("Lib.java");
    Files.writeString(library, "package geo;\n" + line);
    Path classes = folder.resolve("target/classes");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-d", classes.toString(), library.toString()))
        .isZero();
    JsonTree first =
        explain(write("java", "t = geo.Lib.clean(t);"), TINY, "--class-path", classes)
            .member("lines")
            .elements()
            .get(0);
    assertThat(List.of(first.text("file"), first.text("text")))
        .containsExactly("geo/Lib.java", line);
  }

  /** The parser is right in exact arithmetic, and the formula after it loses digits. */
  @Test
  void aParserOfTheProgramsOwnIsNoFaultOfLogic() throws IOException {
    String line = "c = 100000000003 * pow(10, -11); t = (c + 4096 - 4097) * f;";
    assertThat(explain(write("c", line), "1 1 0 1.00000000003 0 1 2").text("cause"))
        .isEqualTo("arithmetic");
  }

  @Test
  void aFailureThatTheShadowDoesNotRepeatIsUnexplained() throws IOException {
    Path source = write("c", "\n#ifdef __OPTIMIZE__\nt = 1;\n#endif");
    assertThat(explain(source, TINY).text("summary")).contains("did not repeat");
  }

  @Test
  void theWindowHoldsForTheConstantInTheSource() throws IOException {
    Path source = write("c", "if (fabs(t) < slack) t = 0;");
    String greatest = explain(source, TINY).member("eps_window").elements().get(0).text("to");
    String text = Files.readString(source);
    for (int factor : List.of(1, 3)) {
      Files.writeString(source, text.replace("1e-9", factor + " * " + greatest));
      assertThat(Run.withInput(TINY, "check", "--source", source, "-").exit())
          .isEqualTo(factor == 1 ? 0 : 1);
    }
  }

  @Test
  void aCampaignLeadsWithItsCausesAndSourceStaysText() throws IOException {
    Path source = write("c", "t = fabs(t) < slack ? 0 : fabs(t); /* <script>``` */");
    Path out = folder.resolve("findings");
    Run run =
        Run.of(
            "fuzz",
            "--source",
            source,
            "--shapes",
            1,
            "--range",
            "0..1e-5",
            "--family",
            "uniform",
            "--cases",
            3,
            "--out",
            out,
            "--html",
            "--junit",
            folder.resolve("junit.xml"));
    String cause = source + ":" + LINE + " (tolerance)";
    assertThat(run.out().lines().findFirst().orElseThrow()).endsWith("1 cause: " + cause);
    assertThat(Files.readString(folder.resolve("junit.xml"))).contains(cause);
    assertThat(Files.readString(out.resolve("html/index.html"))).contains(cause);
    assertThat(Run.of("check", out).err()).contains("--source");
    explain(source, TINY, "--html", folder.resolve("a.html"), "--markdown", folder.resolve("a.md"));
    assertThat(Files.readString(folder.resolve("a.html")))
        .contains("&lt;script&gt;")
        .doesNotContain("<script");
    assertThat(Files.readString(folder.resolve("a.md")))
        .containsPattern("(?s)````text\n[^`]*<script>```[^`]*````")
        .containsSubsequence(
            "### To reproduce", Files.readString(source), "Plumbline " + Main.VERSION);
  }

  @Test
  void aBuildFollowsItsHeadersAndShowsTheCompilersErrors() throws IOException {
    Path source = write("c", "\n#include \"the line.h\"");
    Path header = folder.resolve("the line.h");
    for (int exit : List.of(1, 0, 2)) {
      Files.writeString(header, List.of(MENDED, "t = FACTOR * t;", "t = no_such_name;").get(exit));
      Run run =
          Run.withInput(
              CLOCKWISE, "check", "--source", source, "--build-flags", "-DFACTOR='(1 + 1)'", "-");
      assertThat(run.exit()).isEqualTo(exit);
      assertThat(run.err().contains("no_such_name")).isEqualTo(exit == 2);
    }
  }

  @Test
  void jtsGetsALineOfItsOwn() {
    Run run =
        Run.of(
            "explain",
            "--json",
            "--timeout",
            60,
            "--op",
            "intersection",
            "--solver",
            "jts",
            "--compare",
            "shape",
            Run.example("libraries/hairline-hole.wkt"));
    assertThat(run.out())
        .contains("\"cause\":\"decision\"", "\"lines\":[{\"file\":\"org/locationtech/jts/");
  }
}
