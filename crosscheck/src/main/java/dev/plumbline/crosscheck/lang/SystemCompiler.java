package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.command.ChildProcess;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A tool that builds programs.
 *
 * @param command the file of its executable, and any words that always follow that
 */
public record SystemCompiler(List<String> command) {
  private static final Duration LONGEST = Duration.ofMinutes(20);

  /** The first of these that is on the path. */
  public static Optional<SystemCompiler> find(List<String> names) {
    return names.stream()
        .flatMap(name -> ChildProcess.onPath(name).stream())
        .findFirst()
        .map(file -> new SystemCompiler(List.of(file)));
  }

  /**
   * The one that a variable of the environment names, such as {@code CXX}, if that is set.
   *
   * @throws Refusal if there is no such program
   */
  public static Optional<SystemCompiler> named(String variable) {
    List<String> words =
        new ArrayList<>(ShellLine.words(Objects.requireNonNullElse(System.getenv(variable), "")));
    if (words.isEmpty()) {
      return Optional.empty();
    }
    String name = words.get(0);
    Optional<String> file =
        name.contains("/")
            ? Optional.of(new File(name)).filter(File::canExecute).map(File::getAbsolutePath)
            : ChildProcess.onPath(name);
    words.set(
        0,
        file.orElseThrow(
            () -> new Refusal(variable + " names " + name + ", and there is no such program")));
    return Optional.of(new SystemCompiler(List.copyOf(words)));
  }

  public Path executable() {
    return Path.of(command.get(0));
  }

  /**
   * Runs it for a source, and returns what it printed.
   *
   * @throws CompileError if it fails
   */
  public String run(Path source, List<List<String>> arguments) {
    List<String> words = new ArrayList<>(command);
    arguments.forEach(words::addAll);
    CommandResult result =
        CommandResult.of(ShellLine.of(words) + " 2>&1", Operation.UNION, "", LONGEST);
    if (result.failure().isPresent()) {
      throw new CompileError(
          "%s: %s cannot build it (%s)"
              .formatted(source, executable().getFileName(), result.failure().get().text()),
          result.out());
    }
    return result.out();
  }
}
