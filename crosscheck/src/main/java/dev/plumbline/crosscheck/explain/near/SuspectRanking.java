package dev.plumbline.crosscheck.explain.near;

import dev.plumbline.crosscheck.explain.line.SourceFiles;
import dev.plumbline.crosscheck.explain.line.Suspect;
import dev.plumbline.crosscheck.shadow.Site;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Coverage;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Ranks the outcomes of a failure's tests by how well each tells the failing runs from the passing.
 */
final class SuspectRanking {
  private static final int MOST_SUSPECTS = 3;

  private SuspectRanking() {}

  /** The best outcome of each of the best lines. */
  static List<Suspect> of(Neighbourhood near, SourceFiles sources) {
    List<CodeMap.Edge> edges = near.map().edges();
    List<Coverage> failing = watched(near.failing());
    List<Coverage> passing = watched(near.passing());
    int[] inFailing = tally(failing, edges.size());
    int[] inPassing = tally(passing, edges.size());
    Set<Site.Frame> crowded =
        edges.stream()
            .filter(edge -> edge.test() > 1)
            .map(SuspectRanking::frame)
            .collect(Collectors.toSet());
    Coverage own = near.failing().get(0).coverage();
    Set<Site.Frame> named = new HashSet<>();
    return IntStream.range(0, passing.isEmpty() ? 0 : own.size())
        .map(own::edge)
        .filter(edge -> edges.get(edge).test() > 0)
        .mapToObj(
            edge ->
                new Suspect(
                    sources.place(frame(edges.get(edge))),
                    crowded.contains(frame(edges.get(edge))) ? edges.get(edge).test() : 0,
                    edges.get(edge).event(),
                    new Suspect.Share(inFailing[edge], failing.size()),
                    new Suspect.Share(inPassing[edge], passing.size())))
        .filter(suspect -> suspect.failing().fraction() > suspect.passing().fraction())
        .sorted(Comparator.comparingDouble(suspect -> -suspect.score()))
        .filter(
            suspect -> named.add(new Site.Frame(suspect.place().file(), suspect.place().line())))
        .limit(MOST_SUSPECTS)
        .toList();
  }

  static Site.Frame frame(CodeMap.Edge edge) {
    return new Site.Frame(edge.file(), edge.line());
  }

  private static List<Coverage> watched(List<SolverTrial> runs) {
    return runs.stream().map(SolverTrial::coverage).filter(each -> each.size() > 0).toList();
  }

  private static int[] tally(List<Coverage> runs, int edges) {
    int[] tally = new int[edges];
    runs.forEach(run -> IntStream.range(0, run.size()).forEach(i -> tally[run.edge(i)]++));
    return tally;
  }
}
