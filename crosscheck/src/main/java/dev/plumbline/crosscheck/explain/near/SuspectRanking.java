package dev.plumbline.crosscheck.explain.near;

import dev.plumbline.crosscheck.explain.line.SourceFiles;
import dev.plumbline.crosscheck.explain.line.Suspect;
import dev.plumbline.crosscheck.explain.trace.Deadline;
import dev.plumbline.crosscheck.lang.SolverWithCode;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.shadow.Site;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Coverage;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ranks the outcomes of a failure's tests by how well each tells the failing runs from the passing.
 *
 * <p>In that order, each is also reversed, as by {@code <=} for {@code <}. Many such changes mend
 * one answer by luck, so one counts only if it is right in the runs near it too. It then comes
 * first.
 */
final class SuspectRanking {
  private static final int MOST_SUSPECTS = 3;
  private static final int MOST_CHANGES = 400;
  private static final int MOST_TIMEOUTS = 2;

  /** An outcome that passing runs have nearly as often tells nothing. */
  private static final double LEAST_CONTRAST = 0.1;

  /** Of the failing runs, and as many of the passing. */
  private static final int MOST_CONFIRMATIONS = 25;

  private static final int LEAST_CONFIRMATIONS = 5;

  /** Some failing runs may be those of another fault, but a change has to bear on this share. */
  private static final double LEAST_SHARE = 0.5;

  private final Neighbourhood near;
  private final List<CodeMap.Edge> edges;
  private final Referee referee;
  private final SolverWithCode solver;
  private final List<Run> failing;
  private final List<Run> passing;

  /** The lines that have several tests, sums or constants. */
  private final Set<String> crowded;

  private int timeouts;

  private record Run(SolverTrial trial, BitSet edges) {}

  /** The outcomes of one test that have their bits set, from its first edge on. */
  private record Choice(int first, int bits) {
    IntStream edges() {
      return IntStream.range(0, 3).filter(i -> ((bits >> i) & 1) != 0).map(i -> first + i);
    }

    boolean isIn(Run run) {
      return edges().anyMatch(run.edges::get);
    }

    List<Run> among(List<Run> runs) {
      return runs.stream().filter(this::isIn).toList();
    }
  }

  private record Candidate(Choice choice, Suspect suspect) {
    String line() {
      return suspect.place().toString();
    }
  }

  SuspectRanking(Neighbourhood near, Referee referee, SolverWithCode solver) {
    this.near = near;
    this.referee = referee;
    this.solver = solver;
    edges = near.map().edges();
    crowded =
        edges.stream()
            .filter(edge -> edge.test() > 1)
            .map(SuspectRanking::kind)
            .collect(Collectors.toSet());
    failing = watched(near.failing());
    passing = watched(near.passing());
  }

  private static List<Run> watched(List<SolverTrial> trials) {
    List<Run> runs = new ArrayList<>();
    for (SolverTrial trial : trials) {
      BitSet taken = new BitSet();
      IntStream.range(0, trial.coverage().size()).map(trial.coverage()::edge).forEach(taken::set);
      runs.add(new Run(trial, taken));
    }
    return runs.stream().filter(run -> !run.edges.isEmpty()).toList();
  }

  /** The best of each of the best lines. */
  List<Suspect> best(SourceFiles sources, Deadline deadline) {
    Coverage own = near.failing().get(0).coverage();
    List<Candidate> ranked =
        IntStream.range(0, own.size())
            .map(own::edge)
            .filter(edge -> edges.get(edge).test() > 0)
            .boxed()
            .flatMap(this::choices)
            .distinct()
            .map(choice -> new Candidate(choice, suspect(choice, sources, 0)))
            .sorted(
                Comparator.comparingDouble((Candidate each) -> -each.suspect.score())
                    .thenComparing(each -> Integer.bitCount(each.choice.bits)))
            .toList();
    Map<String, Suspect> byLine = new LinkedHashMap<>();
    Predicate<Candidate> hasRoom =
        each -> byLine.size() < MOST_SUSPECTS && !byLine.containsKey(each.line());
    // The build that can be changed has to fail as it is.
    boolean canTry = own.size() > 0 && !isRight(new Choice(0, 0), failing.get(0));
    for (Candidate each : ranked.subList(0, canTry ? Math.min(MOST_CHANGES, ranked.size()) : 0)) {
      if (hasRoom.test(each) && timeouts < MOST_TIMEOUTS && !deadline.hasPassed()) {
        List<Run> tried =
            Stream.of(failing, passing)
                .flatMap(
                    runs ->
                        Neighbourhood.spread(each.choice.among(runs), MOST_CONFIRMATIONS).stream())
                .toList();
        if (tried.size() >= LEAST_CONFIRMATIONS
            && each.suspect.failing().fraction() >= LEAST_SHARE
            && tried.stream().allMatch(run -> isRight(each.choice, run))) {
          byLine.put(each.line(), suspect(each.choice, sources, tried.size()));
        }
      }
    }
    // Tests that went with the very same runs are one piece of evidence.
    Set<List<Boolean>> shown = new HashSet<>();
    for (Candidate each : ranked) {
      if (hasRoom.test(each)
          && isTelling(each.suspect)
          && shown.add(
              Stream.concat(failing.stream(), passing.stream()).map(each.choice::isIn).toList())) {
        byLine.put(each.line(), each.suspect);
      }
    }
    return List.copyOf(byLine.values());
  }

  /** Whether it is one outcome of a test, which passing runs have clearly less often. */
  private boolean isTelling(Suspect suspect) {
    return suspect.outcomes().size() == 1
        && suspect.outcomes().get(0).isOfTest()
        && !passing.isEmpty()
        && suspect.failing().fraction() > suspect.passing().fraction() + LEAST_CONTRAST;
  }

  /** The sets of its test's outcomes that have this one. */
  private Stream<Choice> choices(int edge) {
    CodeMap.Event event = edges.get(edge).event();
    List<CodeMap.Event> outcomes =
        switch (event) {
          case SUM, LOWER, HIGHER, ZERO -> List.of(event);
          case TRUE, FALSE -> CodeMap.Event.TRUTH;
          case LESS, GREATER -> CodeMap.Event.ORDER;
          default ->
              edge > 0 && edges.get(edge - 1).event() == CodeMap.Event.LESS
                  ? CodeMap.Event.ORDER
                  : CodeMap.Event.EQUALITY;
        };
    int index = outcomes.indexOf(event);
    return IntStream.range(1, 1 << outcomes.size())
        .filter(bits -> ((bits >> index) & 1) != 0)
        .mapToObj(bits -> new Choice(edge - index, bits));
  }

  private Suspect suspect(Choice choice, SourceFiles sources, int mended) {
    CodeMap.Edge edge = edges.get(choice.first);
    boolean alone = !crowded.contains(kind(edge));
    return new Suspect(
        sources.place(frame(edge)),
        alone ? 0 : edge.test(),
        choice.edges().mapToObj(each -> edges.get(each).event()).toList(),
        new Suspect.Share(choice.among(failing).size(), failing.size()),
        new Suspect.Share(choice.among(passing).size(), passing.size()),
        mended);
  }

  private boolean isRight(Choice choice, Run run) {
    Case sent = referee.asSent(run.trial.input());
    Optional<Outcome> outcome =
        solver.reversing(choice.first, choice.bits, sent, referee.operation());
    timeouts += outcome.filter(Outcome.Timeout.class::isInstance).isPresent() ? 1 : 0;
    return outcome
        .filter(
            answer ->
                answer instanceof Outcome.Answer
                    && !referee.judge(sent, run.trial.comparison().exact(), answer).isFailure())
        .isPresent();
  }

  private static String kind(CodeMap.Edge edge) {
    return frame(edge) + " " + edge.event().subject();
  }

  static Site.Frame frame(CodeMap.Edge edge) {
    return new Site.Frame(edge.file(), edge.line());
  }
}
