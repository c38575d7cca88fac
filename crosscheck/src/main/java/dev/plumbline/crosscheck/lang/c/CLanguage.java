package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.lang.Build;
import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.CompileError;
import dev.plumbline.crosscheck.lang.Language;
import dev.plumbline.crosscheck.lang.Sources;
import dev.plumbline.crosscheck.model.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds programs in C and C++, with the compilers that {@code CC} and {@code CXX} name. */
public record CLanguage() implements Language {
  private static final String PROGRAM = "program";
  private static final String NOTES = "notes";

  /** Where these are set, a compiler may find other files. */
  private static final List<String> SEARCH_PATHS =
      List.of("CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH");

  /** What every program is linked with. */
  private static final Pattern RUNTIME =
      Pattern.compile(
          "(?:lib(?:c|m|mvec|pthread|dl|rt|gcc|stdc\\+\\+|c\\+\\+(?:abi)?|unwind|System|atomic|gomp|[a-z]*san|clang_rt)"
              + "(?:[-_.].*)?|[Srg]?crt.*\\.o|ld-.*\\.so.*)");

  @Override
  public List<String> suffixes() {
    return List.of(".c", ".cc", ".cpp", ".cxx", ".c++", ".C");
  }

  @Override
  public Build build(Sources sources) {
    if (!sources.classPath().isEmpty()) {
      throw new Refusal("--class-path is for Java; give a library's flags with --build-flags");
    }
    List<Compilation> ways = Compilation.ways(sources, this);
    List<String> paths = SEARCH_PATHS.stream().map(name -> "" + System.getenv(name)).toList();
    Path folder = BuildCache.folder(List.of(ways, paths), draft -> buildAnyWay(ways, draft));
    List<String> notes = BuildCache.lines(folder.resolve(NOTES));
    return new NativeProgram(
        ways.get(Integer.parseInt(notes.get(0))),
        folder.resolve(PROGRAM),
        notes.subList(1, notes.size()));
  }

  /** Notes which way it was, and the libraries that are not the language's own. */
  private static List<Path> buildAnyWay(List<Compilation> ways, Path folder) throws IOException {
    CompileError first = null;
    for (Compilation way : ways) {
      try {
        List<Path> read = way.build(folder.resolve(PROGRAM), List.of());
        List<String> notes = new ArrayList<>(List.of(String.valueOf(ways.indexOf(way))));
        read.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .filter(
                name ->
                    name.matches(".*\\.(?:o|a|so|dylib|tbd)(?:\\.\\d+)*")
                        && !RUNTIME.matcher(name).matches())
            .distinct()
            .forEach(notes::add);
        Files.write(folder.resolve(NOTES), notes);
        return Stream.concat(read.stream(), way.rivals(read)).toList();
      } catch (CompileError e) {
        first = first != null ? first : e;
      }
    }
    throw Objects.requireNonNull(first);
  }
}
