package dev.plumbline.crosscheck.lang.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Lets clang take {@code constexpr double PI = acos(-1.0)}, as GCC does. Where clang refuses such a
 * variable, it reads a copy of that file in which the variable is only {@code const}. The copy
 * keeps the file's name and lines.
 */
final class ConstexprPatch {
  private static final Pattern ERROR =
      Pattern.compile(
          "(?m)^(.+):(\\d+):(\\d+): error: (?:(constexpr variable .* must be initialized by a constant)"
              + "|inline declaration of .* not allowed in block scope)");

  /** Each of these is as long as the one before, so that columns stay true. */
  private static final List<String> FORMS = List.of("constexpr", "PL_INLINE", "const/**/");

  private final Path beside;
  private final Map<String, Path> copies = new LinkedHashMap<>();

  /** One whose copies stand beside this file. */
  ConstexprPatch(Path beside) {
    this.beside = beside;
  }

  /** What makes clang read the copies. */
  List<String> flags() {
    List<String> flags = new ArrayList<>(List.of("-DPL_INLINE=inline const"));
    copies.forEach(
        (file, copy) ->
            flags.addAll(List.of("-Xclang", "-remap-file", "-Xclang", file + ";" + copy)));
    return flags;
  }

  /** Changes the declarations that clang has complained of, and returns whether there were any. */
  boolean mend(String complaints) {
    boolean changed = false;
    for (MatchResult error : ERROR.matcher(complaints).results().toList()) {
      try {
        changed |= mend(error, error.group(4) != null ? 0 : 1);
      } catch (IOException e) {
        // The complaint stands.
      }
    }
    return changed;
  }

  /** A member of a class has to be inline, and a variable in a function must not be. */
  private boolean mend(MatchResult error, int form) throws IOException {
    String file = error.group(1);
    String text = Files.readString(copies.getOrDefault(file, Path.of(file)), ISO_8859_1);
    int at = 0;
    for (int line = Integer.parseInt(error.group(2)); line > 1; line--) {
      at = text.indexOf('\n', at) + 1;
    }
    at += Integer.parseInt(error.group(3)) - 1;
    int word = text.lastIndexOf(FORMS.get(form), at);
    if (word < 0 || word < text.lastIndexOf(';', at)) {
      return false;
    }
    Path copy = copies.getOrDefault(file, Path.of(beside + "." + copies.size()));
    copies.put(file, copy);
    Files.writeString(
        copy,
        text.substring(0, word)
            + FORMS.get(form + 1)
            + text.substring(word + FORMS.get(form).length()),
        ISO_8859_1);
    return true;
  }
}
