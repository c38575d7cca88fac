package dev.plumbline.crosscheck.lang.c;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites LLVM's text for one source file, so that it calls {@code runtime.c}. */
final class ModuleRewriter {
  private static final Pattern DECLARATION =
      Pattern.compile("declare (?:!dbg !\\d+ )?(.*?)(" + LlvmModule.NAME + ")(\\(.*\\))");
  private static final Pattern INTRINSIC =
      Pattern.compile("@llvm\\.(\\w+)\\.(?:i\\d+\\.)?f(32|64|80)(?:\\.i32)?");
  private static final Map<String, String> INTRINSIC_NAMES =
      Map.of("minnum", "fmin", "maxnum", "fmax", "fmuladd", "muladd", "roundeven", "rint");
  private static final Map<String, String> WIDTHS = Map.of("32", "f", "64", "", "80", "l");

  /** The functions that the runtime has its own form of. */
  private static final Pattern FOLLOWED =
      Pattern.compile(
          "(?:sqrt|fabs|sin|cos|sincos|tan|asin|acos|atan|atan2|hypot|pow|fmod|fmin|fmax|floor|ceil|trunc|l{0,2}(?:round|rint)|nearbyint|copysign|fma|muladd|ldexp|scalbn|cabs|carg)[fl]?|__div[sdx]c3|ll?abs|llvm\\.(?:abs|cttz)\\.i64");

  private final LlvmModule module;
  private final ProgramRewriter program;
  private final DebugLines lines;

  private final Set<String> external = new HashSet<>();
  private final Map<String, String> replacements = new HashMap<>();
  private final Map<String, String> declarations = new LinkedHashMap<>();

  ModuleRewriter(LlvmModule module, ProgramRewriter program) {
    this.module = module;
    this.program = program;
    lines = program.linesOf(module);
    for (String line : module.lines()) {
      Matcher declared = DECLARATION.matcher(line);
      if (declared.lookingAt() && !program.defines(declared.group(2))) {
        declare(declared);
      }
    }
  }

  private void declare(Matcher declared) {
    String callee = declared.group(2);
    Matcher intrinsic = INTRINSIC.matcher(callee);
    String name =
        intrinsic.matches()
            ? INTRINSIC_NAMES.getOrDefault(intrinsic.group(1), intrinsic.group(1))
                + WIDTHS.get(intrinsic.group(2))
            : callee.substring(1);
    external.add(callee);
    if (FOLLOWED.matcher(name).matches() && !declared.group().contains("fp128")) {
      // Where a long double is a double, so are the arguments of its functions.
      boolean narrow =
          name.endsWith("l") && !name.equals("ceil") && declared.group().contains("double");
      name = name.substring(0, name.length() - (narrow ? 1 : 0)).replace('.', '_');
      replacements.put(callee, "@pl_" + name);
      declarations.put(
          "pl_" + name,
          "declare "
              + declared.group(1)
              + "@pl_"
              + name
              + declared.group(3).replace(" immarg", "").replaceFirst("\\) .*memory.*", ")"));
    }
  }

  LlvmModule rewrite() {
    return module
        .map(
            (head, body) -> new FunctionRewriter(this).rewrite(body),
            line ->
                line.startsWith("@") && mentionsNumbers(line) && !line.contains(" c\"")
                    ? literals().rewrite(line, "0, 0")
                    : line)
        .plus(declarations.values());
  }

  static boolean mentionsNumbers(String line) {
    return line.contains("double")
        || line.contains("float")
        || line.contains("fp80")
        || line.contains("fp128")
        || line.contains(" half ");
  }

  /**
   * A call of the runtime, whose function is thereby declared. Each argument is a type and a value.
   */
  String call(String result, String name, String... arguments) {
    declarations.computeIfAbsent(
        name,
        key ->
            "declare "
                + result
                + " @"
                + name
                + Stream.of(arguments)
                    .map(each -> each.substring(0, each.indexOf(' ')))
                    .collect(Collectors.joining(", ", "(", ")")));
    return "call " + result + " @" + name + "(" + String.join(", ", arguments) + ")";
  }

  /** The runtime's own form of a function, if it has one. */
  Optional<String> replacement(String callee) {
    return Optional.ofNullable(replacements.get(callee));
  }

  boolean isExternal(String callee) {
    return external.contains(callee);
  }

  /** Whether any number is converted to an integer of 64 bits. */
  boolean snaps() {
    return program.snaps();
  }

  DebugLines lines() {
    return lines;
  }

  LiteralTable literals() {
    return program.literals();
  }
}
