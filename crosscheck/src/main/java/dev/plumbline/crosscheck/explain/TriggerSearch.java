package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.figure.Degeneracy;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.trace.Deadline;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Vec;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.Verdict;
import dev.plumbline.exact.InvalidPolygonException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Finds by experiment which degeneracies a failure needs, for a solver of which nothing is known.
 *
 * <p>One run proves little. A fault of rounding comes and goes with the last bits of any vertex
 * near it, so undoing a harmless degeneracy often mends the answer too. But it does not do so every
 * time. Each is therefore undone in many ways, and is a trigger only if they all mend the answer.
 */
final class TriggerSearch {
  /** A harmless degeneracy passes them all once in 150 times, if the fault shows once in ten. */
  private static final int WAYS = 48;

  private static final int WAYS_IF_SLOW = 24;

  /** Fewer ways than this, where most moves tangle the shape, are no evidence. */
  private static final int LEAST_WAYS = 6;

  private static final int DRAWS_PER_WAY = 8;
  private static final int MOST_TESTED = 40;
  private static final int MOST_TESTED_IF_SLOW = 10;

  /** Each harmless degeneracy then costs a whole timeout. */
  private static final int MOST_TESTED_IF_LATE = 3;

  /** A move is from 1 to this many thousandths of the figure's size, in x and in y. */
  private static final int LONGEST_MOVE = 20;

  private final Referee referee;
  private final Figure figure;

  /** What the solver may count on, since the failing case obeys it. */
  private final Kind kind;

  /** Moves are multiples of this: a round number, and whole where all coordinates are. */
  private final BigFraction step;

  private final int reach;

  private TriggerSearch(Referee referee, Figure figure) {
    this.referee = referee;
    this.figure = figure;
    Case input = figure.input();
    kind =
        Stream.of(Kind.values())
            .filter(each -> input.shapes().stream().allMatch(each::includes))
            .findFirst()
            .orElseThrow();
    BigFraction fine = Numbers.fraction(Numbers.toDigits(figure.size().divide(100_000), 1));
    boolean whole = Limits.NONE.with(Rule.INTEGER).allows(input);
    step = whole && fine.compareTo(BigFraction.ONE) < 0 ? BigFraction.ONE : fine;
    reach = Math.max(3, figure.size().multiply(LONGEST_MOVE).divide(step).divide(1000).intValue());
  }

  /** The triggers among a failing case's degeneracies, the likeliest first. */
  static List<Degeneracy> of(
      Referee referee,
      Figure figure,
      Verdict verdict,
      List<Degeneracy> degeneracies,
      Deadline deadline) {
    boolean slow = referee.solver().contract().isSlow();
    int most =
        verdict == Verdict.TIMEOUT ? MOST_TESTED_IF_LATE : slow ? MOST_TESTED_IF_SLOW : MOST_TESTED;
    TriggerSearch search = new TriggerSearch(referee, figure);
    return degeneracies.stream()
        .sorted(Comparator.comparingInt(TriggerSearch::rank))
        .limit(most)
        .takeWhile(any -> !deadline.hasPassed())
        .filter(degeneracy -> search.isNeeded(degeneracy, slow ? WAYS_IF_SLOW : WAYS))
        .toList();
  }

  /** Contacts of points say most, and directions least: every box has some. */
  private static int rank(Degeneracy degeneracy) {
    return switch (degeneracy.kind()) {
      case SHARED_VERTEX, VERTEX_ON_EDGE, THREE_EDGES -> 0;
      case OVERLAPPING_EDGES -> 1;
      case PARALLEL_EDGES, VERTICAL_EDGE -> 2;
    };
  }

  private boolean isNeeded(Degeneracy degeneracy, int ways) {
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
    int mended = 0;
    for (int draw = 0; draw < DRAWS_PER_WAY * ways && mended < ways; draw++) {
      Corner corner = degeneracy.corners().get(draw % degeneracy.corners().size());
      Optional<Verdict> verdict = undo(degeneracy, corner, random);
      if (verdict.filter(Verdict::isFailure).isPresent()) {
        return false;
      }
      mended += verdict.filter(given -> given != Verdict.SKIPPED).isPresent() ? 1 : 0;
    }
    return mended >= LEAST_WAYS;
  }

  /**
   * Moves a vertex, or where that would spoil a rectangle its whole shape, and returns the verdict.
   * Empty if the degeneracy is still there, or the case is no longer legal.
   */
  private Optional<Verdict> undo(Degeneracy degeneracy, Corner at, UniformRandomProvider random) {
    Vec shift =
        new Vec(
            step.multiply(random.nextInt(-reach, reach + 1)),
            step.multiply(random.nextInt(-reach, reach + 1)));
    UnaryOperator<Vec> move =
        point -> kind == Kind.RECTANGLE || point.equals(at.written()) ? point.minus(shift) : point;
    Function<Corner, Vec> position =
        corner -> corner.shape() == at.shape() ? move.apply(corner.written()) : corner.written();
    if (degeneracy.isNear(position, figure.size())) {
      return Optional.empty();
    }
    try {
      Case moved =
          kind == Kind.RECTANGLE
              ? figure.input().shifted(at.shape() - 1, Vec.of(0, 0).minus(shift))
              : figure.withMoved(at.shape(), move);
      return kind.includes(moved.shapes().get(at.shape() - 1)) && referee.accepts(moved)
          ? Optional.of(referee.check(moved).verdict())
          : Optional.empty();
    } catch (InvalidPolygonException | ArithmeticException e) {
      return Optional.empty();
    }
  }
}
