package dev.plumbline.crosscheck.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.pack.store.PackNotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Gathers the inputs of a pack, in order, and gives each its name and its text. */
public final class PackInputs {
  /** One case in so many has the greatest legal size. */
  private static final int LARGEST_EVERY = 12;

  /** For a case that is not here yet: of its own family and size, and then of any. */
  private static final int TRIES_ALIKE = 8;

  private static final int ALL_TRIES = 2000;

  private static final int LONGEST_NAME = 100;

  private final Problem problem;
  private final PackNotation notation;
  private final boolean ownOnly;
  private final List<Input> inputs = new ArrayList<>();

  /** To Kattis, a case of the one name here would be the settings of its folder. */
  private final Set<String> names = new HashSet<>(Set.of("test_group"));

  private final Set<Case> seen = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private int numbered;
  private int digits = 2;

  /** One input. The family is {@code own} for a user's file; {@code breaks} names a solver. */
  @SuppressWarnings("ArrayRecordComponent") // Inputs are never compared.
  record Input(String name, String family, Optional<String> breaks, Case shapes, byte[] bytes) {}

  /** Starts empty, and is told whether it will get only the user's own inputs. */
  public PackInputs(Problem problem, PackNotation notation, boolean ownOnly) {
    this.problem = problem;
    this.notation = notation;
    this.ownOnly = ownOnly;
  }

  /** The limits for cases that are made for this pack. */
  public Limits limits() {
    return notation.narrow(problem.limits());
  }

  /**
   * Adds a user's case under its file's name, and returns whether the file's bytes could be kept.
   *
   * @throws Refusal if it is outside the limits
   */
  public boolean addOwn(List<String> files, Case input, Optional<byte[]> original) {
    Optional<String> violation = problem.limits().violation(input);
    if (violation.isPresent()) {
      throw new Refusal(String.join(", ", files) + ": " + violation.get());
    }
    Optional<byte[]> kept =
        original.filter(bytes -> notation.keeps(bytes, input, problem.limits(), ownOnly));
    if (seen.contains(input)) {
      warnings.add(String.join(", ", files) + ": repeats an earlier input of yours");
    }
    add(name(files), "own", Optional.empty(), input, kept.orElseGet(() -> text(input)));
    return kept.isPresent();
  }

  private static String name(List<String> files) {
    String name = files.stream().map(PackInputs::stem).collect(Collectors.joining("-"));
    return name.substring(0, Math.min(name.length(), LONGEST_NAME));
  }

  /** A file's name without folder and extension, in the characters that every judge allows. */
  private static String stem(String file) {
    String stem =
        file.replaceFirst("(?s).*[/\\\\]", "")
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^A-Za-z0-9_.-]+", "-")
            .replaceFirst("^[_.-]+", "");
    return stem.isEmpty() ? "input" : stem;
  }

  /**
   * Adds cases from each family in turn, from the smallest legal size to the largest. None is the
   * same as an earlier one, so under tight limits there may be fewer.
   */
  public void addGenerated(Generator generator, List<Family> families, int count, long seed) {
    UniformRandomProvider seeds = RandomSource.SPLIT_MIX_64.create(seed);
    int first = seeds.nextInt(families.size());
    digits = Math.max(digits, Integer.toString(count).length());
    for (int i = 0; i < count; i++) {
      Family family = families.get((first + i) % families.size());
      int size = size(generator.shapes(), i, count);
      Case input = generator.generate(family, size, seeds.nextLong());
      for (int tries = 1; seen.contains(input); tries++) {
        if (tries == ALL_TRIES) {
          warnings.add(
              "the limits allow too few different inputs: "
                  + (i + " of the " + count + " were found, and none is repeated"));
          return;
        }
        if (tries >= TRIES_ALIKE) {
          family = families.get(seeds.nextInt(families.size()));
          size = seeds.nextInt(generator.shapes().least(), generator.shapes().most() + 1);
        }
        input = generator.generate(family, size, seeds.nextLong());
      }
      add(number() + family, family.toString(), Optional.empty(), input, text(input));
    }
  }

  /**
   * Sizes grow by a constant factor, so that a wrong solver tends to fail on a small case first.
   */
  private static int size(Count shapes, int index, int count) {
    int firstLargest = count - 1 - (count - 1) / LARGEST_EVERY;
    if (index >= firstLargest || shapes.least() == shapes.most()) {
      return shapes.most();
    }
    double factor = StrictMath.pow(shapes.most() - shapes.least(), (double) index / firstLargest);
    return shapes.least() + (index == 0 ? 0 : (int) Math.round(factor));
  }

  /** Adds a case on which a solver fails, unless it is here already. */
  public void addBreaking(Case input, String family, String solver) {
    if (!seen.contains(input)) {
      add(number() + "breaks-" + family, family, Optional.of(solver), input, text(input));
    }
  }

  private String number() {
    return String.format(Locale.ROOT, "%0" + digits + "d-", ++numbered);
  }

  private byte[] text(Case input) {
    return notation.write(input, problem.limits()).getBytes(UTF_8);
  }

  /** Names must differ by more than letter case, or some file systems would merge them. */
  private void add(String stem, String family, Optional<String> breaks, Case input, byte[] bytes) {
    String name = stem;
    for (int copy = 2; !names.add(name.toLowerCase(Locale.ROOT)); copy++) {
      name = stem + "-" + copy;
    }
    seen.add(input);
    inputs.add(new Input(name, family, breaks, input, bytes));
  }

  Problem problem() {
    return problem;
  }

  List<String> warnings() {
    return warnings;
  }

  List<Input> all() {
    return inputs;
  }
}
