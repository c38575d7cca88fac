package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.Build;
import dev.plumbline.crosscheck.lang.Incident;
import dev.plumbline.crosscheck.lang.SourceText;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import dev.plumbline.crosscheck.solver.command.ServerPool;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A program for the JVM.
 *
 * @param classPath that of the user's own classes first
 * @param own the user's source files, by the names that their classes give them
 */
public record JvmProgram(
    String mainClass, List<Path> classPath, List<String> arguments, Map<String, Path> own)
    implements Build {

  /** One whose main class is Plumbline's own. */
  public static JvmProgram of(Class<?> main, List<String> arguments) {
    return new JvmProgram(main.getName(), ownClassPath(), arguments, Map.of());
  }

  private static List<Path> ownClassPath() {
    return split(System.getProperty("java.class.path"));
  }

  static List<Path> split(String classPath) {
    return Stream.of(classPath.split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .toList();
  }

  static String joined(List<Path> classPath) {
    return String.join(File.pathSeparator, classPath.stream().map(Path::toString).toList());
  }

  /**
   * A command for the Java that runs Plumbline. Runs are short, and contest code recurses deeply.
   */
  private String java(List<String> words) {
    List<String> all = new ArrayList<>();
    all.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    all.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xss64m", "-DONLINE_JUDGE=true"));
    all.addAll(words);
    all.add(mainClass);
    all.addAll(arguments);
    return ShellLine.of(all);
  }

  @Override
  public String command() {
    return java(List.of("-cp", joined(classPath)));
  }

  /** The command of a host, which gets some arguments of its own before the main class. */
  String hosted(List<String> options, Class<?> host, List<String> first) {
    List<String> words = new ArrayList<>(options);
    words.addAll(
        List.of(
            "-Xbootclasspath/a:" + RuntimeJar.path(),
            "-cp",
            joined(ownClassPath()),
            host.getName()));
    words.addAll(first);
    return "exec " + java(words);
  }

  /** Counting changes no answer, and costs little beside loading the classes again. */
  @Override
  public Optional<Server> quick() {
    return Optional.of(counting());
  }

  @Override
  public Server counting() {
    CountedClasses counted = CountedClasses.of(classPath, List.of(""), this);
    List<Path> kept = new ArrayList<>(List.of(counted.library()));
    kept.addAll(classPath.subList(1, classPath.size()));
    String edges = String.valueOf(counted.map().edges().size());
    return new Server(
        hosted(
            List.of(),
            CountingHost.class,
            List.of(edges, counted.program().toString(), joined(kept))),
        counted.map());
  }

  @Override
  public ShadowProgram shadowed(Operation operation, Duration timeout) {
    String command =
        hosted(
            List.of("-javaagent:" + RuntimeJar.path()),
            ShadowHost.class,
            List.of(joined(classPath)));
    return new JvmShadow(new ServerPool(command, 0, timeout), operation, timeout);
  }

  @Override
  public List<Incident> inspect(String input, Operation operation, Duration patience) {
    return StackTraces.of(command(), input, operation, patience);
  }

  @Override
  public List<Path> sources() {
    return List.copyOf(own.values());
  }

  @Override
  public SourceText source(String compiledName) {
    Path file =
        own.values().stream()
            .filter(path -> path.toString().equals(compiledName))
            .findFirst()
            .orElse(own.get(compiledName));
    return file != null
        ? SourceText.ofFile(file, SourceText.Origin.OWN)
        : new SourceText(
            compiledName,
            JdkCalls.isJdk(compiledName) ? SourceText.Origin.STANDARD : SourceText.Origin.LIBRARY,
            () -> compiledName.endsWith(".java") ? librarySource(compiledName) : List.of());
  }

  /** A library's source is at hand if it is on the class path, or where Maven keeps it. */
  private List<String> librarySource(String name) {
    return classPath.stream()
        .flatMap(
            entry ->
                Stream.of(
                    entry,
                    entry.resolve("../../src/main/java"),
                    Path.of(entry.toString().replaceFirst("\\.jar$", "-sources.jar"))))
        .map(place -> read(place, name))
        .filter(lines -> !lines.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<String> read(Path place, String name) {
    if (!Files.isRegularFile(place)) {
      return SourceText.read(place.resolve(name));
    }
    try (FileSystem jar = FileSystems.newFileSystem(place)) {
      return SourceText.read(jar.getPath(name));
    } catch (IOException | ProviderNotFoundException e) {
      return List.of();
    }
  }
}
