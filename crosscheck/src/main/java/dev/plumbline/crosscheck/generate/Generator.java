package dev.plumbline.crosscheck.generate;

import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticeChooser;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.generate.limits.Limits.Range;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.mutation.SampleMutator;
import dev.plumbline.crosscheck.generate.recipe.BoxDraft;
import dev.plumbline.crosscheck.generate.recipe.CaseDraft;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Makes cases that obey some limits, and for which an operation is defined. A case depends only on
 * its family and its seed. Where the limits are silent, cases have up to eight triangles: two or
 * three for an intersection, and two to four for a difference or an xor. Mutants and cases of
 * {@link Family#CELLS} have up to 25, except for an intersection, which that many would leave
 * empty. One generator may serve many threads.
 */
public final class Generator {
  private static final int MOST_SHAPES = 1_000_000;
  private static final int FEW_SHAPES = 8;
  private static final int MANY_SHAPES = 25;

  /** Fresh starts for a case that ran out of room before it had enough shapes. */
  private static final int STARTS = 16;

  /** Fresh starts for a mutant. */
  private static final int MUTATIONS = 4;

  private final Limits limits;
  private final DraftLimits drafts;
  private final Operation operation;
  private final Count shapes;

  /** As {@link #shapes}, for mutants and cells. */
  private final Count grown;

  private final boolean hasSamples;
  private final SampleMutator mutator;
  private final List<Case> usableSamples;

  /** A large sample is made a draft once, since the mutator knows it by its identity. */
  private final IdentityHashMap<Case, Case> sampleDrafts = new IdentityHashMap<>();

  /** A smallest case of each family: proof that it can work, and the last resort of a bad seed. */
  private final Map<Family, Optional<Case>> fallbacks = new ConcurrentHashMap<>();

  private final Map<Family, Optional<String>> conflicts = new EnumMap<>(Family.class);

  /**
   * A generator without cases of the user's.
   *
   * @throws Refusal if the limits plainly cannot be met
   */
  public Generator(Limits limits, Operation operation) {
    this(limits, operation, List.of());
  }

  /**
   * A generator whose family {@link Family#DERIVED} starts from these samples.
   *
   * @throws Refusal if the limits plainly cannot be met
   */
  public Generator(Limits limits, Operation operation, List<Case> samples) {
    this.limits = limits;
    this.operation = operation;
    shapes = count(limits, operation);
    hasSamples = !samples.isEmpty();
    boolean mayGrow = limits.shapes().isEmpty() && !operation.intersects();
    grown = mayGrow ? new Count(shapes.least(), MANY_SHAPES) : shapes;
    requireConsistent(limits);
    drafts = new DraftLimits(limits);
    mutator = new SampleMutator(drafts.limits(), grown.most());
    samples.forEach(sample -> sampleDrafts.put(sample, drafts.toDraft(sample)));
    usableSamples = samples.stream().filter(sample -> mutator.canUse(asDraft(sample))).toList();
    for (Family family : Family.values()) {
      conflicts.put(family, family.conflict(drafts.limits()));
    }
  }

  private Case asDraft(Case input) {
    Case known = sampleDrafts.get(input);
    return known != null ? known : drafts.toDraft(input);
  }

  private static void requireConsistent(Limits limits) {
    Kind kind = limits.kind().orElse(limits.boxes().isPresent() ? Kind.RECTANGLE : Kind.TRIANGLE);
    if (limits.boxes().isPresent() && kind == Kind.TRIANGLE) {
      throw new Refusal("--rbox makes rectangles, so it cannot go with --kind triangle");
    }
    if (limits.boxes().isPresent()
        && (kind == Kind.UPRIGHT || limits.step().isPresent() || limits.winding().isPresent())) {
      throw new Refusal(
          "--rbox makes boxes of five numbers, so it cannot go with --kind upright, --step or --winding");
    }
    Count vertices = limits.vertices().orElse(new Count(3, 4));
    if (vertices.most() > MOST_SHAPES
        || !vertices.includes(kind.corners().orElse(vertices.most()))) {
      throw new Refusal(
          ("--vertices " + vertices + ": a generated shape of --kind " + kind + " has ")
              + (kind.corners().isPresent()
                  ? kind.corners().getAsInt()
                  : MOST_SHAPES + " at most"));
    }
    if (limits.has(Rule.INTEGER) && limits.range().isPresent()) {
      Range range = limits.range().get();
      if (range.low().setScale(0, RoundingMode.CEILING).compareTo(range.high()) > 0) {
        throw new Refusal("--integer cannot be met: no integer lies in --range " + range);
      }
    }
  }

  private static Count count(Limits limits, Operation operation) {
    Count asked = limits.shapes().orElse(usualCount(operation));
    if (asked.most() > MOST_SHAPES) {
      throw new Refusal("--shapes " + asked + ": a generated case has " + MOST_SHAPES + " at most");
    }
    int least = operation.needsShapes() ? 1 : 0;
    if (asked.most() < least) {
      throw new Refusal("--shapes " + asked + ": " + operation + " is undefined for no shapes");
    }
    return new Count(Math.max(least, asked.least()), asked.most());
  }

  private static Count usualCount(Operation operation) {
    if (operation.intersects()) {
      return new Count(2, 3);
    }
    return operation.subtracts() ? new Count(2, 4) : new Count(1, FEW_SHAPES);
  }

  /** How many shapes a case can have. */
  public Count shapes() {
    return shapes;
  }

  /** Whether a family can work under the limits. */
  public boolean canDraw(Family family) {
    return obstacle(family).isEmpty();
  }

  /** Why a family cannot work under the limits; empty if it can. */
  Optional<String> obstacle(Family family) {
    if (family == Family.DERIVED && hasSamples && usableSamples.isEmpty()) {
      return Optional.of("no shape given with --from obeys the limits");
    }
    return conflicts
        .getOrDefault(family, Optional.empty())
        .or(() -> fallback(family).isPresent() ? Optional.empty() : Optional.of(noRoom()));
  }

  private String noRoom() {
    return "found no room for "
        + (shapes.least() > 1 ? shapes.least() + " legal shapes" : "a legal shape")
        + (limits.minSize().isPresent() ? "; lower --min-size, " : "; ")
        + (limits.vertices().isPresent() ? "lower --vertices, " : "")
        + "widen --range, lower --shapes, or drop a limit";
  }

  /**
   * The families to draw from: those that are wanted; or else {@link Family#DERIVED}, if there are
   * samples; or else all that can work. Those to skip are left out.
   *
   * @throws Refusal if a wanted family cannot work, or none can
   */
  public List<Family> families(FamilyChoice choice) {
    boolean named = !choice.only().isEmpty() || hasSamples;
    List<Family> unnamed = List.of(hasSamples ? new Family[] {Family.DERIVED} : Family.values());
    List<Family> wanted =
        (choice.only().isEmpty() ? unnamed : choice.only())
            .stream()
                .filter(family -> !choice.skipped().contains(family))
                .distinct()
                .sorted()
                .toList();
    if (named) {
      wanted.forEach(this::require);
    }
    List<Family> able = wanted.stream().filter(this::canDraw).toList();
    if (able.isEmpty()) {
      throw new Refusal(
          choice.skipped().isEmpty()
              ? "the limits cannot be met: " + noRoom()
              : "--skip-family leaves no family that can be used");
    }
    return able;
  }

  /** A case with nothing hard about it, if the limits leave room for one. */
  public Optional<Case> plain(long seed) {
    return plain(1, seed);
  }

  /** The same, with as near to so many shapes as the limits allow. */
  public Optional<Case> plain(int wanted, long seed) {
    Family family = limits.boxes().isPresent() ? Family.ANY_BOXES : Family.UNIFORM;
    int count = Math.min(Math.max(wanted, shapes.least()), shapes.most());
    return canDraw(family) ? Optional.of(generate(family, count, seed)) : Optional.empty();
  }

  /**
   * A case of any legal size. Small ones are more likely, since they are quick and shrink well. But
   * half of the stars are about as large as they may be, and cells often have many shapes.
   *
   * @throws Refusal if the family has an {@link #obstacle}; never because of the seed
   */
  public Case generate(Family family, long seed) {
    SeededRandom random = new SeededRandom(seed);
    Count sizes = family == Family.CELLS || family == Family.DERIVED ? grown : shapes;
    int spread = sizes.most() - sizes.least();
    if (family == Family.STARS && random.oneIn(2)) {
      return generate(
          family, sizes.most() - (random.oneIn(2) ? 0 : random.between(0, spread / 10)), random);
    }
    int few = family == Family.CELLS && random.oneIn(2) ? MANY_SHAPES : FEW_SHAPES;
    int extra = (int) Math.min(spread, Math.max(few, random.magnitude(2L * spread + 1)));
    return generate(family, sizes.least() + random.between(0, extra), random);
  }

  /**
   * A case of this many shapes, which must be within {@link #shapes}. If the range has no room for
   * so many, the case has fewer, but is still legal.
   *
   * @throws Refusal if the family has an {@link #obstacle}; never because of the seed
   */
  public Case generate(Family family, int count, long seed) {
    return generate(family, count, new SeededRandom(seed));
  }

  private Case generate(Family family, int count, SeededRandom random) {
    require(family);
    return attempt(family, shapes.least(), count, random).or(() -> fallback(family)).orElseThrow();
  }

  /**
   * A legal case a few moves from another, if one is found. Of a parent that is too large or partly
   * illegal, it keeps a few legal shapes that are neighbours.
   */
  public Optional<Case> mutate(Case parent, long seed) {
    SeededRandom random = new SeededRandom(seed);
    for (int start = 0; start < MUTATIONS; start++) {
      Case made = derive(parent, grown, random);
      if (made.shapes().size() >= Math.max(1, grown.least())
          && !made.equals(parent)
          && isDefined(made)
          && survivesRounding(made)) {
        return Optional.of(made);
      }
    }
    return Optional.empty();
  }

  private void require(Family family) {
    Optional<String> obstacle = obstacle(family);
    if (obstacle.isPresent()) {
      throw new Refusal("the family " + family + " cannot be used: " + obstacle.get());
    }
  }

  /** A case of no shapes proves nothing, unless the limits allow no other. */
  private Optional<Case> fallback(Family family) {
    int count = Math.min(Math.max(1, shapes.least()), shapes.most());
    Optional<Case> known = fallbacks.get(family);
    if (known == null) {
      // Not computeIfAbsent, since that of the derived family asks for the others'.
      known = attempt(family, count, count, new SeededRandom(0));
      fallbacks.put(family, known);
    }
    return known;
  }

  private Optional<Case> attempt(Family family, int least, int count, SeededRandom random) {
    for (int start = 0; start < STARTS; start++) {
      Case made = draw(family, count, random);
      if (made.shapes().size() >= least && survivesRounding(made)) {
        return Optional.of(made);
      }
    }
    return Optional.empty();
  }

  /**
   * Recipes keep to the limits, but do not know what reading as floats or doubles makes of their
   * cases.
   */
  private boolean survivesRounding(Case made) {
    return limits.precision() == NumberType.FLOAT
        ? limits.allows(made) && isDefined(limits.precision().asSent(made))
        : !limits.has(Rule.VALID) || limits.allows(made);
  }

  private boolean isDefined(Case made) {
    return !operation.needsArea() || made.shapes().stream().anyMatch(Limits::hasArea);
  }

  /** Many moves leave an intersection empty, which tests little, so it gets a second chance. */
  private Case derive(Case parent, Count count, SeededRandom random) {
    Case draft = asDraft(parent);
    Case made = mutator.derive(draft, count, random);
    boolean apart =
        operation.intersects()
            && !made.shapes().isEmpty()
            && made.overlay().withThreads(1).intersection().signum() == 0;
    return drafts.fromDraft(apart ? mutator.derive(draft, count, random) : made);
  }

  /** One of the user's cases, or else one of another family. */
  private Case sample(int count, SeededRandom random) {
    if (hasSamples) {
      return random.pick(usableSamples);
    }
    List<Family> others =
        Stream.of(Family.values())
            .filter(f -> f != Family.DERIVED && obstacle(f).isEmpty())
            .toList();
    // Where the limits are silent, moves add the shapes that the other families seldom have.
    return others.isEmpty()
        ? Case.of(List.of())
        : generate(random.pick(others), Math.min(count, shapes.most()), random);
  }

  private Case draw(Family family, int count, SeededRandom random) {
    if (family == Family.DERIVED) {
      Case derived = derive(sample(count, random), new Count(count, count), random);
      return isDefined(derived) ? derived : Case.of(List.of());
    }
    if (limits.boxes().isPresent()) {
      BoxDraft draft = new BoxDraft(limits, List.of(), random);
      return draft.draw(count, family.recipe(draft));
    }
    Lattice lattice = family.lattice(new LatticeChooser(drafts.limits(), random));
    CaseDraft draft = new CaseDraft(drafts.limits(), operation, count, lattice, random);
    return drafts.fromDraft(draft.draw(family.recipe(draft)));
  }
}
