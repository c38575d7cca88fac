package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.shadow.wire.Step;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reports what one function does with integers that may hide a rounding: a division that is not
 * exact, a large factor, and a read of a number's bits through a union or a copy.
 */
final class IntegerWatch {
  private static final Pattern DIVISION =
      Pattern.compile("(?:([su])(div|rem)|ashr) (i(?:32|64|128)) ([^ ,]+), ([^ ,]+)");
  private static final Pattern PRODUCT =
      Pattern.compile("(mul|shl) (?:nuw |nsw )*(i(?:32|64|128)) ([^ ,]+), ([^ ,]+)");
  private static final Pattern LOAD =
      Pattern.compile("load (?:volatile )?(i32|i64), (?:ptr|i\\d+\\*) ([^ ,]+), align \\d+");
  private static final Pattern VARIABLE = Pattern.compile("  (%\\S+) = alloca i(?:32|64), align.*");
  private static final Pattern PLAIN_USE =
      Pattern.compile("  (?:%\\S+ = (?:load|alloca)|store) i(?:32|64)[ ,].*");
  private static final Pattern LOCAL = Pattern.compile("%[-\\w.$]+");

  private final ModuleRewriter module;
  private final UnaryOperator<String> temporary;
  private final boolean hasNumbers;

  /** Its integer variables whose addresses go nowhere, and which so hold no number. */
  private final Set<String> variables = new HashSet<>();

  /** The operator emits an instruction, and returns the name of its result. */
  IntegerWatch(List<String> body, ModuleRewriter module, UnaryOperator<String> temporary) {
    this.module = module;
    this.temporary = temporary;
    hasNumbers =
        body.stream()
            .anyMatch(line -> ModuleRewriter.mentionsNumbers(line) || line.contains("%union."));
    for (String line : hasNumbers ? body : List.<String>of()) {
      Matcher variable = VARIABLE.matcher(line);
      if (variable.matches()) {
        variables.add(variable.group(1));
      } else if (!PLAIN_USE.matcher(line).matches()) {
        LOCAL.matcher(line).results().forEach(name -> variables.remove(name.group()));
      }
    }
  }

  static boolean mayConcern(String line) {
    return line.contains(" mul ")
        || line.contains(" shl ")
        || line.contains("div i")
        || line.contains("rem i")
        || line.contains(" ashr i")
        || line.contains(" load ");
  }

  /**
   * The call to make before an instruction, if it needs one. The standard library divides no
   * coordinate.
   */
  Optional<String> before(String instruction, boolean isUsers) {
    Matcher found = LOAD.matcher(instruction);
    if (hasNumbers && found.matches() && !variables.contains(found.group(2))) {
      String type = found.group(1);
      return Optional.of(
          module.call("void", "pl_load_" + type, type + " " + temporary.apply(instruction)));
    }
    if (isUsers && found.usePattern(PRODUCT).matches()) {
      String type = found.group(2) + " ";
      String factor =
          found.group(1).equals("mul")
              ? found.group(4)
              : temporary.apply("shl " + type + "1, " + found.group(4));
      return Optional.of(
          module.call(
              "void", "pl_multiplied", asDouble(type + found.group(3)), asDouble(type + factor)));
    }
    if (!isUsers || !found.usePattern(DIVISION).matches()) {
      return Optional.empty();
    }
    boolean shifts = found.group(1) == null;
    String a = found.group(3) + " " + found.group(4);
    String b = found.group(5);
    String quotient = temporary.apply((shifts ? "ashr " : found.group(1) + "div ") + a + ", " + b);
    String whole =
        temporary.apply((shifts ? "shl " : "mul ") + found.group(3) + " " + quotient + ", " + b);
    String inexact = temporary.apply("icmp ne " + a + ", " + whole);
    return Optional.of(
        module.call(
            "void",
            "pl_divided",
            "i32 " + temporary.apply("zext i1 " + inexact + " to i32"),
            "i32 " + ("rem".equals(found.group(2)) ? Step.REMAINDER : Step.QUOTIENT).code(),
            asDouble(a),
            asDouble(found.group(3) + " " + b)));
  }

  private String asDouble(String typedInteger) {
    return "double " + temporary.apply("sitofp " + typedInteger + " to double");
  }
}
