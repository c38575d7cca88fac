package dev.plumbline.crosscheck.shrink;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.OgcValidity;
import dev.plumbline.crosscheck.solver.Interruption;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.InvalidPolygonException;
import dev.plumbline.exact.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The best case so far in one shrinking, and the rule by which a candidate replaces it. */
final class ShrinkSearch {
  /** Effort is counted in runs of the solver rather than in time, so that a result repeats. */
  private static final int MOST_RUNS = 3000;

  private static final int RUNS_PER_TIMEOUT = 250;

  /**
   * The crossings of a case may grow as the square of its vertices, and so may the cost of a run.
   * One of this many vertices counts twice, up to a limit that leaves a large file enough runs.
   */
  private static final double VERTICES_OF_A_DOUBLE_RUN = 80;

  private static final int MOST_RUNS_PER_CASE = 10;

  /**
   * A large case that will not get smaller has endless candidates, and building one takes time even
   * if it is illegal. So their vertices are counted too, against this plus a multiple of its own.
   */
  private static final long LEAST_VERTEX_BUDGET = 1_000_000;

  private static final long BUDGET_PER_VERTEX = 100;

  /** The error may fall to this share of the greatest yet seen, and no further. */
  private static final double LEAST_SHARE = 0.25;

  /** Remembering rejected cases larger than this would cost more memory than it saves time. */
  private static final int MOST_VERTICES_REMEMBERED = 200;

  private final Referee referee;
  private final Predicate<Case> legal;
  private final Optional<Referee> baseline;
  private final FailureSort sort;
  private final Predicate<CaseSize> stop;
  private final Set<Case> tried = new HashSet<>();

  private SolverTrial best;
  private CaseSize size;
  private SolverTrial worst;
  private int runs;
  private long vertexBudget;

  ShrinkSearch(
      Referee referee,
      Predicate<Case> legal,
      Optional<Referee> baseline,
      Predicate<CaseSize> stop,
      SolverTrial failure) {
    this.referee = referee;
    this.legal = legal;
    this.baseline = baseline;
    this.stop = stop;
    sort = FailureSort.of(failure);
    best = failure;
    worst = failure;
    size = CaseSize.of(failure.input());
    vertexBudget = LEAST_VERTEX_BUDGET + BUDGET_PER_VERTEX * size.vertices();
  }

  Case current() {
    return best.input();
  }

  CaseSize size() {
    return size;
  }

  ShrinkResult result() {
    return new ShrinkResult(best, worst);
  }

  boolean isOver() {
    return runs >= MOST_RUNS || vertexBudget <= 0 || stop.test(size);
  }

  /** Builds a candidate and tries it. Returns whether it is now the current case. */
  boolean offer(Supplier<Case> proposal) {
    vertexBudget -= size.vertices();
    try {
      return !isOver() && offer(proposal.get());
    } catch (InvalidPolygonException | ArithmeticException e) {
      return false; // The candidate crosses itself, or has no value.
    } catch (Interruption e) {
      runs = MOST_RUNS;
      return false;
    }
  }

  /**
   * Whether each shape that is valid by the OGC's rules still is, as written and as the solver
   * reads it. A step either drops shapes or changes them in their places.
   */
  private boolean staysValid(Case candidate) {
    List<Shape> before = current().shapes();
    List<Shape> after = candidate.shapes();
    for (int i = 0; i < after.size() && after.size() == before.size(); i++) {
      for (NumberType type : List.of(NumberType.EXACT, referee.resolution().type())) {
        if (!after.get(i).equals(before.get(i))
            && !OgcValidity.isValidAs(type, after.get(i))
            && OgcValidity.isValidAs(type, before.get(i))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Whether no shape gains a repeated vertex or a flat corner, or comes to run the other way. Most
   * statements rule those out, and a solver may fail on them for that reason alone.
   */
  private boolean addsNoDegeneracy(Case candidate) {
    List<Shape> before = current().shapes();
    List<Shape> after = candidate.shapes();
    return after.size() != before.size()
        || IntStream.range(0, after.size())
            .filter(i -> !after.get(i).equals(before.get(i)))
            .allMatch(i -> RingProfile.of(before.get(i)).allows(RingProfile.of(after.get(i))));
  }

  private SolverTrial run(Referee judge, Case candidate) {
    SolverTrial trial = judge.trial(candidate);
    double scale = candidate.points().size() / VERTICES_OF_A_DOUBLE_RUN;
    int cost = (int) Math.min(MOST_RUNS_PER_CASE, 1 + scale * scale);
    runs += trial.isFailure() && trial.verdict() == Verdict.TIMEOUT ? RUNS_PER_TIMEOUT : cost;
    return trial;
  }

  private boolean passes(Referee other, Case candidate) {
    return other.accepts(candidate) && !run(other, candidate).isFailure();
  }

  private boolean offer(Case candidate) {
    CaseSize smaller = CaseSize.of(candidate);
    if (smaller.compareTo(size) >= 0
        || !referee.accepts(candidate)
        || !legal.test(candidate)
        || (smaller.vertices() <= MOST_VERTICES_REMEMBERED && !tried.add(candidate))
        || !addsNoDegeneracy(candidate)
        || !staysValid(candidate)) {
      return false;
    }
    SolverTrial trial = run(referee, candidate);
    // An answer that is off by as much as the value itself is as gross as anyone needs.
    double least = LEAST_SHARE * Math.min(1, worst.severity());
    if (trial.severity() < least
        || !sort.isKeptBy(trial)
        || !baseline.map(old -> passes(old, candidate)).orElse(true)) {
      return false;
    }
    best = trial;
    size = smaller;
    if (trial.severity() >= worst.severity()) {
      worst = trial;
    }
    return true;
  }
}
