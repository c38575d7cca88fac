package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verb as a user meets it. */
class ExplainCommandTest {
  private static final Path SEVENFOLD = Run.example("sevenfold-area.txt");

  @TempDir Path folder;

  @Test
  void namesTheComparisonThatDidTheDamage() {
    Run run = Run.of("explain", SEVENFOLD);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out().replace('\n', ' '))
        .contains(
            "Vertex 1b of triangle 1 lies exactly on edge 2b-2c of triangle 2.",
            "The on-segment test computed 5.24E-7 where the exact value is 0.",
            "That exceeds eps (1E-9), so the contact was missed.",
            "lost edge 2b-2c from (48002, 48002) to (96001, 96001)",
            "changed the area by +3455999998.5");
  }

  @Test
  void jsonHasAnObjectForEachFileGoodOrBad() {
    Run run =
        Run.of(
            "explain",
            "--json",
            SEVENFOLD,
            folder.resolve("none"),
            Run.example("flat-triangle.txt"));
    List<String> lines = run.out().lines().toList();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0))
        .contains(
            "\"cause\":\"decision\"",
            "\"decisions\":\"3455999998.5\"",
            "\"test\":\"on-segment\"",
            "\"margin_squared\":\"2\"");
    assertThat(lines.get(1)).contains("\"error\"");
    assertThat(lines.get(2)).contains("\"cause\":\"none\"");
  }

  @Test
  void aSolverThatCannotBeWatchedGetsWhatCanBeSeenFromOutside() throws IOException {
    Path page = folder.resolve("page.html");
    Run run = Run.of("explain", "--command", "echo 7", "--html", page, SEVENFOLD);
    assertThat(run.out())
        .contains("cause    unexplained", "input rounding", "vertex 1b on edge 2b-2c")
        .doesNotContain("eps");
    assertThat(Files.readString(page)).as("a map of one colour").doesNotContain("8 by 8 cells");
  }

  @Test
  void inputRoundingIsFoundFromOutsideToo() {
    Run run =
        Run.of("explain", "--solver", "jts", "--op", "perimeter", Run.example("decimal-wall.txt"));
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("cause    input-rounding");
  }

  @Test
  void usersTextStaysText() throws Exception {
    Path input = Files.copy(SEVENFOLD, folder.resolve("<img src=x>&\".txt"));
    Path page = folder.resolve("page.html");
    Path picture = folder.resolve("picture.svg");
    Run.of("explain", "--command", "printf '<b>\\001'", "--html", page, "--svg", picture, input);
    assertThat(Files.readString(page))
        .contains("&lt;img src=x&gt;&amp;&quot;.txt", "&lt;b&gt;")
        .doesNotContain("<img", "<b>", "http:");
    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(picture.toFile());
    assertThat(svg.getDocumentElement().getTagName()).isEqualTo("svg");
  }

  @Test
  void refusesAPageThatWouldLoseSomething() throws IOException {
    Path input = Files.copy(SEVENFOLD, folder.resolve("in.txt"));
    Path page = folder.resolve("page.html");
    assertThat(Run.of("explain", "--html", input, input).err())
        .contains("would overwrite the input");
    assertThat(Run.of("explain", "--html", page, input, input).err()).contains("shows one case");
    assertThat(Run.of("explain", "--html", page, "--svg", page, input).err()).contains("same file");
    assertThat(Run.of("explain", "--svg", folder, input).err()).contains("is a folder");
    assertThat(input).hasSameBinaryContentAs(SEVENFOLD);
  }

  @Test
  void fuzzWritesAPageForEachFindingAndAnIndex() throws IOException {
    Run run =
        Run.of(
            "fuzz",
            "--html",
            "--out",
            folder,
            "--family",
            "near-eps",
            "--cases",
            50,
            "--max-failures",
            1);
    assertThat(run.exit()).isEqualTo(1);
    String index = Files.readString(folder.resolve("html/index.html"));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName() + ".html"))
          .isNotEmpty()
          .allMatch(page -> index.contains("href=\"" + page + "\""))
          .allMatch(page -> Files.exists(folder.resolve("html").resolve(page)));
    }
  }

  /** The command fails whenever another copy of it is running. */
  @ParameterizedTest
  @ValueSource(strings = {"explain", "fuzz"})
  void oneThreadNeverRunsTheCommandTwiceAtOnce(String verb, @TempDir Path scratch) {
    String command =
        "cd '%s'; mkdir lock || touch clash; sleep 0.002; rmdir lock; echo 1".formatted(scratch);
    List<Object> words = new ArrayList<>(List.of(verb, "--threads", 1, "--command", command));
    words.addAll(
        verb.equals("fuzz")
            ? List.of(
                "--html", "--cases", 1, "--shapes", 1, "--family", "small-grid", "--out", scratch)
            : List.of("--html", scratch.resolve("a.html"), Run.example("flat-triangle.txt")));
    assertThat(Run.of(words.toArray()).exit()).isOne();
    assertThat(scratch).isDirectoryRecursivelyContaining("glob:**.html");
    assertThat(scratch.resolve("clash")).doesNotExist();
  }

  @Test
  void aShrunkCaseOfBoxesIsShownAsBoxes() {
    String boxes =
        IntStream.range(0, 10).mapToObj(i -> i + " 5 4 2 30\n").collect(Collectors.joining());
    Run run =
        Run.withInput(
            boxes,
            "explain",
            "--json",
            "--rbox",
            "opencv",
            "--stream",
            "--command",
            "while read line; do echo 0; done",
            "-");
    assertThat(run.out()).containsPattern("\"shrunk\":\"1\\\\n([-\\d.]+ ){4}[-\\d.]+\\\\n\"");
  }
}
