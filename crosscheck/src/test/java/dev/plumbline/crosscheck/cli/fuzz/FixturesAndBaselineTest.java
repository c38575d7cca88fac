package dev.plumbline.crosscheck.cli.fuzz;

import static dev.plumbline.crosscheck.cli.fuzz.FuzzCommandTest.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fuzz --from} and {@code --baseline}, as a CI job uses them. */
class FixturesAndBaselineTest {
  /** Crashes on 17 shapes, and declines every other case. */
  private static final String FAILS_ON_17 = "read n; [ $n != 17 ] && echo 'skip: no'";

  @TempDir private Path folder;

  private Run fuzz(String options, Object... more) {
    Stream<Object> words = Stream.of((Object[]) ("fuzz " + options + " --out").split(" "));
    Stream<Object> rest = Stream.concat(Stream.of(folder.resolve("out")), Stream.of(more));
    return Run.of(Stream.concat(words, rest).toArray());
  }

  private Path fixtures() throws IOException {
    Path below = Files.createDirectories(folder.resolve("fixtures").resolve("below"));
    String shapes =
        IntStream.range(0, 17)
            .mapToObj(i -> i + " 0 20 0 0 20\n")
            .collect(Collectors.joining("", "17\n", ""));
    Files.writeString(below.resolve("large.txt"), shapes);
    Files.writeString(below.resolve("broken.wkt"), "POLYGON ((0 0, 1");
    Files.writeString(below.resolve("a-small.txt"), "1\n0 0 1 0 0 1\n");
    return below.getParent();
  }

  @Test
  void aFixtureInAFolderIsRunAtItsOwnSizeAndABrokenOneIsPassedOver() throws IOException {
    Run run = fuzz("--json --cases 2 --shard 2/2", "--command", FAILS_ON_17, "--from", fixtures());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(values(run, "shapes")).containsExactly("17");
    assertThat(run.err())
        .containsPattern("passed over: .*broken.wkt")
        .contains("large.txt fails as it is");
    assertThat(fuzz("--list-findings").out()).contains("crash on 17 shapes");
  }

  @Test
  void aFixtureThatTheLimitsRuleOutBlamesNobody() throws IOException {
    Run run = fuzz("--cases 5 --shapes 1..5", "--command", FAILS_ON_17, "--from", fixtures());
    assertThat(run.exit()).isZero();
    assertThat(run.err()).containsPattern("large.txt is passed over.*outside 1..5");
  }

  @Test
  void aRunThatEndsAmongTheFixturesSaysSo() throws IOException {
    Run run = fuzz("--cases 1", "--command", FAILS_ON_17, "--from", fixtures());
    assertThat(run.err()).contains("before all 2 cases of --from", "only 1 case ran");
  }

  @Test
  void theCorpusIsNoFindingAndIsReadOnlyWhenNamed() {
    String options = "--json --cases 150 --integer --range 0..9 --solver double-clip";
    Run first = fuzz(options);
    Path corpus = folder.resolve("out").resolve("corpus");
    assertThat(corpus.toFile().list()).hasSize(Integer.parseInt(values(first, "corpus").get(0)));
    assertThat(fuzz(options)).isEqualTo(first);
    assertThat(fuzz("--list-findings").out()).isEmpty();
    assertThat(fuzz(options, "--from", folder.resolve("out")).err()).contains("holds no cases");
    Run resumed = fuzz(options, "--from", corpus);
    assertThat(resumed.exit()).isZero();
    assertThat(resumed.err()).doesNotContain("passed over");
  }

  @Test
  void aFailureThatTheBaselineSharesIsKnownAndAUselessBaselineIsWarnedOf() {
    Run run = fuzz("--json --cases 9 --no-flat", "--command", "echo -1", "--baseline", "echo -2");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("\"failures\":\"0\",\"known\":\"9\"");
    assertThat(run.err()).contains("the baseline failed even plain cases", "excused 9 of 9 cases");
  }

  @Test
  void aFixtureThatTheBaselineExcusesIsNamed() throws IOException {
    Run run =
        fuzz(
            "--cases 2", "--command", FAILS_ON_17, "--baseline", FAILS_ON_17, "--from", fixtures());
    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .contains("large.txt fails (crash), and the baseline fails it too")
        .doesNotContain("a-small.txt");
  }

  @Test
  void aBaselineBesideABuiltInSolverTakesTheOptionsOfACommand() {
    String options = "--json --cases 9 --family tiny --stream --command-input wkt";
    String skipsWkt = "while read -r line; do case $line in *POLYGON*) echo skip: wkt;; esac; done";
    Run run = fuzz(options, "--baseline", skipsWkt);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(values(run, "replay")).isNotEmpty().noneMatch(line -> line.contains("--stream"));
    assertThat(fuzz(options).err()).contains("--stream needs --command");
  }

  @Test
  void whenShrinkingSlidesIntoAnotherBugBothAreFindings() throws IOException {
    Path source = folder.resolve("Two.java");
    Files.writeString(
        source,
        """
        public class Two {
          public static void main(String[] args) throws Exception {
            String[] words = new String(System.in.readAllBytes()).trim().split("[ \\n]+");
            double[] p = new double[words.length];
            for (int i = 0; i < p.length; i++) p[i] = Double.parseDouble(words[i]);
            double sum = 0;
            for (int i = 1; i < p.length; i += 6)
              sum += Math.abs((p[i+2] - p[i]) * (p[i+5] - p[i+1]) - (p[i+3] - p[i+1]) * (p[i+4] - p[i])) / 2;
            if (p.length == 13 && sum < 1e-9) sum = 0;
            if (p.length == 7 && sum < 1e-8) sum = 0;
            System.out.println(sum);
          }
        }
        """);
    Path apart = folder.resolve("apart.txt");
    Files.writeString(apart, "2\n0 0 1e-5 0 0 1e-5\n0 0 -1e-5 0 0 -1e-5\n");
    Run run = fuzz("--cases 1", "--source", source, "--from", apart);
    assertThat(run.out()).contains("2 findings, 2 causes", "Two.java:9", "Two.java:10");
  }

  @ParameterizedTest
  @CsvSource({
    "--baseline, ./no-such-solver, --baseline: the command cannot start",
    "--baseline, exit 3, the baseline answers no case",
    "--baseline, echo usage, the baseline answers no case",
    "--from, no-such-file, --from gives no case"
  })
  void whatCannotRunAtAllIsNoGreenRun(String flag, String value, String cause) {
    Run run = fuzz("--cases 9 --family uniform", flag, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
