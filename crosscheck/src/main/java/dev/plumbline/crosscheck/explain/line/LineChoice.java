package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.shadow.Divergence;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.shadow.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Chooses the lines, callers and digits by which a report shows the sites at fault. */
record LineChoice(SourceFiles sources) {
  static final int MOST_LINES = 3;
  static final int DIGITS = 17;
  private static final int LONG_DIGITS = 24;

  /**
   * A tolerance is one thing to change, whoever calls its helper, so for that the innermost line
   * leads.
   */
  List<BlamedLine> lines(List<Divergence> found, ShadowRun run, boolean pastHelpers) {
    Map<Site.Frame, Set<Site.Frame>> callers = new HashMap<>();
    run.sites().stream()
        .map(sources::usersPart)
        .filter(frames -> frames.size() > 1)
        .forEach(
            frames ->
                callers.computeIfAbsent(frames.get(0), key -> new HashSet<>()).add(frames.get(1)));
    List<BlamedLine> lines = new ArrayList<>();
    Set<List<Site.Frame>> named = new HashSet<>(Set.of(List.of()));
    for (Divergence each : found) {
      List<Site.Frame> frames = sources.usersPart(each.site());
      if (lines.size() == MOST_LINES || !named.add(frames)) {
        continue;
      }
      Site.Frame innermost = each.site().frames().get(0);
      Site.Frame lead =
          frames.stream()
              .filter(frame -> !pastHelpers || callers.getOrDefault(frame, Set.of()).size() < 2)
              .findFirst()
              .orElse(frames.get(0));
      int digits =
          each.computed().text(DIGITS).equals(each.exact().text(DIGITS))
                  && !each.computed().equals(each.exact())
              ? LONG_DIGITS
              : DIGITS;
      List<BlamedLine.Place> places = frames.stream().map(sources::place).toList();
      lines.add(
          new BlamedLine(
              places.get(0),
              places.subList(1, places.size()),
              sources.place(lead),
              (frames.get(0).equals(innermost) ? "" : "calls " + innermost + ", which ")
                  + each.action(),
              each.computed().text(digits),
              each.exact().text(digits)));
    }
    return lines;
  }
}
