package dev.plumbline.crosscheck.shrink;

import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Shrinks failures greedily, to a local minimum. For a solver that repeats its answers, the result
 * depends on nothing but the failure.
 *
 * @param referee what the failure came from
 * @param legal the case limits: the solver is shown no candidate that breaks them
 * @param baseline another solver, which has to pass every step
 */
public record Shrinker(Referee referee, Predicate<Case> legal, Optional<Referee> baseline) {
  /** One without a baseline. */
  public Shrinker(Referee referee, Predicate<Case> legal) {
    this(referee, legal, Optional.empty());
  }

  /** Shrinks a trial whose verdict is a failure. */
  public ShrinkResult shrink(SolverTrial failure) {
    return shrink(failure, size -> false);
  }

  /** The same, but returns the best so far as soon as {@code stop}, shown its size, says so. */
  public ShrinkResult shrink(SolverTrial failure, Predicate<CaseSize> stop) {
    // A solver that chooses by its input must not hand the smaller cases to another.
    ShrinkSearch search =
        new ShrinkSearch(referee.chooseFor(failure.input()), legal, baseline, stop, failure);
    CaseSize before;
    do {
      before = search.size();
      new Pruning(search).dropShapes();
      if (search.current() instanceof BoxCase) {
        new BoxRewriting(search).run();
      } else {
        new Pruning(search).dropParts();
        new Rewriting(search).run();
      }
    } while (!search.size().equals(before));
    return search.result();
  }
}
