package dev.plumbline.crosscheck.pack.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Where a pack's files go, so that other tools find them. */
public enum FolderLayout {
  /** NAME.in and NAME.ans. */
  PLAIN,
  /** test/NAME.in and test/NAME.out, for online-judge-tools. */
  OJ,
  /** The test data and problem.yaml of a problem package in the legacy format. */
  KATTIS,

  /** The same in the format 2025-09. */
  KATTIS_2025_09,

  /** As {@link #PLAIN}, with a {@link JtsXmlFile} for each case. */
  JTS_XML;

  private static final int SAMPLES = 2;

  /** The folder of each case. A sample shows some shapes, and a package needs a secret case. */
  public List<String> folders(List<Case> cases) {
    List<String> folders = new ArrayList<>();
    int samples = Math.min(SAMPLES, cases.size() - 1);
    for (Case input : cases) {
      boolean sample = samples > 0 && !input.shapes().isEmpty();
      samples -= sample ? 1 : 0;
      folders.add(folder(sample));
    }
    return folders;
  }

  /**
   * A user's file as this layout may hold it, if it may at all. Kattis takes only UTF-8 without a
   * byte-order mark, in which a line feed ends every line.
   */
  public Optional<byte[]> admit(byte[] file) {
    if (!isKattis()) {
      return Optional.of(file);
    }
    String text = new String(file, UTF_8);
    if (text.contains("\0") || !Arrays.equals(text.getBytes(UTF_8), file)) {
      return Optional.empty();
    }
    String lines = text.replaceFirst("^\ufeff", "").replaceAll("\r\n?", "\n");
    return Optional.of((lines.endsWith("\n") ? lines : lines + "\n").getBytes(UTF_8));
  }

  private String folder(boolean sample) {
    return switch (this) {
      case PLAIN, JTS_XML -> "";
      case OJ -> "test/";
      case KATTIS, KATTIS_2025_09 -> sample ? "data/sample/" : "data/secret/";
    };
  }

  public String answerSuffix() {
    return this == OJ ? ".out" : ".ans";
  }

  /** The problem as this layout can state it: problem.yaml knows no bound that varies by case. */
  public Problem adapt(Problem problem) {
    if (this == JTS_XML) {
      return JtsXmlFile.adapt(problem);
    }
    Tolerance tolerance = problem.tolerance();
    return !isKattis()
        ? problem
        : problem.with(
            new Tolerance(
                tolerance.relative(),
                tolerance.absolute().or(() -> Optional.of(tolerance.relative()))));
  }

  public boolean isKattis() {
    return this == KATTIS || this == KATTIS_2025_09;
  }

  /**
   * Whatever the layout has besides the cases, by path.
   *
   * @param problem as {@link #adapt} gave it
   * @param validator Plumbline's jar, if the package is to be judged by it
   */
  public Map<String, byte[]> otherFiles(
      Problem problem, List<Manifest.Entry> cases, Optional<byte[]> validator) {
    return switch (this) {
      case PLAIN, OJ, JTS_XML -> Map.of();
      case KATTIS -> KattisFiles.legacy(problem, validator);
      case KATTIS_2025_09 -> KattisFiles.current(problem, cases, validator);
    };
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
