package dev.plumbline.crosscheck.pack.store;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.pack.store.Manifest.Entry;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** What a Kattis problem package holds besides its cases. */
final class KattisFiles {
  /** The first line of each file that has to be executable. */
  static final String SCRIPT = "#!/bin/sh\n";

  private static final String JAR = "plumbline.jar";

  private KattisFiles() {}

  /** For the legacy format, where problem.yaml says how outputs are checked. */
  static Map<String, byte[]> legacy(Problem problem, Optional<byte[]> jar) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    String flags = "validator_flags: " + String.join(" ", flags(problem.tolerance())) + "\n";
    files.put("problem.yaml", bytes((jar.isPresent() ? "validation: custom\n" : "") + flags));
    jar.ifPresent(program -> addValidator("output_validators/plumbline/", problem, program, files));
    return files;
  }

  /**
   * For the format 2025-09, where each folder of cases says so, and a problem needs an identity.
   */
  static Map<String, byte[]> current(Problem problem, List<Entry> cases, Optional<byte[]> jar) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    String inputs =
        cases.stream().map(entry -> entry.input().sha256()).collect(Collectors.joining());
    files.put(
        "problem.yaml",
        bytes(
            "problem_format_version: 2025-09\n"
                + ("name: The " + problem.operation() + " of shapes\n")
                + ("uuid: " + UUID.nameUUIDFromBytes(bytes(problem.operation() + inputs)) + "\n")));
    String arguments = "[\"" + String.join("\", \"", flags(problem.tolerance())) + "\"]";
    for (Entry entry : cases) {
      String path = entry.input().path();
      files.put(
          path.substring(0, path.lastIndexOf('/')) + "/test_group.yaml",
          bytes("output_validator_args: " + arguments + "\n"));
    }
    jar.ifPresent(program -> addValidator("output_validator/", problem, program, files));
    return files;
  }

  /** The format lets a program have only {@code run}, but problemtools looks for {@code build}. */
  private static void addValidator(
      String folder, Problem problem, byte[] jar, Map<String, byte[]> files) {
    // No collector is chosen: Java would not start if the judge's environment chose another.
    String java = "exec java -XX:TieredStopAtLevel=1 -jar \"$(dirname \"$0\")/" + JAR + "\"";
    files.put(
        folder + "build",
        bytes(
            SCRIPT
                + "# Nothing is compiled. This fails unless there is Java 17 or later.\n"
                + java
                + " --version\n"));
    // The tolerance is here too, for a group of cases that passes no flags.
    String judge =
        ("judge --op " + problem.operation())
            + (" --rel-tol " + Numbers.exact(problem.tolerance().relative()))
            + (" --abs-tol " + Numbers.exact(problem.tolerance().absolute().orElseThrow()))
            + problem
                .template()
                .map(own -> " " + ShellLine.of(List.of("--template", own.toString())))
                .orElse("");
    files.put(folder + "run", bytes(SCRIPT + java + " \\\n  " + judge + " --kattis \"$@\"\n"));
    files.put(folder + JAR, jar);
  }

  private static List<String> flags(Tolerance tolerance) {
    String relative = Numbers.exact(tolerance.relative());
    String absolute = Numbers.exact(tolerance.absolute().orElseThrow());
    return relative.equals(absolute)
        ? List.of("float_tolerance", relative)
        : List.of("float_relative_tolerance", relative, "float_absolute_tolerance", absolute);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
