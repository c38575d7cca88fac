package dev.plumbline.crosscheck.solver.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Scripted;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.exact.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class CommandSolverTest {
  private static final Shape TRIANGLE = Shape.triangle(0, 0, 4, 0, 0, 4);
  private static final Case ONE = Case.of(List.of(TRIANGLE));
  private static final Duration AMPLE = Duration.ofSeconds(50);

  @TempDir private Path folder;

  private static Outcome run(String command) {
    return Scripted.command(command, InputLayout.CONTEST, AMPLE).solve(ONE, Operation.UNION);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "printf ' 8.0e0\\r\\n' | Printed | 8.0e0",
        "echo debug >&2; echo 8 | Printed | 8",
        "head -c 300000 /dev/zero >&2; echo 8 | Printed | 8",
        "true | BadOutput | no output",
        "echo nan | BadOutput | not one number: nan",
        "echo 8 9 | BadOutput | not one number: 8 9",
        "echo 1e999999999 | BadOutput | not one number: 1e999999999",
        "yes | BadOutput | over 16777216 bytes of output",
        "echo 8; echo first >&2; echo last >&2; exit 3 | Crash | exit code 3: last",
        "echo $PLUMBLINE_OP | BadOutput | not one number: union",
        "echo 'POLYGON ((0 0, 1 0, 0 1))' | Geometry | a shape of 1 polygon",
        "echo 'error: no way' | Crash | no way",
        "/bin/echo 8 | Printed | 8",
        "/bin/false | Crash | exit code 1",
        "exit 127 | Crash | exit code 127",
        "kill -s KILL $$ | Crash | exit code 137 (signal 9)"
      })
  void eachBehaviourGetsItsOutcome(String command, String kind, String text) {
    Outcome outcome = run(command);
    assertThat(outcome.getClass().getSimpleName()).isEqualTo(kind);
    assertThat(outcome.text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CONTEST | 1;0 0 4 0 0 4;",
        "COUNTED | 1;3 0 0 4 0 0 4;",
        "WKT | POLYGON ((0 0, 4 0, 0 4, 0 0));"
      })
  void theCaseArrivesOnStandardInput(String name, String lines) {
    InputLayout layout = Scripted.layout(name);
    Path copy = folder.resolve("copy");
    Scripted.command("cat >'" + copy + "'", layout, AMPLE).solve(ONE, Operation.UNION);
    assertThat(copy).hasContent(lines.replace(';', '\n'));
  }

  @Test
  void aCommandNeedNotReadItsInput() {
    Case large = Case.of(Collections.nCopies(20_000, TRIANGLE));
    Outcome outcome =
        Scripted.command("echo 8", InputLayout.CONTEST, AMPLE).solve(large, Operation.UNION);
    assertThat(outcome.text()).isEqualTo("8");
  }

  @Test
  void aHangTimesOutAndTakesItsChildrenAlong() throws Exception {
    String command = "trap '' TERM; (sleep 300 & echo $! >'" + folder + "/pid'); sleep 300";
    Outcome outcome =
        Scripted.command(command, InputLayout.CONTEST, Duration.ofSeconds(1))
            .solve(ONE, Operation.UNION);
    assertThat(outcome).isEqualTo(new Outcome.Timeout("no answer in 1 s"));
    awaitDeath();
  }

  @Test
  void aChildLeftBehindIsKilledAndTheAnswerCounts() throws Exception {
    assertThat(run("sleep 300 & echo $! >'" + folder + "/pid'; echo 8").text()).isEqualTo("8");
    awaitDeath();
  }

  /** A zombie, which only waits for its new parent to notice, has no command any more. */
  private void awaitDeath() throws IOException, InterruptedException {
    long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
    while (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent()) {
      Thread.sleep(10);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"./no-such-solver", "/", "echo 'unclosed ("})
  void aCommandThatCannotStartIsAUsageError(String command) {
    assertThatThrownBy(() -> run(command))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("the command cannot start: ");
  }
}
