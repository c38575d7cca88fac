package dev.plumbline.crosscheck.pack.store;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Where a pack's files go, so that other tools find them. */
public enum FolderLayout {
  /** NAME.in and NAME.ans. */
  PLAIN,
  /** test/NAME.in and test/NAME.out, for online-judge-tools. */
  OJ,
  /** The test data and problem.yaml of a problem package in the legacy format. */
  KATTIS;

  private static final int SAMPLES = 2;

  /** The folder of one case among so many. A package needs at least one secret case. */
  public String folder(int index, int count) {
    return switch (this) {
      case PLAIN -> "";
      case OJ -> "test/";
      case KATTIS -> index < Math.min(SAMPLES, count - 1) ? "data/sample/" : "data/secret/";
    };
  }

  public String answerSuffix() {
    return this == OJ ? ".out" : ".ans";
  }

  /** The problem as this layout can state it: problem.yaml knows no bound that varies by case. */
  public Problem adapt(Problem problem) {
    Tolerance tolerance = problem.tolerance();
    return this != KATTIS
        ? problem
        : new Problem(
            problem.operation(),
            problem.limits(),
            new Tolerance(tolerance.relative(), Optional.of(absolute(tolerance))));
  }

  /** The text of whatever the layout has besides the cases, by path. */
  public Map<String, String> otherFiles(Tolerance tolerance) {
    if (this != KATTIS) {
      return Map.of();
    }
    String relative = Numbers.exact(tolerance.relative());
    String absolute = Numbers.exact(absolute(tolerance));
    String flags =
        relative.equals(absolute)
            ? "float_tolerance " + relative
            : "float_relative_tolerance " + relative + " float_absolute_tolerance " + absolute;
    return Map.of("problem.yaml", "validator_flags: " + flags + "\n");
  }

  private static BigFraction absolute(Tolerance tolerance) {
    return tolerance.absolute().orElse(tolerance.relative());
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
