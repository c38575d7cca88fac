package dev.plumbline.crosscheck.lang.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.lang.Language;
import dev.plumbline.crosscheck.lang.Sources;
import dev.plumbline.crosscheck.lang.SystemCompiler;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One way to compile a program's sources. Every build of that program takes its flags from here, so
 * all have one language standard.
 *
 * @param sources as they were typed, with those among the flags
 * @param flags the rest of the user's flags
 * @param c the compiler for files that end in {@code .c}; absent if they count as C++
 * @param driver the compiler for the other files, which also links
 * @param newer whether to use the standards after those of 2017, if the flags name none
 */
record Compilation(
    List<Path> sources,
    List<String> flags,
    Optional<SystemCompiler> c,
    SystemCompiler driver,
    boolean newer) {
  /** Flags whose next word is no file to compile or to link. */
  private static final List<String> WITH_OPERAND =
      List.of("-include", "-imacros", "-D", "-I", "-o");

  private static final Pattern SEARCHED = Pattern.compile("(?m)^-(?:I|L|iquote|isystem)\\n?(.+)");

  /**
   * The ways to try, in order. A C++ compiler would take a file in C for C++, and some need that.
   */
  static List<Compilation> ways(Sources given, Language language) {
    List<Path> sources = new ArrayList<>(given.files());
    List<String> flags = new ArrayList<>();
    String before = "";
    for (String word : given.words()) {
      if (!word.startsWith("-") && !WITH_OPERAND.contains(before) && language.takes(word)) {
        sources.add(Path.of(word));
      } else {
        flags.add(word);
      }
      before = word;
    }
    Optional<SystemCompiler> c =
        sources.stream().anyMatch(Compilation::endsInC)
            ? Optional.of(compiler(given, "CC", List.of("cc", "gcc", "clang")))
            : Optional.empty();
    boolean onlyC = sources.stream().allMatch(Compilation::endsInC);
    SystemCompiler driver =
        onlyC ? c.orElseThrow() : compiler(given, "CXX", List.of("c++", "g++", "clang++"));
    boolean hasStandard = flags.stream().anyMatch(flag -> flag.startsWith("-std="));
    return Stream.of(
            new Compilation(sources, flags, c, driver, false),
            new Compilation(sources, flags, onlyC ? c : Optional.empty(), driver, false),
            new Compilation(sources, flags, c, driver, !hasStandard))
        .distinct()
        .toList();
  }

  private static SystemCompiler compiler(Sources given, String variable, List<String> names) {
    return SystemCompiler.named(variable)
        .or(() -> SystemCompiler.find(names))
        .orElseThrow(() -> given.missing(names.get(1)));
  }

  private static boolean endsInC(Path source) {
    return source.toString().endsWith(".c");
  }

  private boolean isC(Path source) {
    return c.isPresent() && endsInC(source);
  }

  boolean hasCpp() {
    return !sources.stream().allMatch(this::isC);
  }

  /** Builds the program with the user's compilers, and returns the files that those read. */
  List<Path> build(Path program, List<String> more) throws IOException {
    List<Path> objects =
        eachSource(
            program.resolveSibling(""),
            ".o",
            (source, object) ->
                (isC(source) ? c.orElseThrow() : driver)
                    .run(source, List.of(List.of("-O2", "-c"), compiling(source, object, more))));
    List<Path> read = dependencies(objects);
    // The linker tells which files its flags come to. It may put an archive's member in brackets.
    link(driver, program, objects, Stream.concat(more.stream(), Stream.of("-Wl,-t")).toList())
        .lines()
        .flatMap(line -> Stream.concat(Stream.of(line), Stream.of(line.split("[()]"))))
        .map(File::new)
        .filter(File::isFile)
        .map(file -> file.toPath().toAbsolutePath())
        .filter(file -> !objects.contains(file))
        .forEach(read::add);
    flags.stream()
        .map(File::new)
        .filter(File::isFile)
        .forEach(file -> read.add(file.toPath().toAbsolutePath()));
    Stream.concat(c.stream(), Stream.of(driver)).forEach(tool -> read.add(tool.executable()));
    for (Path object : objects) {
      Files.delete(object);
    }
    return read;
  }

  /** The files that would be read in the place of some of these, if they came to exist. */
  Stream<Path> rivals(List<Path> read) {
    Set<Path> folders = new LinkedHashSet<>();
    sources.forEach(source -> folders.add(source.toAbsolutePath().resolveSibling("")));
    SEARCHED
        .matcher(String.join("\n", flags))
        .results()
        .forEach(flag -> folders.add(Path.of(flag.group(1)).toAbsolutePath()));
    List<Path> roots =
        Stream.concat(
                folders.stream(), Stream.of("/usr/include", "/usr/local/include").map(Path::of))
            .toList();
    return read.stream()
        .flatMap(
            file -> {
              String name = String.valueOf(file.getFileName());
              return name.matches("lib.*\\.(?:a|so)")
                  ? Stream.of(".a", ".so")
                      .map(suffix -> Path.of(name.replaceFirst("\\.\\w+$", suffix)))
                  : roots.stream().filter(file::startsWith).map(root -> root.relativize(file));
            })
        .flatMap(name -> folders.stream().map(folder -> folder.resolve(name)));
  }

  /** Makes a file in a folder for each source, side by side, and returns those files. */
  List<Path> eachSource(Path folder, String suffix, BiConsumer<Path, Path> make) {
    return new WorkerPool(Runtime.getRuntime().availableProcessors(), share -> {})
        .map(
            sources.size(),
            index -> {
              Path made = folder.resolve(index + suffix);
              make.accept(sources.get(index), made);
              return made;
            });
  }

  /** The arguments that compile one source, and that note its {@link #dependencies}. */
  List<String> compiling(Path source, Path output, List<String> more) {
    boolean isC = isC(source);
    List<String> words = new ArrayList<>();
    words.add(
        isC ? (newer ? "-std=gnu2x" : "-std=gnu17") : (newer ? "-std=gnu++20" : "-std=gnu++17"));
    if (flags.stream().noneMatch(flag -> flag.contains("ONLINE_JUDGE"))) {
      words.add("-DONLINE_JUDGE");
    }
    for (int i = 0; i < flags.size(); i++) {
      String flag = flags.get(i);
      boolean operand = i > 0 && WITH_OPERAND.contains(flags.get(i - 1));
      boolean forLinker = flag.matches("(?s)-[lL].*|-Wl,.*|[^-].*\\.(?:o|a|so|dylib)(?:\\.\\d+)*");
      if (flag.matches("-[lL]")) {
        i++;
      } else if (operand
          || !(forLinker || (flag.startsWith("-std=") && flag.contains("++") == isC))) {
        words.add(flag);
      }
    }
    words.addAll(more);
    words.addAll(List.of("-pthread", "-MD", "-MF", output + ".d", "-o", output.toString()));
    words.addAll(List.of("-x", isC ? "c" : "c++", ShellLine.operand(source)));
    return words;
  }

  /** Links some objects with the user's libraries, and returns what the linker printed. */
  String link(SystemCompiler linker, Path program, List<Path> objects, List<String> more) {
    return linker.run(
        sources.get(0),
        List.of(
            List.of("-O2", "-o", program.toString()),
            objects.stream().map(Path::toString).toList(),
            flags,
            more,
            List.of("-lm", "-pthread")));
  }

  /** The files that went into some outputs, from the rules for Make that stand beside those. */
  static List<Path> dependencies(List<Path> outputs) throws IOException {
    List<Path> read = new ArrayList<>();
    for (Path output : outputs) {
      String rule = new String(Files.readAllBytes(Path.of(output + ".d")), UTF_8);
      Stream.of(rule.substring(rule.indexOf(": ") + 1).replace("\\\n", " ").split("(?<!\\\\)\\s+"))
          .filter(word -> !word.isEmpty())
          .map(word -> Path.of(word.replaceAll("\\\\([ #])|\\$(\\$)", "$1$2")).toAbsolutePath())
          .forEach(read::add);
    }
    return read;
  }
}
