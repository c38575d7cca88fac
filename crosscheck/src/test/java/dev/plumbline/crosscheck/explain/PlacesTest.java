package dev.plumbline.crosscheck.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.explain.line.Suspect;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.lang.Incident;
import dev.plumbline.crosscheck.lang.Programs;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Site;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Faults that are no matter of rounding, each on the line that has its name. A language's faults
 * share one build, and a file chooses among them.
 */
class PlacesTest {
  private static final Map<String, String> CASES =
      Map.of("clockwise", "1 1 2 3 9 8 4", "large", "1 0 0 70000 1 2 80000");
  private static final Duration TIMEOUT = Duration.ofSeconds(20);

  @TempDir private static Path folder;
  private static final Map<String, Referee> REFEREES = new HashMap<>();
  private static final Map<String, Explainer> EXPLAINERS = new HashMap<>();

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "cpp, global, clockwise, UNDEFINED, out of bounds",
    "cpp, stack, clockwise, UNDEFINED, ''",
    "cpp, capacity, clockwise, UNDEFINED, size()",
    "cpp, null, clockwise, UNDEFINED, null pointer",
    "cpp, division, clockwise, UNDEFINED, division by zero",
    "cpp, overflow, large, UNDEFINED, signed integer overflow",
    "cpp, narrowing, large, ARITHMETIC, does not fit",
    "cpp, assert, clockwise, LOGIC, where it ends",
    "cpp, exception, clockwise, LOGIC, where it ends",
    "cpp, recursion, clockwise, , the stack overflowed",
    "java, index, clockwise, LOGIC, ArrayIndexOutOfBoundsException",
    "java, exception, clockwise, LOGIC, IndexOutOfBoundsException",
    "java, overflow, large, ARITHMETIC, does not fit"
  })
  void theLineIsNamed(String language, String fault, String input, Cause cause, String words)
      throws IOException {
    Diagnosis found = diagnose(language, fault, input);
    assertThat(found.lines()).as(found.toString()).hasSize(1);
    assertThat(found.lines().get(0).sentence()).contains(words);
    assertThat(found.lines().get(0).place().text().orElseThrow())
        .containsPattern("(\"|// )" + fault);
    assertThat(found.cause())
        .as(found.reason())
        .isIn(cause == null ? List.of(Cause.LOGIC, Cause.UNEXPLAINED) : List.of(cause));
  }

  /** The program leaks too. */
  @ParameterizedTest
  @ValueSource(strings = {"cpp", "java"})
  void anOverflowThatPassingRunsHaveTooIsNoCause(String language) throws IOException {
    Diagnosis found = diagnose(language, "hash", "clockwise");
    assertThat(found.cause()).isEqualTo(Cause.LOGIC);
    assertThat(found.lines()).isEmpty();
    assertThat(found.inCode().orElseThrow().evidence())
        .anyMatch(text -> text.contains("But so it does in all"));
  }

  @Test
  void anOverflowIsNotBlamedForAnExitThatEveryRunTakes() throws IOException {
    Diagnosis found = diagnose("cpp", "quit", "clockwise");
    assertThat(found.cause()).isEqualTo(Cause.UNEXPLAINED);
    assertThat(found.lines()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "cpp, reversed, less or greater",
    "java, reversed, less or greater",
    "java, sign, sum",
    "cpp, constant, lower",
    "java, constant, higher"
  })
  void aChangeThatMendsTheRunsNearbyComesFirst(String language, String fault, String outcome)
      throws IOException {
    List<Suspect> suspects = diagnose(language, fault, "clockwise").suspects();
    assertThat(suspects.get(0).place().text().orElseThrow()).contains('"' + fault);
    assertThat(suspects.get(0).outcome()).isEqualTo(outcome);
    assertThat(suspects.get(0).mended()).isGreaterThan(20);
    assertThat(diagnose(language, fault, "clockwise").suspects()).isEqualTo(suspects);
  }

  @ParameterizedTest
  @CsvSource({"cpp, loop, STALL", "java, loop, STALL", "java, recursion, CRASH"})
  void aRunThatDoesNotEndTellsWhereItIs(String language, String fault, Incident.Kind kind)
      throws IOException {
    Code code = Code.of(referee(language, fault).solver()).orElseThrow();
    Duration patience =
        kind == Incident.Kind.STALL ? Duration.ofSeconds(language.equals("java") ? 2 : 1) : TIMEOUT;
    Incident found = code.inspect(CASES.get("clockwise"), Operation.UNION, patience).get(0);
    Site.Frame place = found.frames().get(0);
    assertThat(found.kind()).isEqualTo(kind);
    assertThat(code.source(place.file()).lines().get().get(place.line() - 1)).contains(fault);
  }

  private static Diagnosis diagnose(String language, String fault, String input)
      throws IOException {
    SolverTrial failure = referee(language, fault).trial(CaseReader.parse(CASES.get(input)));
    return EXPLAINERS.get(language).diagnose(failure);
  }

  private static Referee referee(String language, String fault) throws IOException {
    Path choice = Files.writeString(folder.resolve("choice"), fault);
    if (!REFEREES.containsKey(language)) {
      boolean java = language.equals("java");
      if (!java) {
        Programs.assumeClang();
      }
      String text =
          Files.readString(
              Path.of("src/test/resources/programs", java ? "Faults.java.txt" : "faults.cpp"));
      Path source =
          Files.writeString(
              folder.resolve("Faults." + language), text.replace("(CHOICE", "(\"" + choice + "\""));
      Referee referee = new Referee(Programs.of("", source), Operation.UNION, Tolerance.DEFAULT);
      REFEREES.put(language, referee);
      EXPLAINERS.put(language, new Explainer(referee, TIMEOUT));
    }
    return REFEREES.get(language);
  }

  @AfterAll
  static void close() {
    EXPLAINERS.values().forEach(Explainer::close);
    REFEREES.values().forEach(Referee::close);
  }
}
