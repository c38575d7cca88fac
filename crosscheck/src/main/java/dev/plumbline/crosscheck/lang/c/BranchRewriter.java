package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.lang.EdgeTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes a program count its edges: each outcome of each branch, and the start of each block. In the
 * user's own files each further line is counted too, so that one can tell which were never reached.
 * The standard library counts nothing.
 */
final class BranchRewriter {
  private static final Pattern BRANCH = Pattern.compile("  br i1 (\\S+), ");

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
    ToIntFunction<DebugLines.Position> next =
        at -> {
          int edge = known.hasNext() ? known.next() : edges.add(lines.name(at.file()), at.line());
          numbers.add(edge);
          return edge;
        };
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
      if (at != null) {
        boolean own = ownFiles.computeIfAbsent(at.file(), file -> isOwn.test(lines.name(file)));
        if ((own || inBlock.isEmpty()) && inBlock.add(at)) {
          out.add("  call void @pl_count(i32 " + next.applyAsInt(at) + ")");
        }
        Matcher branch = BRANCH.matcher(line);
        if (branch.lookingAt()) {
          out.add(
              "  %%pl.%s = select i1 %s, i32 %s, i32 %s"
                  .formatted(i, branch.group(1), next.applyAsInt(at), next.applyAsInt(at)));
          out.add("  call void @pl_count(i32 %pl." + i + ")");
        }
      }
      out.add(line);
    }
    return out;
  }
}
