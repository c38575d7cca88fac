package dev.plumbline.crosscheck.solver.command;

import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the line of standard error that states why a program died. It is seldom the last: runtimes
 * go on with a stack trace, their version, or advice.
 */
final class CrashReader {
  /** The exit codes that POSIX keeps for a command that is not executable, or not found. */
  private static final int NOT_EXECUTABLE = 126;

  private static final int NOT_FOUND = 127;

  private static final int MOST_LINES_KEPT = 20;

  /** Node shows the offending line of source, which in a minified library is all of it. */
  private static final int LONGEST_LINE = 400;

  /**
   * How runtimes state an error, in the groups of each pattern. The statement that comes last
   * counts: it is Java's root cause, and what ended a program that had got over earlier errors.
   */
  private static final List<Pattern> STATEMENTS =
      Stream.of(
              // Python: the first line after the frames.
              "^Traceback \\(most recent call last\\):\\n(?: .*\\n)*+(.+)",
              "^(Fatal Python error: .+)",
              // Java.
              "^(?:Exception in thread \".*?\"|Caused by:) (.+)",
              // Node: what was thrown, under the mark at its place; or a lack of memory.
              "(promise rejected with the reason .+)",
              "^[ \\t]*\\^+\\n+(?=[^\\n]*+(?s:.*)^Node\\.js v)(.+)",
              "^(FATAL ERROR: .+)",
              // An error by its class, as most languages print one.
              "^((?:[\\w$]+\\.)*+\\w*(?:Error|Exception)(?: \\[\\w+])?: .+)",
              // Rust: since 1.73 the message has a line of its own. A panic that only passes on
              // another thread's says nothing.
              "^thread '.*?'(?: \\(\\d+\\))? (panicked at .*:\\d+:\\d+:)\\n"
                  + "(?!.*(?:Any \\{ \\.\\. }|a scoped thread panicked))(.+)",
              "^thread '.*?'(?: \\(\\d+\\))? (panicked at '.+|has overflowed its stack)",
              // C++: an exception under libstdc++ and libc++, an assertion, and a sanitizer.
              "^terminate called after throwing an instance of '(.+)'(?:\\n +what\\(\\)(:) +(.*))?",
              "^libc\\+\\+abi.*?: terminating .*?exception of type (.+)",
              "([^\\s:]+:\\d+:) .*(Assertion [`'].*)",
              "^(Assertion failed: .+)",
              "^SUMMARY: (\\w+Sanitizer: .+)")
          .map(regex -> Pattern.compile(regex, Pattern.MULTILINE))
          .toList();

  /** An error without a message, as from a bare assert. A stack overflows at no place of note. */
  private static final Pattern BARE = Pattern.compile("(?!.*StackOverflow)[\\w.$]+");

  /** The file and line of the innermost frame, before a Python error or after a Java one. */
  private static final List<String> PLACES =
      List.of(
          "^  File \"(.+)\", line (\\d+).*\\n(?:    .*\\n)*+%s$",
          " %s\\n\\tat .*\\((.+):(\\d+)\\)$");

  /** All but the last folder of a source file. They would crowd the message out of its line. */
  private static final Pattern FOLDERS =
      Pattern.compile("(?<!\\S)\\S*/(?=[^\\s/]+/[^\\s/]+\\.\\w+:\\d)");

  /** What the shell adds when its child dies of a signal. */
  private static final Pattern OBITUARY =
      Pattern.compile(
          "(?:.*: )?(?:\\d+ )?(?:Aborted|Abort trap|Segmentation fault|Killed|Bus error"
              + "|Floating point exception|Illegal instruction)\\b.*");

  private CrashReader() {}

  /**
   * The crash of a program that exited with a code other than 0.
   *
   * @throws Refusal if the code and the text say that it never got to run
   */
  static Outcome.Crash read(int code, String errors) {
    List<String> lines = errors.stripTrailing().lines().map(CrashReader::shortened).toList();
    String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
    if (((code == NOT_EXECUTABLE || code == NOT_FOUND) && !last.isEmpty())
        || (errors.startsWith(ChildProcess.SHELL + ":") && errors.contains("yntax error"))) {
      throw new Refusal("the command cannot start: " + AnswerParser.brief(last));
    }
    int signal = Outcome.Crash.signalOf(code);
    String exit = "exit code " + code + (signal > 0 ? " (signal " + signal + ")" : "");
    String text = String.join("\n", lines);
    String line =
        statement(text)
            .map(error -> FOLDERS.matcher(error + placeIfBare(error, text)).replaceAll(""))
            .orElseGet(() -> lastWords(lines));
    return new Outcome.Crash(
        line.isEmpty() ? exit : exit + ": " + AnswerParser.brief(line),
        Outcome.Crash.withoutNumbers(line),
        String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_LINES_KEPT), lines.size())),
        code);
  }

  /** Keeps both ends, since a mark under a long line is at its far end. */
  private static String shortened(String line) {
    int half = LONGEST_LINE / 2;
    if (line.length() <= LONGEST_LINE) {
      return line;
    }
    String start = line.substring(0, half);
    return start + (start.isBlank() ? "" : " ... ") + line.substring(line.length() - half);
  }

  private static Optional<String> statement(String errors) {
    return STATEMENTS.stream()
        .flatMap(pattern -> pattern.matcher(errors).results())
        .max(Comparator.comparingInt(MatchResult::end))
        .map(
            match ->
                IntStream.rangeClosed(1, match.groupCount())
                    .mapToObj(match::group)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" "))
                    .replace(" : ", ": "));
  }

  /** Only its place tells such an error from the next of its class. */
  private static String placeIfBare(String error, String errors) {
    if (!BARE.matcher(error).matches()) {
      return "";
    }
    return PLACES.stream()
        .map(place -> Pattern.compile(place.formatted(Pattern.quote(error)), Pattern.MULTILINE))
        .flatMap(pattern -> pattern.matcher(errors).results())
        .map(match -> " at " + match.group(1) + ":" + match.group(2))
        .reduce("", (earlier, later) -> later);
  }

  /** The last line that is the program's own, and no frame of a stack trace. */
  private static String lastWords(List<String> lines) {
    return lines.stream()
        .filter(line -> !line.matches("[\\s\\p{Punct}]*|\\s+at .*|Node\\.js v.*"))
        .filter(line -> !OBITUARY.matcher(line).matches())
        .reduce("", (earlier, later) -> later);
  }
}
