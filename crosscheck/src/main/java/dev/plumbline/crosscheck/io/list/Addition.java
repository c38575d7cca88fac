package dev.plumbline.crosscheck.io.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The start of a statement that adds to a variable, such as {@code a.push_back(}, {@code a[0] <<}
 * or {@code a[2].x =}.
 *
 * @param variable as written, such as {@code self.a}
 * @param members the indices and labels that lead from the variable to what is added to
 * @param method the name of the method in lower case, or else the operator
 * @param end the offset of the bracket that opens the arguments, or else that after the operator
 * @param arguments the offset of what is added
 */
record Addition(String variable, List<String> members, String method, int end, int arguments) {
  static final String ASSIGN = "=";
  static final String STREAM = "<<";

  private static final int LONGEST = 200;
  private static final String NAME = "[A-Za-z_$\\x80-\\xff][\\w$\\x80-\\xff]*+";
  private static final String METHOD =
      "(?:\\.|->)(?<method>(?i:(?:add|append|push|emplace|extend|line_?to|move_?to)"
          + "(?:_?(?:back|all|range|point|vertex|vertices|coordinate|ring|path|contour"
          + "|hole|subject|clip)s?)?)) *(?=\\()";
  private static final String STEP =
      "(?:\\.|->)(?<field>" + NAME + ")(?:\\(\\))?|\\[(?<index>\\d{1,9})]|\\[['\"]\\w+['\"]]";
  private static final String TARGET = "(?<target>" + NAME + "(?:" + STEP + ")*?)";

  private static final Pattern STEPS = Pattern.compile(STEP);
  private static final Pattern BY_METHOD =
      Pattern.compile(TARGET + "(?:\\s*" + METHOD + "|\\s*(?<operator><<(?!-)|=(?!=)|<-))");

  /** Boost's {@code append(a, ...)}, Go's {@code a = append(a, ...)} and Julia's {@code push!}. */
  private static final Pattern BY_FUNCTION =
      Pattern.compile(
          "(?:(?<result>[\\w.]++) *= *)?(?:\\w++::)*+(?:append|push!) *(?<open>\\()"
              + TARGET
              + ",");

  private static final Pattern CHAINED = Pattern.compile(METHOD);

  /** The addition that starts at an offset. Null if none does. */
  static @Nullable Addition at(SourceFile source, int start) {
    String text = excerpt(source, start);
    Matcher call = BY_FUNCTION.matcher(text);
    if (call.lookingAt()
        && (call.group("result") == null || call.group("result").equals(call.group("target")))) {
      return of(call.group("target"), "append", start + call.start("open"), start + call.end());
    }
    Matcher match = BY_METHOD.matcher(text);
    if (!match.lookingAt()) {
      return null;
    }
    int end = start + match.end();
    String operator = match.group("operator");
    if (operator == null) {
      return of(match.group("target"), match.group("method"), end, end + 1);
    }
    Addition found = of(match.group("target"), operator.equals(STREAM) ? STREAM : ASSIGN, end, end);
    // To assign to the whole variable is to start another.
    return found.method.equals(ASSIGN) && found.members.isEmpty() ? null : found;
  }

  /** A further addition to the same, as the second in {@code a.add(p).add(q)}. Null if none. */
  @Nullable Addition chainedAt(SourceFile source, int start) {
    Matcher match = CHAINED.matcher(excerpt(source, start));
    int open = match.lookingAt() ? start + match.end() : -1;
    return open < 0
        ? null
        : new Addition(
            variable, members, match.group("method").toLowerCase(Locale.ROOT), open, open + 1);
  }

  boolean prints() {
    return variable.matches("(?:std::)?c(?:out|err|log)");
  }

  /** Whether its argument is a list of what is added, as that of {@code extend} is. */
  boolean addsMembers() {
    return method.matches("extend|.*(?:all|range|s)");
  }

  /** The part of a variable that is added to. A pen that is moved starts another ring. */
  Variable partOf(Variable whole) {
    Variable part = whole;
    for (String member : members) {
      part = part.member(member);
    }
    if (method.endsWith("to")) {
      int ring = method.startsWith("move") ? part.nextIndex() : Math.max(part.nextIndex() - 1, 0);
      return part.member(Integer.toString(ring));
    }
    return method.contains("hole") ? part.member("holes") : part;
  }

  /**
   * A name runs up to its first index, shell or holes. It takes in the role that a clipper gives a
   * path.
   */
  private static Addition of(String target, String written, int end, int arguments) {
    String method = written.toLowerCase(Locale.ROOT);
    List<String> members = new ArrayList<>();
    int nameEnd = target.length();
    for (Matcher step = STEPS.matcher(target); step.find(); ) {
      String field = step.group("field") == null ? null : LiteralParser.label(step.group("field"));
      boolean ring = field != null && NestingFinder.namesPart(field);

      if (ring || step.group("index") != null || !members.isEmpty()) {
        nameEnd = Math.min(nameEnd, step.start());
        members.add(field != null ? field : step.group().replaceAll("\\W", ""));
      }
    }
    String name =
        new String(target.substring(0, nameEnd).replace("()", "").getBytes(ISO_8859_1), UTF_8);
    boolean role = method.contains("subject") || method.contains("clip");
    return new Addition(role ? name + "." + written : name, members, method, end, arguments);
  }

  /** A character for each byte, so that offsets carry over. */
  private static String excerpt(SourceFile source, int start) {
    byte[] bytes = source.bytes();
    return new String(bytes, start, Math.min(LONGEST, bytes.length - start), ISO_8859_1);
  }
}
