package dev.plumbline.crosscheck.lang.c;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** LLVM's text for one source file. */
record LlvmModule(List<String> lines) {
  /** The name of a function or a global, with its sign. */
  static final String NAME = "@(?:[-\\w.$]+|\"[^\"]*\")";

  private static final Pattern DEFINITION =
      Pattern.compile(
          "define (?!available_externally)[^@]*(" + NAME + ")|(" + NAME + ") = (?!extern)");
  private static final Pattern CALLED = Pattern.compile("(\\w+)(?:##S)?\\(");

  /** The name that a line defines, if it does. */
  static Optional<String> definedBy(String line) {
    Matcher found = DEFINITION.matcher(line);
    return found.lookingAt()
        ? Optional.of(Objects.requireNonNullElse(found.group(1), found.group(2)))
        : Optional.empty();
  }

  /** The names that it defines for other modules too. */
  Stream<String> exports() {
    return lines.stream()
        .filter(line -> !line.matches("(?:define|\\S+ =) (?:internal|private) .*"))
        .flatMap(line -> definedBy(line).stream());
  }

  /**
   * The module with other bodies.
   *
   * @param body takes a function's first line, and the lines between its braces
   * @param other takes each line outside of those
   */
  LlvmModule map(BiFunction<String, List<String>, List<String>> body, UnaryOperator<String> other) {
    List<String> out = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      out.add(other.apply(line));
      if (line.startsWith("define ")) {
        int length = lines.subList(i + 1, lines.size()).indexOf("}");
        out.addAll(body.apply(line, lines.subList(i + 1, i + 1 + length)));
        i += length;
      }
    }
    return new LlvmModule(out);
  }

  LlvmModule plus(Collection<String> more) {
    return new LlvmModule(Stream.concat(lines.stream(), more.stream()).toList());
  }

  /**
   * The names that the program defines, and that a runtime in C may call. The linker would take the
   * program's {@code bool connect[100]} for the system's function.
   */
  static Set<String> clashes(List<LlvmModule> program, String runtime) {
    Set<String> called =
        CALLED
            .matcher(runtime)
            .results()
            .flatMap(call -> Stream.of("", "f", "l").map(suffix -> call.group(1) + suffix))
            .collect(Collectors.toSet());
    return program.stream()
        .flatMap(LlvmModule::exports)
        .map(name -> name.substring(1))
        .filter(called::contains)
        .collect(Collectors.toSet());
  }

  /** The module with these names changed. Text in quotes stays as it is. */
  LlvmModule renaming(Set<String> names) {
    if (names.isEmpty()) {
      return this;
    }
    Pattern use =
        Pattern.compile(
            "\"[^\"]*\"|(?<![\\w.$])([@$])(" + String.join("|", names) + ")(?![-\\w.$])");
    return new LlvmModule(
        lines.stream()
            .map(
                line ->
                    use.matcher(line)
                        .replaceAll(found -> found.group(1) == null ? "$0" : "$1pl.own.$2"))
            .toList());
  }
}
