package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.shadow.wire.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the body of one function. At {@code -O0} each instruction has a line of its own and one
 * plain form, so patterns are enough.
 *
 * <p>The function notes its depth once, and names its line before each call, as rewritten bytecode
 * does.
 */
final class FunctionRewriter {
  private static final String TYPE = FloatType.ANY;
  private static final String FLAGS = "(?:(?:fast|nnan|ninf|nsz|arcp|contract|afn|reassoc) )*";
  private static final String VALUE = "([^ ,()]+)";
  private static final Pattern ASSIGNED = Pattern.compile("  (%\\S+ = )?(.*?)(, !dbg .*)?");
  private static final Pattern ARITHMETIC =
      Pattern.compile(
          "f(add|sub|mul|div|rem|neg) " + FLAGS + TYPE + " " + VALUE + "(?:, " + VALUE + ")?");
  private static final Pattern COMPARISON =
      Pattern.compile("fcmp " + FLAGS + "(\\w+) " + TYPE + " " + VALUE + ", " + VALUE);
  private static final Pattern CONVERSION =
      Pattern.compile("fp(?:ext|trunc) " + FLAGS + TYPE + " " + VALUE + " to " + TYPE);
  private static final Pattern FROM_INTEGER =
      Pattern.compile("([su])itofp (?:nneg )?i(\\d+) (\\S+) to " + TYPE);
  private static final Pattern TO_INTEGER =
      Pattern.compile("(fpto[su]i|bitcast) " + TYPE + " " + VALUE + "( to i\\d+)");
  private static final Pattern INTEGER =
      Pattern.compile(
          "(add|sub|mul|[su]div|[su]rem|shl|[al]shr|and|icmp \\w+) (?:nuw |nsw |exact )*i64 "
              + VALUE
              + ", "
              + VALUE);

  /** In the order of the runtime's {@code pl_integer}. */
  private static final List<String> INTEGER_STEPS =
      List.of("add sub mul sdiv udiv srem urem shl ashr lshr and".split(" ", -1));

  private static final Pattern CALL =
      Pattern.compile("(?:\\w*tail )?(?:call|invoke) (.*?)([@%](?:[-\\w.$]+|\"[^\"]*\"))\\(");
  private static final Pattern ARGUMENT =
      Pattern.compile("(?<=\\(|, )" + TYPE + "((?: noundef)?) " + VALUE + "(?=[,)])");
  private static final Pattern RETURNS_NUMBER =
      Pattern.compile(".*\\b" + TYPE + "(?: }|>)? (?:\\(.*\\) )?");
  private static final Pattern UNFOLLOWED =
      Pattern.compile(
          "(?:f(?:add|sub|mul|div|rem|neg|cmp)|fp(?:ext|trunc|to[su]i)|[su]itofp|atomicrmw f\\w+) .*|.*@llvm\\.(?!mem|masked).*x (?:float|double)>.*|call .* asm .*"
              + TYPE
              + ".*");

  /** These return a number that the engine can check against the input. */
  private static final Pattern PARSERS =
      Pattern.compile("@(?:\"\\\\01_)?(?:strto(?:d|f|ld)(?:_l)?|atof)\"?");

  /** These run other code, or round integers. */
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "@(?:system|popen|exec[lv]p?e?|v?fork|posix_spawnp?|dlsym|l{0,2}div|imaxdiv)");

  private static final Pattern HASHES =
      Pattern.compile(
          "@(?:_ZNKSt4hashI[fde]EclE[fde]|llvm\\.is\\.fpclass.*|_*(?:isnan|isinf|finite|fpclassify|signbit)[fl]?)");

  /** In the order of their masks. */
  private static final List<String> PREDICATES =
      List.of("false oeq ogt oge olt ole one ord uno ueq ugt uge ult ule une true".split(" ", -1));

  private final ModuleRewriter module;
  private final List<String> out = new ArrayList<>();
  private Optional<DebugLines.Position> position = Optional.empty();
  private boolean namesLines;

  FunctionRewriter(ModuleRewriter module) {
    this.module = module;
  }

  /** The lines between a function's braces, rewritten. */
  List<String> rewrite(List<String> body) {
    IntegerWatch integers = new IntegerWatch(body, module, this::temporary);
    for (int i = 0; i < body.size(); i++) {
      String line = body.get(i);
      Matcher parts = ASSIGNED.matcher(line);
      if (!ModuleRewriter.mentionsNumbers(line)
          && !line.contains("call ")
          && !line.contains("invoke ")
          && !IntegerWatch.mayConcern(line)
          && !(module.snaps() && line.contains(" i64 "))) {
        out.add(line);
      } else if (parts.matches()) {
        // The place of an invoke is on its second line.
        position = module.lines().of(parts.group(2).startsWith("invoke ") ? body.get(i + 1) : line);
        integers.before(parts.group(2), position.isPresent()).ifPresent(this::emitAtLine);
        String instruction = instruction(parts.group(2));
        emit(
            Objects.requireNonNullElse(parts.group(1), "")
                + instruction
                + Objects.requireNonNullElse(parts.group(3), ""));
      } else {
        out.add(line);
      }
    }
    if (!namesLines) {
      return out;
    }
    out.replaceAll(
        line ->
            line.startsWith("  ret ")
                ? "  " + module.call("void", "pl_leave", "i32 %pl.depth") + "\n" + line
                : line);
    out.add(out.get(0).startsWith(" ") ? 0 : 1, "  %pl.depth = " + module.call("i32", "pl_enter"));
    return out;
  }

  private void emit(String instruction) {
    out.add(
        "  "
            + module
                .literals()
                .rewrite(
                    instruction, position.map(at -> at.file() + ", " + at.line()).orElse("0, 0")));
  }

  private void emitAtLine(String instruction) {
    nameLine();
    emit(instruction);
  }

  /** The runtime gets the integer in two halves of 64 bits, and what the machine makes of it. */
  private String fromInteger(String text, Matcher parts) {
    int bits = Integer.parseInt(parts.group(2));
    if (bits > 128) {
      emit(module.call("void", "pl_unfollowed"));
      return text;
    }
    boolean signed = parts.group(1).equals("s");
    String wide =
        bits == 128
            ? parts.group(3)
            : temporary((signed ? "sext i" : "zext i") + bits + " " + parts.group(3) + " to i128");
    String type = parts.group(4);
    return step(
        type,
        "pl_from_integer",
        "i32 " + (signed ? 1 : 0),
        "i64 " + temporary("trunc i128 " + temporary("lshr i128 " + wide + ", 64") + " to i64"),
        "i64 " + temporary("trunc i128 " + wide + " to i64"),
        type + " " + temporary(text));
  }

  private String instruction(String text) {
    Matcher found = CALL.matcher(text);
    if (found.lookingAt() && !UNFOLLOWED.matcher(text).matches()) {
      return call(text, found);
    }
    if (found.usePattern(ARITHMETIC).matches()) {
      String type = found.group(2);
      return step(
          type,
          "pl_" + found.group(1),
          type + " " + found.group(3),
          type + " " + Objects.requireNonNullElse(found.group(4), "zeroinitializer"));
    }
    if (found.usePattern(COMPARISON).matches()) {
      String type = found.group(2);
      nameLine();
      String order =
          temporary(
              module.call(
                  "i32",
                  "pl_compare" + FloatType.named(type).suffix,
                  "i32 " + PREDICATES.indexOf(found.group(1)),
                  type + " " + found.group(3),
                  type + " " + found.group(4)));
      return "icmp ne i32 " + order + ", 0";
    }
    if (found.usePattern(CONVERSION).matches()) {
      return convert(found.group(1), found.group(2), found.group(3));
    }
    if (found.usePattern(FROM_INTEGER).matches()) {
      return fromInteger(text, found);
    }
    if (module.snaps() && found.usePattern(INTEGER).matches()) {
      return integer(found.group(1), "i64 " + found.group(2), "i64 " + found.group(3));
    }
    if (found.usePattern(TO_INTEGER).matches()) {
      if (found.group(1).equals("fptosi") && found.group(4).endsWith("i64")) {
        nameLine();
        return module.call(
            "i64",
            "pl_to_integer" + FloatType.named(found.group(2)).suffix,
            found.group(2) + " " + found.group(3));
      }
      Step step =
          !found.group(1).equals("bitcast")
              ? Step.TRUNC
              : position.isPresent() ? Step.BITS : Step.HASH;
      return found.group(1)
          + " "
          + found.group(2)
          + " "
          + unwrap(found.group(2), found.group(3), step)
          + found.group(4);
    }
    if (UNFOLLOWED.matcher(text).matches()) {
      emit(module.call("void", "pl_unfollowed"));
    }
    return text;
  }

  /**
   * Where code snaps to a grid, an experiment may make that so fine that integers become handles.
   */
  private String integer(String opcode, String a, String b) {
    if (!opcode.startsWith("icmp")) {
      return module.call("i64", "pl_integer", "i32 " + INTEGER_STEPS.indexOf(opcode), a, b);
    }
    String order =
        temporary(
            module.call("i32", "pl_order", "i32 " + (opcode.startsWith("icmp u") ? 1 : 0), a, b));
    return opcode.replace("icmp u", "icmp s") + " i32 " + order + ", 0";
  }

  /**
   * Code outside the module knows no handles, and a variadic function mostly passes its arguments
   * on to such code.
   */
  private String call(String text, Matcher call) {
    String callee = call.group(2);
    String rest = text.substring(call.end() - 1);
    Optional<String> own = module.replacement(callee);
    boolean hashes = HASHES.matcher(callee).matches();
    if (own.isEmpty() && (hashes || module.isExternal(callee) || call.group(1).contains("...)"))) {
      boolean computes =
          RETURNS_NUMBER.matcher(call.group(1)).matches() && !PARSERS.matcher(callee).matches();
      Step step = hashes ? Step.HASH : computes ? Step.LOSE : Step.PRINT;
      if ((computes && module.isExternal(callee) && !hashes) || UNKNOWN.matcher(callee).matches()) {
        emitAtLine(module.call("void", "pl_lose"));
      }
      rest =
          ARGUMENT
              .matcher(rest)
              .replaceAll(
                  each ->
                      Matcher.quoteReplacement(
                          each.group(1)
                              + each.group(2)
                              + " "
                              + unwrap(each.group(1), each.group(3), step)));
    }
    if (own.isPresent() || !callee.startsWith("@llvm.")) {
      nameLine();
    }
    return text.substring(0, call.start(2)) + own.orElse(callee) + rest;
  }

  private String step(String type, String name, String... arguments) {
    nameLine();
    return module.call(type, name + FloatType.named(type).suffix, arguments);
  }

  private String convert(String from, String value, String to) {
    return step(to, "pl_from" + FloatType.named(from).suffix + "_to", from + " " + value);
  }

  private String unwrap(String type, String value, Step step) {
    return temporary(step(type, "pl_unwrap", type + " " + value, "i32 " + step.code()));
  }

  private String temporary(String instruction) {
    String name = "%pl." + out.size();
    emit(name + " = " + instruction);
    return name;
  }

  private void nameLine() {
    position.ifPresent(
        at ->
            out.add(
                "  "
                    + module.call(
                        "void", "pl_at", "i32 %pl.depth", "i32 " + at.file(), "i32 " + at.line())));
    namesLines |= position.isPresent();
  }
}
