package dev.plumbline.crosscheck.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.line.LineFinder;
import dev.plumbline.crosscheck.explain.line.ShadowedSolver;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.lang.Programs;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Programs for the area of one triangle. Most are right but for one rounding or tolerance, each in
 * its own idiom, and none of those may be called a fault of logic. Those named "signed" forget that
 * an area is not negative. A language's programs share one build, and a file chooses among them.
 */
class IdiomsTest {
  private static final Map<String, String> CASES =
      Map.of(
          "needle",
          "1 0 0 1000000002 1000000003 1000000001 1000000002",
          "wide",
          "1 0 0 100000000002 100000000003 100000000001 100000000002",
          "thin",
          "1 0 0 300 0 100 0.01",
          "long",
          "1 0 0 50000 0 20000 1",
          "tiny",
          "1 0 0 0.00001 0 0 0.00001",
          "small",
          "1 0 0 0.3712345678 0 0 0.1234567",
          "slanted",
          "1 0 0 7 3 5 9",
          "unit",
          "1 0 0 2 1 1 1",
          "close",
          "1 0 0 1 0 1.00000000000001 1",
          "clockwise",
          "1 0 0 0 37 53 0");

  @TempDir private static Path folder;
  private static final Map<String, Referee> REFEREES = new HashMap<>();
  private static final Map<String, ShadowedSolver> SHADOWS = new HashMap<>();

  @ParameterizedTest
  @CsvSource({
    "cpp, wide-integer, wide, ARITHMETIC, digits were lost",
    "cpp, long-integer, needle, ARITHMETIC, digits were lost",
    "cpp, integer-division, slanted, UNEXPLAINED, dropped its remainder",
    "cpp, fixed-point, slanted, UNEXPLAINED, dropped its remainder",
    "cpp, integer-threshold, unit, UNEXPLAINED, scaled up",
    "cpp, rounded-quotient, slanted, UNEXPLAINED, snapping",
    "cpp, relative-eps, thin, TOLERANCE, the constant 10000",
    "cpp, magnified, thin, UNEXPLAINED, the constant 5000",
    "cpp, variable-divisor, thin, UNEXPLAINED, could not be varied",
    "cpp, integer-ratio, long, UNEXPLAINED, could not be varied",
    "cpp, degrees, thin, UNEXPLAINED, could not be varied",
    "cpp, short-root, slanted, UNEXPLAINED, 0.70710678 may have too few digits",
    "cpp, short-degree, slanted, TOLERANCE, the constant 57.3 is",
    "cpp, coarse-eps, thin, UNEXPLAINED, the constant 0.05",
    "cpp, half-a-unit, small, UNEXPLAINED, scaled up",
    "cpp, folded-eps, tiny, TOLERANCE, the tolerance 0.001",
    "cpp, through-text, small, UNEXPLAINED, became text",
    "cpp, input-through-text, small, UNEXPLAINED, became text",
    "cpp, through-a-stream, small, UNEXPLAINED, became text",
    "cpp, by-pointer, small, UNEXPLAINED, library function",
    "cpp, cube-root, slanted, UNEXPLAINED, library function",
    "cpp, ulps, close, UNEXPLAINED, bits",
    "cpp, bisection, small, UNEXPLAINED, halving",
    "cpp, integration, small, UNEXPLAINED, a step",
    "cpp, heron, needle, ARITHMETIC, digits were lost",
    "cpp, complex, small, ARITHMETIC, digits were lost",
    "cpp, in-a-thread, tiny, TOLERANCE, the tolerance 1E-9",
    "cpp, signed, clockwise, LOGIC, with 1E-9 at 0",
    "cpp, signed-integers, clockwise, LOGIC, exact arithmetic",
    "cpp, signed-small-ratio, clockwise, UNEXPLAINED, a small number",
    "cpp, signed-with-counts, clockwise, LOGIC, exact arithmetic",
    "cpp, aborts, clockwise, LOGIC, exact arithmetic",
    "c, union, small, UNEXPLAINED, bits",
    "c, quotient, slanted, UNEXPLAINED, library function",
    "c, system-names, tiny, TOLERANCE, the tolerance 1E-9",
    "c, signed, clockwise, LOGIC, exact arithmetic",
    "java, math-context, needle, UNEXPLAINED, library function",
    "java, set-scale, small, UNEXPLAINED, library function",
    "java, big-double-value, wide, ARITHMETIC, Idioms.java:37",
    "java, by-reference, needle, UNEXPLAINED, library function",
    "java, boxed-long, needle, ARITHMETIC, digits were lost",
    "java, big-division, slanted, UNEXPLAINED, dropped its remainder",
    "java, floor-division, slanted, UNEXPLAINED, library function",
    "java, long-division, slanted, UNEXPLAINED, dropped its remainder",
    "java, formatted-decimal, small, ARITHMETIC, digits were lost",
    "java, decimal-format, small, UNEXPLAINED, became text",
    "java, relative-eps, thin, TOLERANCE, the constant 10000",
    "java, jdk-geometry, needle, ARITHMETIC, Idioms.java:49",
    "java, in-a-thread, tiny, TOLERANCE, the tolerance 1E-9",
    "java, integer-ratio, long, UNEXPLAINED, could not be varied",
    "java, decimal-ratio, thin, UNEXPLAINED, could not be varied",
    "java, dev-stdin, tiny, TOLERANCE, the tolerance 1E-9",
    "java, signed, clockwise, LOGIC, with 1E-9 at 0",
    "java, signed-decimals, clockwise, LOGIC, exact arithmetic",
    "java, throws, clockwise, LOGIC, exact arithmetic"
  })
  void logicNeedsProof(String language, String idiom, String input, Cause cause, String why)
      throws IOException {
    Path choice = Files.writeString(folder.resolve("choice"), idiom);
    if (!REFEREES.containsKey(language)) {
      Referee referee =
          new Referee(
              build(language, choice),
              Operation.UNION,
              Tolerance.of(BigFraction.of(1, 1_000_000_000_000L)));
      REFEREES.put(language, referee);
      SHADOWS.put(
          language,
          ShadowedSolver.of(referee.solver(), Operation.UNION, Programs.AMPLE).orElseThrow());
    }
    Referee referee = REFEREES.get(language);
    Case given = CaseReader.parse(CASES.get(input));
    LineDiagnosis found =
        LineFinder.of(SHADOWS.get(language), referee, given, referee.check(given));
    assertThat(found.cause() + ": " + found.reason())
        .startsWith(cause + ": ")
        .contains(why)
        .doesNotContain("java/awt");
  }

  private static Solver build(String language, Path choice) throws IOException {
    boolean java = language.equals("java");
    if (!java) {
      Programs.assumeClang();
    }
    String text =
        Files.readString(
            Path.of(
                "src/test/resources/programs", java ? "Idioms.java.txt" : "idioms." + language));
    Path source = folder.resolve("Idioms." + language);
    return Programs.of(
            "", Files.writeString(source, text.replace("(CHOICE", "(\"" + choice + "\"")))
        .quick();
  }

  @AfterAll
  static void close() {
    SHADOWS.values().forEach(ShadowedSolver::close);
    REFEREES.values().forEach(Referee::close);
  }
}
