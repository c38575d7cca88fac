package dev.plumbline.crosscheck.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Main;
import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.generate.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** The verb {@code fuzz}, as a user runs it. */
public class FuzzCommandTest {
  private static final Path VERSION_1 = Path.of("src", "test", "resources", "findings-v1");

  @TempDir private Path out;

  /** Every value of a key in a run's JSON, of whose escapes only the backslash is undone. */
  public static List<String> values(Run run, String key) {
    Pattern member = Pattern.compile("\"" + key + "\":\"((?:[^\"\\\\]|\\\\.)*)\"");
    return member
        .matcher(run.out())
        .results()
        .map(match -> match.group(1).replace("\\\\", "\\"))
        .toList();
  }

  private Run fuzz(String options, Object... more) {
    Stream<Object> words = Stream.of((Object[]) ("fuzz " + options + " --out").split(" "));
    return Run.of(Stream.concat(words, Stream.concat(Stream.of(out), Stream.of(more))).toArray());
  }

  @Test
  void theThreadCountChangesNoByteAndEveryFindingFailsAgain() {
    String options = "--json --cases 700 --seed 5 --family uniform,near-eps,needles --threads ";
    Run one = fuzz(options + 1);
    assertThat(one.exit()).isEqualTo(1);
    assertThat(fuzz(options + 5)).isEqualTo(one);
    assertThat(values(one, "file"))
        .isNotEmpty()
        .allSatisfy(file -> assertThat(Run.of("check", file).exit()).isEqualTo(1));
  }

  @Test
  void aCleanRunExitsWithZeroAndWritesNothing() {
    Run run = fuzz("--solver jts --family uniform --cases 20 --shard 2/3");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).endsWith("jts, union, seed 1, shard 2/3: 0 of 7 cases failed\n");
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aLaterRunReplacesNoFileEvenIfItWasEdited() throws IOException {
    String options = "--json --family tiny --max-failures 1";
    Path first = Path.of(values(fuzz(options), "file").get(0));
    Files.writeString(first, "mine");
    Path second = Path.of(values(fuzz(options), "file").get(0));
    assertThat(first).hasContent("mine");
    assertThat(Run.of("check", second).exit()).isEqualTo(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theShellReadsAReplayCommandBackWordForWord() throws Exception {
    String command = "echo '-1' # $HOME `date` *";
    out = out.resolve("it's a folder");
    Run run =
        fuzz(
            "--json --cases 1 --kind convex --op perimeter --tolerance 1e-3", "--command", command);
    String script = "plumbline() { printf '%s\\n' \"$@\"; }; " + values(run, "replay").get(0);
    Process shell = new ProcessBuilder("sh", "-c", script).start();
    List<String> words = new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toList();
    String file = values(run, "file").get(0);
    assertThat(String.join("|", words))
        .isEqualTo(
            "check|--op|perimeter|--command|%s|--command-input|counted|--tolerance|0.001|--kind|convex|%s",
            command, file);
    assertThat(Path.of(file)).content().startsWith("1\n3 ");
    assertThat(Run.of(words.toArray()).exit()).isEqualTo(1);
  }

  @Test
  void theJunitReportIsWellFormedWhateverTheSolverPrints() throws Exception {
    Path report = out.resolve("reports").resolve("fuzz.xml");
    String command = "printf '<&\\001]]>'";
    fuzz("--cases 1 --shapes 1 --family uniform,fan", "--junit", report, "--command", command);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getDocumentElement();
    assertThat(List.of("tests", "failures", "skipped"))
        .map(suite::getAttribute)
        .containsExactly("2", "1", "1");
    assertThat(suite.getAttribute("time")).isEqualTo("0");
    assertThat(((Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("time"))
        .isEqualTo("0");
    assertThat(suite.getTextContent()).contains("not one number: <&?]]>", "plumbline check");
  }

  @Test
  void aFindingThatCannotBeSavedIsPrinted() throws IOException {
    out = Files.createDirectory(out.resolve("failing"));
    // The command takes the folder away, as a disk might, after it was found writable.
    String command = "rmdir '" + out + "' && touch '" + out + "'; echo -1";
    Run run = fuzz("--cases 1 --shapes 1 --family small-grid", "--command", command);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).containsOnlyOnce("cannot write").contains("stopped early");
    assertThat(run.out()).containsPattern("not saved: wrong.*\n    1\n    (\\S+\\s){6}");
  }

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aSignalStillPrintsTheSummaryAndKeepsTheFindings() throws Exception {
    Path summary = out.resolve("summary");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    ProcessBuilder builder = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath);
    builder.command().addAll(List.of(Main.class.getName(), "fuzz", "--json", "--time", "100"));
    builder.command().addAll(List.of("--family", "tiny", "--out", out.toString()));
    Process process = builder.redirectOutput(summary.toFile()).start();
    try {
      while (process.isAlive() && !Files.exists(out.resolve("originals"))) {
        Thread.sleep(10);
      }
    } finally {
      process.destroy();
    }
    Run run = new Run(process.waitFor(), Files.readString(summary), "");
    assertThat(run.out()).endsWith("\"interrupted\":true}\n");
    assertThat(values(run, "file")).isNotEmpty().allMatch(file -> Files.exists(Path.of(file)));
  }

  @Test
  void derivesCasesFromTheUsersFiles() {
    Run run = fuzz("--json --cases 20", "--from", Run.example("negative-area.txt"));
    assertThat(values(run, "family")).containsOnly("derived");
    assertThat(values(run, "cases")).containsOnly("20");
  }

  @Test
  void listsEveryFamilyAndSoDoesTheManual() {
    for (Family family : Family.values()) {
      assertThat(Path.of("..", "docs", "fuzzing.md")).content(UTF_8).contains("`" + family + "`");
    }
    assertThat(fuzz("--list-families").out()).hasLineCount(Family.values().length);
  }

  @Test
  void opensFindingsOfVersionOne() {
    Run run = Run.of("fuzz", "--list-findings", "--json", "--out", VERSION_1);
    assertThat(values(run, "verdict")).containsExactly("wrong");
    assertThat(Run.of("check", values(run, "file").get(0)).out())
        .contains(values(run, "exact").get(0));
  }

  @Test
  void opensAFindingWithATemplate() {
    Path stored = VERSION_1.resolveSibling("findings-v1-template");
    assertThat(values(Run.of("fuzz", "--list-findings", "--json", "--out", stored), "template"))
        .containsExactly("1\\n{corners}\\n-1 -1 -1 -1");
    String readsIt = "tail -n 1 | grep -qx -e '-1 -1 -1 -1' && echo Case 1: 8";
    assertThat(values(Run.of("check", "--json", "--command", readsIt, stored), "verdict"))
        .containsExactly("agree");
  }

  @Test
  void refusesFindingsOfALaterVersion() throws IOException {
    Path notes = Files.createDirectory(out.resolve("notes"));
    Files.writeString(notes.resolve("a.txt.json"), "{\"new\":[{}],\"version\":\"2\"}");
    Run run = fuzz("--list-findings");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("has version 2", "use a newer one");
  }

  @Test
  void testsTheExactCore() {
    Run run = fuzz("--self --json --cases 10 --kind triangle --op union");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("{\"check\":\"union\",\"cases\":\"10\"", "order-big-integer");
  }

  @ParameterizedTest
  @CsvSource({
    "--shard 0/3, K counts from 1 to N",
    "--shard 3, takes K/N",
    "--cases 0, at least 1",
    "--kind ROUND, 'expected triangle, rectangle, upright, convex or polygon, not'",
    "--self --solver jts, takes no --solver",
    "--range 5..5 --no-flat, cannot be met",
    "--command ./no-such-solver, the command cannot start",
    "--junit pom.xml/report.xml, is not a folder"
  })
  void badUsageGetsOneLine(String options, String cause) {
    Run run = fuzz(options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }
}
