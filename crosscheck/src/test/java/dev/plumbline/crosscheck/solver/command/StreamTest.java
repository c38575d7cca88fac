package dev.plumbline.crosscheck.solver.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.fuzz.Campaign;
import dev.plumbline.crosscheck.fuzz.CampaignListener;
import dev.plumbline.crosscheck.fuzz.CaseSource;
import dev.plumbline.crosscheck.fuzz.Plan;
import dev.plumbline.crosscheck.fuzz.Shard;
import dev.plumbline.crosscheck.fuzz.Summary;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.Scripted;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class StreamTest {
  /** The area of the case "1 0 0 x 0 0 2" is x, its fourth word. */
  private static final String LOOP = "while read -r n a b x rest; do %s; done";

  @TempDir private Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();

  private static Case withArea(int area) {
    return Case.of(List.of(Shape.triangle(0, 0, area, 0, 0, 2)));
  }

  private Referee referee(String command, InputLayout layout, Duration timeout) {
    String counted = "echo >>'" + folder + "/starts'; " + command;
    Solver solver = Scripted.command(counted, layout, timeout).streaming(warnings::add);
    return new Referee(solver, Operation.UNION, Tolerance.DEFAULT);
  }

  /** The cases of the areas 1 to 6, in turn. */
  private List<Comparison> run(String command, Duration timeout) {
    try (Referee referee = referee(command, InputLayout.CONTEST, timeout)) {
      return IntStream.rangeClosed(1, 6).mapToObj(x -> referee.check(withArea(x))).toList();
    }
  }

  private List<Comparison> run(String command) {
    return run(command, Duration.ofSeconds(50));
  }

  private static String onThird(String action) {
    return LOOP.formatted("if [ $x = 3 ]; then " + action + "; else echo $x; fi");
  }

  private static String verdicts(List<Comparison> comparisons) {
    return comparisons.stream().map(c -> c.verdict().toString()).collect(Collectors.joining(" "));
  }

  private int starts() throws IOException {
    return Files.readAllLines(folder.resolve("starts")).size();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo 3 | agree | 3 | 1",
        "printf '3\\r\\n' | agree | 3 | 1",
        "echo 4 | wrong | 4 | 1",
        "echo 'error: no way' | crash | no way | 1",
        "echo 'skip: too hard' | skipped | skip: too hard | 1",
        "echo nan | bad-output | not one number: nan | 1",
        "echo 'POLYGON ((0 0, 3 0, 0 2))' | agree | a shape of 1 polygon | 1",
        "echo why >&2; exit 4 | crash | exit code 4: why | 2",
        "sleep 300 & kill -s KILL $$ | crash | exit code 137 (signal 9) | 2",
        "exit 0 | bad-output | exited without an answer | 3",
        "cat /dev/zero | bad-output | over 16777216 bytes of output | 2"
      })
  void oneCaseLeavesTheOthersAlone(String action, String verdict, String text, int starts)
      throws IOException {
    List<Comparison> all = run(onThird(action));
    assertThat(verdicts(all)).isEqualTo("agree agree " + verdict + " agree agree agree");
    assertThat(all.get(2).outcome().text()).isEqualTo(text);
    assertThat(starts()).isEqualTo(starts);
  }

  @Test
  void aHangIsATimeout() {
    List<Comparison> all = run(onThird("sleep 300"), Duration.ofSeconds(1));
    assertThat(verdicts(all)).isEqualTo("agree agree timeout agree agree agree");
    assertThat(all.get(2).outcome().text()).isEqualTo("no answer in 1 s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"printf '3\\n3\\n'", "echo debug; sleep 0.2; echo 3"})
  void twoLinesForOneCaseAreItsOwnFault(String action) {
    List<Comparison> all = run(onThird(action));
    assertThat(verdicts(all)).isEqualTo("agree agree bad-output agree agree agree");
    assertThat(all.get(2).outcome().text()).containsPattern("answered twice|debug");
  }

  @Test
  void aSecondAnswerThatComesLateIsNotTakenForTheNext() {
    assertThat(verdicts(run(onThird("echo 3; sleep 0.3; echo 3"))))
        .isEqualTo("agree agree agree agree agree agree");
    assertThat(warnings).singleElement().asString().contains("answered a case twice");
  }

  @Test
  void aSecondAnswerIsListenedForAfterARestart() {
    String twice = onThird("echo 3; sleep 0.005; echo 3");
    try (Referee referee = referee(twice, InputLayout.CONTEST, Duration.ofSeconds(50))) {
      referee.check(withArea(1));
      // A busy machine may hold one second line back for longer than anyone listens.
      assertThat(
              IntStream.range(0, 20)
                  .mapToObj(attempt -> referee.afresh().check(withArea(3)).verdict()))
          .contains(Verdict.BAD_OUTPUT);
    }
  }

  @Test
  void crashesWithoutWordsAreKeptApartByTheirExitCodes() {
    String dies = LOOP.formatted("exit $x");
    try (Referee referee = referee(dies, InputLayout.CONTEST, Duration.ofSeconds(50))) {
      List<CaseSource> sources =
          List.of(new CaseSource("3", seed -> withArea(3)), new CaseSource("4", s -> withArea(4)));
      Summary summary = fourCases(referee, sources);
      assertThat(summary.findings())
          .map(finding -> finding.trial().comparison().outcome().text())
          .containsExactlyInAnyOrder("exit code 3", "exit code 4");
    }
  }

  @Test
  void aProgramThatAlwaysAnswersTwiceIsToldSo() {
    assertThat(run(LOOP.formatted("printf '%s\\n' $x $x")))
        .allSatisfy(each -> assertThat(each.outcome().text()).startsWith("answered twice"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo Solver v2;", "echo 2.0;", "echo Loading; sleep 0.3;"})
  void aBannerIsNamed(String banner) {
    assertThatThrownBy(() -> run(banner + LOOP.formatted("echo $x")))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("banner", banner.split("[ ;]")[1]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cat >/dev/null; echo 1", "while read -r line; do printf 1; done"})
  void aProgramThatKeepsItsAnswersIsToldToFlush(String command) {
    assertThatThrownBy(() -> run(command, Duration.ofSeconds(2)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("flush");
  }

  @Test
  void aProgramThatDoesNotLoopStillGetsItsVerdicts() {
    assertThat(run("read -r n a b x rest; echo $x")).allMatch(c -> c.verdict() == Verdict.AGREE);
    assertThat(warnings).singleElement().asString().contains("exited between two cases");
  }

  @Test
  void aCommandThatCannotStartIsAUsageError() {
    assertThatThrownBy(() -> run("./no-such-solver")).hasMessageContaining("cannot start");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CONTEST | 2 0 0 1 0 0 2 0 0 2 0 0 2",
        "COUNTED | 2 3 0 0 1 0 0 2 3 0 0 2 0 0 2",
        "WKT | GEOMETRYCOLLECTION (POLYGON ((0 0, 1 0, 0 2, 0 0)), POLYGON ((0 0, 2 0, 0 2, 0 0)))",
        "GEOJSON | {\"type\":\"GeometryCollection\",\"geometries\":[{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[0,2],[0,0]]]},{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[2,0],[0,2],[0,0]]]}]}"
      })
  void aCaseIsOneLine(String name, String line) {
    InputLayout layout = Scripted.layout(name);
    String copy =
        "while read -r line; do echo \"$PLUMBLINE_OP $line\" >>'" + folder + "/copy'; echo 2; done";
    try (Referee referee = referee(copy, layout, Duration.ofSeconds(50))) {
      referee.check(Case.of(List.of(withArea(1).shapes().get(0), withArea(2).shapes().get(0))));
    }
    assertThat(folder.resolve("copy")).hasContent("union " + line);
  }

  @Test
  void aFailureThatNeedsEarlierCasesIsNoFinding() {
    String tires = "i=0; " + LOOP.formatted("i=$((i+1)); if [ $i -gt 2 ]; then x=-1; fi; echo $x");
    try (Referee referee = referee(tires, InputLayout.CONTEST, Duration.ofSeconds(50))) {
      List<CaseSource> sources = List.of(new CaseSource("five", seed -> withArea(5)));
      Summary summary = fourCases(referee, sources);
      assertThat(summary.failures()).isEqualTo(2);
      assertThat(summary.unconfirmed()).isEqualTo(2);
      assertThat(summary.findings()).isEmpty();
      assertThat(summary.worst()).isEmpty();
    }
  }

  private static Summary fourCases(Referee referee, List<CaseSource> sources) {
    return new Campaign(
            referee,
            sources,
            any -> false,
            new Plan(1, 4, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 1))
        .run(CampaignListener.NONE);
  }
}
