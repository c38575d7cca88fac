package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.Build;
import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.Language;
import dev.plumbline.crosscheck.lang.SourceText;
import dev.plumbline.crosscheck.lang.Sources;
import dev.plumbline.crosscheck.lang.SystemCompiler;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Builds programs in Java, with the JDK that runs Plumbline. */
public record JavaLanguage() implements Language {
  private static final String CLASSES = "classes";
  private static final String MAIN = "main";
  private static final Pattern PUBLIC_CLASS =
      Pattern.compile("(?m)^public\\s+(?:\\w+\\s+)*?(?:class|record|enum|interface)\\s+(\\w+)");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  @Override
  public List<String> suffixes() {
    return List.of(".java");
  }

  @Override
  public Build build(Sources given) {
    Path own = Path.of(System.getProperty("java.home"), "bin", "javac");
    SystemCompiler javac =
        Files.isExecutable(own)
            ? new SystemCompiler(List.of(own.toString()))
            : SystemCompiler.find(List.of("javac")).orElseThrow(() -> given.missing("a JDK"));
    List<String> flags = given.words().stream().filter(word -> !takes(word)).toList();
    Map<String, Path> sources = new LinkedHashMap<>();
    Stream.concat(given.files().stream(), given.words().stream().filter(this::takes).map(Path::of))
        .forEach(
            file -> {
              Path other = sources.put(compiledName(file), file);
              if (other != null && !other.equals(file)) {
                throw new Refusal(file + ": declares the same class as " + other);
              }
            });
    List<Path> jars = jars(given.classPath());
    Path build =
        BuildCache.folder(
            List.of(javac, sources, flags, jars),
            folder -> compile(javac, sources, flags, jars, folder));
    return new JvmProgram(
        BuildCache.lines(build.resolve(MAIN)).get(0),
        Stream.concat(Stream.of(build.resolve(CLASSES)), jars.stream()).toList(),
        List.of(),
        sources);
  }

  /** Judges take a public class Main in a file of any name, and javac does not. */
  private static String compiledName(Path file) {
    String text = String.join("\n", SourceText.read(file));
    Matcher folder = PACKAGE.matcher(text);
    Matcher declared = PUBLIC_CLASS.matcher(text);
    return (folder.find() ? folder.group(1).replace('.', '/') + "/" : "")
        + (declared.find() ? declared.group(1) + ".java" : file.getFileName());
  }

  private static List<Path> compile(
      SystemCompiler javac,
      Map<String, Path> sources,
      List<String> flags,
      List<Path> jars,
      Path folder)
      throws IOException {
    List<String> operands = new ArrayList<>();
    for (Map.Entry<String, Path> source : sources.entrySet()) {
      Path file = source.getValue();
      Path copy = folder.resolve(source.getKey());
      if (Files.exists(file) && !file.endsWith(copy.getFileName())) {
        Files.createDirectories(copy.resolveSibling(""));
        file = Files.copy(file, copy);
      }
      operands.add(ShellLine.operand(file));
    }
    Path first = sources.values().iterator().next();
    Path classes = Files.createDirectory(folder.resolve(CLASSES));
    String path = JvmProgram.joined(Stream.concat(Stream.of(classes), jars.stream()).toList());
    javac.run(
        first,
        List.of(
            List.of("-g", "-encoding", "UTF-8", "-proc:none", "-d", classes.toString()),
            List.of("-cp", path, "-sourcepath", classes.toString()),
            flags,
            operands));
    String main =
        mainClass(classes, List.copyOf(sources.keySet()))
            .orElseThrow(
                () -> new Refusal(first + ": has no method main; --source takes a whole program"));
    Files.write(folder.resolve(MAIN), List.of(main));
    Stream<Path> named =
        flags.stream()
            .flatMap(flag -> Stream.of(flag.split(File.pathSeparator)))
            .map(File::new)
            .filter(File::exists)
            .map(File::toPath);
    return Stream.of(Stream.of(javac.executable()), sources.values().stream(), jars.stream(), named)
        .flatMap(files -> files.map(Path::toAbsolutePath))
        .toList();
  }

  /** The entries of a class path, where {@code lib/*} stands for the jars in a folder. */
  private static List<Path> jars(String classPath) {
    List<Path> jars = new ArrayList<>();
    for (String entry :
        classPath.isEmpty() ? List.<String>of() : List.of(classPath.split(File.pathSeparator))) {
      File given = new File(entry).getAbsoluteFile();
      File[] found =
          given.getName().equals("*")
              ? given
                  .toPath()
                  .resolveSibling("")
                  .toFile()
                  .listFiles((folder, name) -> name.endsWith(".jar"))
              : new File[] {given};
      if (found == null || found.length == 0 || !found[0].exists()) {
        throw new Refusal("--class-path: there is no " + entry);
      }
      Stream.of(found).map(File::toPath).sorted().forEach(jars::add);
    }
    return jars;
  }

  /** The class with a method {@code main}; of several, the first that a source is named for. */
  private static Optional<String> mainClass(Path classes, List<String> sources) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> all = Files.walk(classes)) {
      for (Path compiled :
          all.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(compiled)).accept(type, ClassReader.SKIP_CODE);
        if (type.methods.stream().anyMatch(method -> method.name.equals(MAIN))) {
          found.add(type.name + ".java");
        }
      }
    }
    return Stream.concat(sources.stream().filter(found::contains), found.stream())
        .findFirst()
        .map(name -> name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
  }
}
