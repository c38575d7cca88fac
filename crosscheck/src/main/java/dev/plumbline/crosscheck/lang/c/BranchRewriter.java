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
 * tell which were never reached, and so is an integer that is cut to 32 bits and does not fit. The
 * standard library counts nothing.
 */
final class BranchRewriter {
  private static final Pattern BRANCH = Pattern.compile("  br i1 (\\S+), ");

  private static final Pattern COMPARISON =
      Pattern.compile(
          "  (%\\S+) = ([if])cmp (\\w+) (i\\d+|float|double|x86_fp80|fp128) ([^ ,]+, [^ ,]+),");
  private static final Pattern NARROWING = Pattern.compile("  %\\S+ = trunc i64 ([^ ,]+) to i32,");
  private static final Pattern JOIN = Pattern.compile("  (%\\S+) = phi i1 ");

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
        .plus(List.of("declare void @pl_count(i32) nounwind"));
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
        String name = "%pl." + i;
        String choice = choice(line, own, counted, events -> next.applyAsInt(at, events));
        if (!choice.isEmpty()) {
          (choice + "call void @pl_count(i32 #)")
              .replace("#", name)
              .lines()
              .forEach(step -> out.add("  " + step));
        }
      }
      out.add(line);
    }
    return out;
  }

  /**
   * The instructions that leave the number of an edge in #, if this one has outcomes.
   *
   * @param counted the conditions whose outcomes are counted already
   */
  private static String choice(
      String line, boolean own, Set<String> counted, ToIntFunction<List<Event>> next) {
    Matcher test = COMPARISON.matcher(line);
    if (test.lookingAt()) {
      counted.add(test.group(1));
      boolean real = test.group(2).equals("f");
      String operands = " " + test.group(4) + " " + test.group(5) + "\n";
      String equal = "#.eq = " + (real ? "fcmp oeq" : "icmp eq") + operands;
      if (test.group(3).matches(".?(?:eq|ne)")) {
        return equal + either("#", "#.eq", next.applyAsInt(Event.EQUALITY), 1);
      }
      int first = next.applyAsInt(Event.ORDER);
      return equal
          + ("#.lt = " + (real ? "fcmp o" : "icmp " + test.group(3).charAt(0)) + "lt" + operands)
          + either("#.ne", "#.lt", first, 2)
          + ("# = select i1 #.eq, i32 " + (first + 1) + ", i32 #.ne\n");
    }
    Matcher branch = BRANCH.matcher(line);
    if (branch.lookingAt() && !counted.contains(branch.group(1))) {
      return either("#", branch.group(1), next.applyAsInt(Event.TRUTH), 1);
    }
    Matcher cut = NARROWING.matcher(line);
    return own && cut.lookingAt()
        ? "#.up = add i64 %s, %s\n#.fits = icmp ult i64 #.up, %s\n"
                .formatted(cut.group(1), 1L << 31, 1L << 32)
            + either("#", "#.fits", next.applyAsInt(List.of(Event.REACHED, Event.OVERFLOW)), 1)
        : "";
  }

  private static String either(String result, String condition, int edge, int toOther) {
    return "%s = select i1 %s, i32 %s, i32 %s\n".formatted(result, condition, edge, edge + toOther);
  }
}
