package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.fuzz.store.FindingFolder;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solution is run under its problem's rules, and is not blamed for what those rule out. */
class ContestRulesTest {
  /** Sums the signed areas of triangles, and so is right for one that runs counter-clockwise. */
  private static final String SIGNED =
      "awk 'NF == 6 { s += ($3 - $1) * ($6 - $2) - ($4 - $2) * ($5 - $1) } END { printf \"%s%.1f\", label, s / 2 }'";

  /** Reads a count of tests, and gives the area of each one's only rectangle. */
  private static final String TESTS =
      "awk 'NR == 3 { s = ($3 - $1) * ($4 - $2) } END { print \"Case #1: \" s + 0 }'";

  private static final String ONE = "--shapes 1 --integer --range 0..99 --cases 40";

  @TempDir private Path folder;

  private Run run(String verb, String command, String options, Object... more) {
    List<Object> words = new ArrayList<>(List.of(verb, "--command", command));
    words.addAll(ShellLine.words(options));
    words.addAll(verb.matches("fuzz|shrink") ? List.of("--out", folder.resolve("out")) : List.of());
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "case", ".txt"), text);
  }

  @Test
  void aWindingThatIsTakenForGrantedLeadsTheSummary() {
    Run blind = run("fuzz", SIGNED, ONE + " --max-failures 1");
    assertThat(blind.exit()).isEqualTo(1);
    assertThat(blind.out()).startsWith("Give --winding ccw if");
    assertThat(blind.out() + blind.err()).doesNotContain("--snap");
    assertThat(run("fuzz", SIGNED, ONE + " --max-failures 1 --json --winding cw").out())
        .contains("\"setup\":\"--winding ccw\"");
    assertThat(run("fuzz", SIGNED, ONE + " --winding ccw").exit()).isZero();
  }

  @Test
  void explainNamesNoCauseWhereAWindingMendsTheCase() throws IOException {
    Path clockwise = file("1  0 0 0 4 4 0");
    assertThat(run("explain", SIGNED, "--shapes 1 --json", clockwise).out())
        .contains("\"cause\":\"unexplained\"", "give --winding ccw if");
    assertThat(run("shrink", SIGNED, "--shapes 1", clockwise).err())
        .contains("give --winding ccw if");
  }

  @Test
  void aFaultOnPlainCasesIsNotPutDownToTheSetUp() {
    Run run = run("fuzz", "echo 1234", ONE + " --max-failures 1 --json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out() + run.err()).doesNotContain("setup", "--winding", "--answer-field");
  }

  @Test
  void aCountOfTestsAndALabelAreFoundTogether() throws IOException {
    String advice = "give --template '1\\n{n}\\n{corners}' --answer-field -1 ";
    Run refused = run("fuzz", TESTS, ONE + " --template '{n}\\n{corners}'");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(advice);
    assertThat(
            run("check", TESTS, "--shapes 1 --template '{n}\\n{corners}'", file("1 0 0 3 4")).err())
        .contains(advice);
    assertThat(
            run("fuzz", TESTS, ONE + " --template '1\\n{n}\\n{corners}' --answer-field 2").exit())
        .isZero();
  }

  @Test
  void aClosingZeroIsFound() {
    String untilZero = "awk 'NF == 4 { s = ($3 - $1) * ($4 - $2) } NR > 1 && NF == 1 { print s }'";
    assertThat(run("fuzz", untilZero, ONE + " --template '{n}\\n{corners}'").err())
        .contains("give --template '{n}\\n{corners}\\n0' if");
  }

  @Test
  void aFindingIsWhatTheProgramReadAndItsNoteHasTheTemplate() throws IOException {
    String wrong = TESTS.replace("s + 0", "(s > 50 ? 50 : s)");
    String format = " --template '1\\n{n}\\n{corners}' --answer-field -1";
    Run found = run("fuzz", wrong, ONE + format + " --max-failures 1 --json");
    assertThat(found.out()).contains("\"template\":\"1\\\\n{n}\\\\n{corners}\"");
    Path out = folder.resolve("out");
    assertThat(Files.readString(new FindingFolder(out).cases().get(0)))
        .matches("1\n1\n\\d+ \\d+ \\d+ \\d+\n");
    assertThat(Run.of("check", "--command", wrong, out).exit()).isEqualTo(1);
    assertThat(Run.of("check", "--command", TESTS, "--threads", 1, out).exit()).isZero();
  }

  @Test
  void whatTheValidatorRejectsIsNoFailure() throws IOException {
    String positive = SIGNED + " | grep -qv -e - && exit 42";
    Run run = run("fuzz", SIGNED, ONE + " --json", "--accept", positive);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("or failed them and --accept rejects them");
    assertThat(run("check", SIGNED, "", "--accept", positive, file("1 0 0 0 4 4 0")).err())
        .contains("--accept rejects this input: exit code 1");
  }

  @Test
  void aValidatorThatWouldExcuseEverythingIsRefused() {
    assertThat(run("fuzz", "echo 1", ONE, "--accept", "echo too few lines >&2; exit 43").err())
        .contains("the validator accepts none of ", "too few lines");
    assertThat(run("fuzz", "echo 1", ONE, "--accept", "./no-such-validator").err())
        .startsWith("plumbline: --accept: ");
  }

  @Test
  void shrinkingAsksTheValidator() throws IOException {
    Run run =
        run("shrink", "echo 1", "--json", "--accept", "grep -q 77", file("1  0 0 77 0 31 59"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(new FindingFolder(folder.resolve("out")).cases())
        .allSatisfy(finding -> assertThat(finding).content().contains("77"))
        .anySatisfy(finding -> assertThat(finding).content().doesNotContain("59"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "shrink", "explain"})
  void aPresetGivesTheOperationTheToleranceAndTheLimits(String verb) throws IOException {
    assertThat(run(verb, "echo 12.00001", "--preset cf-62c", file("1  1 1 5 1 1 4")).exit())
        .isZero();
    Run illegal = run(verb, "echo 0", "--preset cf-62c", file("1  0 0 4 0 0 3"));
    assertThat(illegal.exit()).isEqualTo(2);
    assertThat(illegal.err()).contains("breaks the case limits", "outside 1..99999");
  }

  @Test
  void solveAndJudgeReadATemplate() throws IOException {
    Path input = file("0 0 6 5\n2 1 9 3\n-1 -1 -1 -1\n");
    String template = "{corners}\\n-1 -1 -1 -1";
    assertThat(Run.of("solve", "--template", template, input).out()).isEqualTo("36\n");
    assertThat(Run.of("judge", "--template", template, input, file("36")).exit()).isZero();
    assertThat(Run.of("judge", "--template", template, input, file("35")).exit()).isEqualTo(1);
  }
}
