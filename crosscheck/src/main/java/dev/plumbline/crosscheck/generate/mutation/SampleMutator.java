package dev.plumbline.crosscheck.generate.mutation;

import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.generate.recipe.BoxDraft;
import dev.plumbline.crosscheck.generate.recipe.BoxRecipes;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.Point;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Makes cases that look like a sample: its legal shapes, or a few neighbours among them, after a
 * few moves that create ties and near ties. One mutator may serve many threads.
 */
public final class SampleMutator {
  private static final int MOST_MOVES = 8;
  private static final int TRIES_FOR_A_MOVE = 8;

  /** So many misses in a row show that no more shapes will fit. */
  private static final int TRIES_FOR_A_SHAPE = 256;

  /** Moves count in doubles, and must not overflow them. */
  private static final double LARGEST = 1e300;

  private static final Map<Kind, List<Move>> MOVES =
      Arrays.stream(Kind.values())
          .collect(Collectors.toUnmodifiableMap(kind -> kind, Move::weighted));

  private final Limits ofOne;
  private final int mostShapes;

  /** For samples beyond {@link #mostShapes}, which come from files, and so are few but dear. */
  private final Map<Case, NeighbourPicker> large =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** A mutator that will be asked for cases of up to so many shapes. */
  public SampleMutator(Limits limits, int mostShapes) {
    ofOne = limits.withShapes(1, 1);
    this.mostShapes = mostShapes;
  }

  /** Whether a sample has a legal shape to start from. */
  public boolean canUse(Case sample) {
    return neighbours(sample).size() > 0;
  }

  private NeighbourPicker neighbours(Case sample) {
    return sample.shapes().size() > mostShapes
        ? large.computeIfAbsent(sample, key -> new NeighbourPicker(key, ofOne))
        : new NeighbourPicker(sample, ofOne);
  }

  /** A case of legal shapes, as many as the count says, or fewer if no more will fit. */
  public Case derive(Case sample, Count count, SeededRandom random) {
    NeighbourPicker legal = neighbours(sample);
    // Among just a few shapes a move is likelier to matter, and the case is quick to run.
    int most = random.oneIn(4) ? Math.min(count.most(), count.least() + 2) : count.most();
    int kept =
        legal.size() <= most ? legal.size() : random.between(Math.max(1, count.least()), most);
    Case parent = legal.pick(Math.min(kept, most), random);
    if (parent.shapes().isEmpty() || !parent.points().stream().allMatch(SampleMutator::isModest)) {
      return parent;
    }
    return ofOne.boxes().isPresent()
        ? withNewBox(parent, count, random)
        : moved(new Mutant(parent, ofOne, count, random), count, random);
  }

  private static boolean isModest(Point point) {
    return Math.max(Math.abs(point.doubleX()), Math.abs(point.doubleY())) <= LARGEST;
  }

  private static Case moved(Mutant mutant, Count count, SeededRandom random) {
    List<Move> moves = MOVES.getOrDefault(mutant.kind, List.of());
    for (int misses = 0; mutant.size() < count.least() && misses < TRIES_FOR_A_SHAPE; ) {
      Move move = random.pick(moves);
      if (move.addsShape()) {
        misses = move.tryOn(mutant) ? 0 : misses + 1;
      }
    }
    // A step was made finer for the sake of a nudge. Other moves would fill the case with digits.
    List<Move> choice = mutant.isRefined() ? List.of(Move.NUDGE) : moves;
    long wanted = random.magnitude(3);
    if (random.oneIn(4)) {
      // A burst of just two sorts of move makes much of one feature, which a mixture seldom does.
      choice = List.of(random.pick(choice), random.pick(choice));
      wanted = random.between(2, MOST_MOVES);
    }
    for (long tries = wanted * TRIES_FOR_A_MOVE; wanted > 0 && tries > 0; tries--) {
      wanted -= random.pick(choice).tryOn(mutant) ? 1 : 0;
    }
    return mutant.toCase();
  }

  /** One box is new. It takes the place of none, one or two of the others. */
  private Case withNewBox(Case parent, Count count, SeededRandom random) {
    int wanted = Math.max(1, parent.shapes().size() + random.between(-1, 1));
    BoxDraft draft = new BoxDraft(ofOne, BoxCase.boxesOf(parent), random);
    return draft.draw(
        Math.max(count.least(), Math.min(count.most(), wanted)), () -> BoxRecipes.derived(draft));
  }
}
