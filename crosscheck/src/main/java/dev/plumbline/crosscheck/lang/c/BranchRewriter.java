package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.lang.EdgeTable;
import dev.plumbline.crosscheck.solver.CodeMap.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes a program count its edges: each outcome of each comparison or other condition, and the
 * start of each block. In the user's own files each further line is counted too, so that one can
 * tell which were never reached, and so are each sum, each constant that is stored or compared
 * with, and each integer that does not fit the 32 bits it is cut to. The standard library counts
 * nothing. The runtime may have an outcome or a sum reversed, or a constant changed.
 */
final class BranchRewriter {
  private static final Pattern BRANCH = Pattern.compile("  br i1 (\\S+), ");

  private static final Pattern COMPARISON =
      Pattern.compile(
          "  (%\\S+) = ([if])cmp (\\w+) (i\\d+|float|double|x86_fp80|fp128) ([^ ,]+, [^ ,]+),");
  private static final Pattern SUM =
      Pattern.compile(
          "  (%\\S+) = (f?)(add|sub) (?:n[su]w )*(i\\d+|float|double|x86_fp80|fp128) ([^ ,]+, [^ ,]+),");
  private static final Pattern CONSTANT =
      Pattern.compile(
          "  (?:store|%\\S+ = [if]cmp \\w+) (i32|i64|float|double|x86_fp80) (?:%[^ ,]+, )??(-?\\d[^ ,]*),");
  private static final Pattern NARROWING = Pattern.compile("  %\\S+ = trunc i64 ([^ ,]+) to i32,");
  private static final Pattern JOIN = Pattern.compile("  (%\\S+) = phi i1 ");

  /** Counts the edge in #, and leaves in #.turn whether to reverse it. */
  private static final String ASK =
      "  #.asked = call i32 @pl_outcome(i32 #)\n  #.turn = icmp ne i32 #.asked, 0\n";

  /** Nothing may stand before these, or they take the line of what comes next. */
  private static final Pattern UNCOUNTED =
      Pattern.compile("  (?: |]|br label |(?:%\\S+ = )?(?:phi|alloca|landingpad) ).*");

  private final Predicate<String> isOwn;
  private final EdgeTable edges = new EdgeTable();
  private final List<String> files = new ArrayList<>();
  private final Map<Integer, Boolean> ownFiles = new HashMap<>();

  /**
   * The first edge of each function that several modules may have, of which the linker keeps one.
   */
  private final Map<String, List<Integer>> shared = new HashMap<>();

  BranchRewriter(Predicate<String> isOwn) {
    this.isOwn = isOwn;
  }

  EdgeTable edges() {
    return edges;
  }

  /** The module may then be optimized, which no longer changes what it counts. */
  LlvmModule rewrite(LlvmModule module) {
    DebugLines lines = new DebugLines(module.lines(), files);
    return module
        .map(
            (head, body) ->
                rewrite(
                    body,
                    lines,
                    head.contains("_odr ")
                        ? shared.computeIfAbsent(
                            LlvmModule.definedBy(head).orElseThrow(), name -> new ArrayList<>())
                        : new ArrayList<>()),
            line ->
                line.startsWith("attributes ")
                    ? line.replaceAll(" (?:noinline|optnone)\\b", "")
                    : line)
        .plus(
            List.of(
                "declare void @pl_count(i32) nounwind", "declare i32 @pl_outcome(i32) nounwind"));
  }

  /** The list has the numbers of the function's edges, if it has been met before. */
  private List<String> rewrite(List<String> body, DebugLines lines, List<Integer> numbers) {
    Iterator<Integer> known = List.copyOf(numbers).iterator();
    edges.beginFunction();
    ToIntBiFunction<DebugLines.Position, List<Event>> next =
        (at, events) -> {
          int edge =
              known.hasNext() ? known.next() : edges.add(lines.name(at.file()), at.line(), events);
          numbers.add(edge);
          return edge;
        };
    Set<String> counted = new HashSet<>();
    List<String> out = new ArrayList<>();
    Set<DebugLines.Position> inBlock = new HashSet<>();
    boolean unwinding = false;
    for (int i = 0; i < body.size(); i++) {
      String line = body.get(i);
      if (!line.startsWith(" ")) {
        inBlock.clear();
      }
      unwinding = line.startsWith(" ") && (unwinding || line.contains(" = landingpad "));
      DebugLines.Position at =
          unwinding || !line.startsWith(" ") || UNCOUNTED.matcher(line).matches()
              ? null
              : lines
                  .of(line.contains(" invoke ") && i + 1 < body.size() ? body.get(i + 1) : line)
                  .orElse(null);
      Matcher join = JOIN.matcher(line);
      if (join.lookingAt()) {
        counted.add(join.group(1));
      }
      if (at != null) {
        boolean own = ownFiles.computeIfAbsent(at.file(), file -> isOwn.test(lines.name(file)));
        if ((own || inBlock.isEmpty()) && inBlock.add(at)) {
          out.add("  call void @pl_count(i32 " + next.applyAsInt(at, List.of(Event.REACHED)) + ")");
        }
        Matcher constant = CONSTANT.matcher(line);
        if (own && constant.lookingAt()) {
          String value = "%pl.constant." + i;
          out.addAll(changeable(constant, next.applyAsInt(at, Event.CONSTANT), value));
          line = line.substring(0, constant.start(2)) + value + line.substring(constant.end(2));
        }
        String steps = counting(line, own, counted, events -> next.applyAsInt(at, events));
        line = steps.equals(line) ? line : steps.replace("#", "%pl." + i);
      }
      out.addAll(List.of(line.split("\n", -1)));
    }
    return out;
  }

  /**
   * The instructions that take the place of one. Their own values have names that start with #.
   *
   * @param counted the conditions whose outcomes are counted already
   */
  private static String counting(
      String line, boolean own, Set<String> counted, ToIntFunction<List<Event>> next) {
    Matcher test = COMPARISON.matcher(line);
    if (test.lookingAt()) {
      counted.add(test.group(1));
      return outcome(test, next)
          + ASK
          + "  #.was"
          + line.substring(test.end(1))
          + "\n  "
          + test.group(1)
          + " = xor i1 #.was, #.turn";
    }
    Matcher branch = BRANCH.matcher(line);
    if (branch.lookingAt() && !counted.contains(branch.group(1))) {
      int first = next.applyAsInt(Event.TRUTH);
      return either("#", branch.group(1), first + 1, first)
          + ASK
          + "  #.way = xor i1 %s, #.turn\n  br i1 #.way, %s"
              .formatted(branch.group(1), line.substring(branch.end()));
    }
    Matcher sum = SUM.matcher(line);
    if (own && sum.lookingAt()) {
      String other = sum.group(2) + (sum.group(3).equals("add") ? "sub" : "add");
      return "  # = add i32 0, "
          + next.applyAsInt(List.of(Event.SUM))
          + "\n"
          + ASK
          + "  #.was"
          + line.substring(sum.end(1))
          + "\n  #.other = %s %s %s\n  %s = select i1 #.turn, %2$s #.other, %2$s #.was"
              .formatted(other, sum.group(4), sum.group(5), sum.group(1));
    }
    Matcher cut = NARROWING.matcher(line);
    if (own && cut.lookingAt()) {
      int first = next.applyAsInt(List.of(Event.REACHED, Event.OVERFLOW));
      return "  #.up = add i64 %s, %s\n  #.fits = icmp ult i64 #.up, %s\n"
              .formatted(cut.group(1), 1L << 31, 1L << 32)
          + either("#", "#.fits", first, first + 1)
          + "  call void @pl_count(i32 #)\n"
          + line;
    }
    return line;
  }

  /** Gives a name to a constant, as the runtime may change it. Taking 0 away keeps even -0. */
  private static List<String> changeable(Matcher constant, int first, String name) {
    boolean real = !constant.group(1).startsWith("i");
    return """
          #.down = call i32 @pl_outcome(i32 %1$s)
          #.up = call i32 @pl_outcome(i32 %2$s)
          #.gone = call i32 @pl_outcome(i32 %3$s)
          #.by = sub i32 #.down, #.up
          #.small = trunc i32 #.by to i8
          #.step = %4$s i8 #.small to %6$s
          #.near = %5$s %6$s %7$s, #.step
          #.stays = icmp eq i32 #.gone, 0
          # = select i1 #.stays, %6$s #.near, %6$s zeroinitializer
        """
        .formatted(
            first,
            first + 1,
            first + 2,
            real ? "sitofp" : "sext",
            real ? "fsub" : "sub",
            constant.group(1),
            constant.group(2))
        .replace("#", name)
        .lines()
        .toList();
  }

  /** Leaves the number of a comparison's edge in #. */
  private static String outcome(Matcher test, ToIntFunction<List<Event>> next) {
    boolean real = test.group(2).equals("f");
    String operands = " " + test.group(4) + " " + test.group(5) + "\n";
    String equal = "  #.eq = " + (real ? "fcmp oeq" : "icmp eq") + operands;
    boolean onOrder = !test.group(3).matches(".?(?:eq|ne)");
    int first = next.applyAsInt(onOrder ? Event.ORDER : Event.EQUALITY);
    return onOrder
        ? equal
            + ("  #.lt = "
                + (real ? "fcmp o" : "icmp " + test.group(3).charAt(0))
                + "lt"
                + operands)
            + either("#.ne", "#.lt", first, first + 2)
            + either("#", "#.eq", first + 1, "#.ne")
        : equal + either("#", "#.eq", first, first + 1);
  }

  private static String either(String result, String condition, Object edge, Object other) {
    return "  %s = select i1 %s, i32 %s, i32 %s\n".formatted(result, condition, edge, other);
  }
}
