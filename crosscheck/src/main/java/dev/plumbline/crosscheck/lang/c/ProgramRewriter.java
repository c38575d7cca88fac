package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the modules of one program share under the shadow, and the tables that {@code runtime.c}
 * needs.
 */
final class ProgramRewriter {
  private final List<String> files = new ArrayList<>();
  private final LiteralTable literals = new LiteralTable();
  private final Set<String> defined;
  private final boolean snaps;

  ProgramRewriter(List<LlvmModule> modules) {
    defined = modules.stream().flatMap(LlvmModule::exports).collect(Collectors.toSet());
    snaps =
        modules.stream()
            .flatMap(module -> module.lines().stream())
            .anyMatch(
                line ->
                    (line.contains(" fptosi ") && line.contains(" to i64"))
                        || line.contains("lround"));
  }

  DebugLines linesOf(LlvmModule module) {
    return new DebugLines(module.lines(), files);
  }

  LiteralTable literals() {
    return literals;
  }

  /** Whether some module has the function, which therefore takes handles. */
  boolean defines(String name) {
    return defined.contains(name);
  }

  /** Whether any number is converted to an integer of 64 bits. */
  boolean snaps() {
    return snaps;
  }

  /** What stands before {@code runtime.c}, once every module has been rewritten. */
  List<String> tables() {
    List<String> c = new ArrayList<>();
    c.add(
        "enum {"
            + Stream.of(Step.values()).map(step -> "PL_" + step).collect(Collectors.joining(", "))
            + "};");
    c.add(
        "enum {EQUAL = %s, GREATER = %s, LESS = %s, UNORDERED = %s, IS_FLOAT = %s, ASKS = %s};"
            .formatted(Wire.EQUAL, Wire.GREATER, Wire.LESS, Wire.UNORDERED, Wire.FLOAT, Wire.ASKS));
    c.add(
        "enum {MOST_STEPS = %s, DEEPEST = %s, DOUBLE_TAG = %s, FLOAT_TAG = %s};"
            .formatted(Wire.MOST_STEPS, Wire.DEEPEST, Wire.DOUBLE_TAG, Wire.FLOAT_TAG));
    c.add(
        "enum {UNBOUNDED = %s, SETTLED = %s, NEXT_VALUE = %s};"
            .formatted(Wire.UNBOUNDED, Wire.SETTLED, Wire.NEXT_VALUE));
    c.add(
        "enum {LARGE = %s, LARGE_FACTOR = %s, MOST_NOTES = %s};"
            .formatted(Wire.LARGE, Wire.LARGE_FACTOR, Wire.MOST_NOTES));
    c.add("static const char *const files[] = {");
    files.forEach(
        file ->
            c.add(
                "\""
                    + file.replace("\\\\", "\\5C").replaceAll("\\\\(\\p{XDigit}{2})", "\\\\x$1\"\"")
                    + "\","));
    c.add("0};");
    c.add(
        "static const struct {long double value; int type, file, line;} literals[] = {{0, 0, 0, 0},");
    literals.rows().forEach(row -> c.add(row + ","));
    c.add("};");
    return c;
  }
}
