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
import dev.plumbline.crosscheck.solver.command.Validator;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.ArrayList;
import java.util.Comparator;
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
  private final Optional<Validator> validator;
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
  public PackInputs(
      Problem problem, PackNotation notation, Optional<Validator> validator, boolean ownOnly) {
    this.validator = validator;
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
  public boolean addOwn(List<String> files, Case given, Optional<byte[]> original) {
    Optional<String> violation =
        notation.holds(given)
            ? problem.limits().violation(given)
            : Optional.of("--template cannot hold these shapes");
    Case input = violation.isPresent() ? given : notation.asWritten(given);
    Optional<byte[]> kept =
        original.filter(
            bytes ->
                notation.holds(input) && notation.keeps(bytes, input, problem.limits(), ownOnly));
    violation =
        violation.or(
            () ->
                validator.flatMap(
                    command ->
                        command.objection(new String(kept.orElseGet(() -> text(input)), UTF_8))));
    if (violation.isPresent()) {
      throw new Refusal(String.join(", ", files) + ": " + violation.get());
    }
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

  /** Those of the validator, to a case as the pack would have it. */
  public Optional<Referee.Objections> objections() {
    return validator.map(
        command -> input -> command.objection(notation.write(input, problem.limits())));
  }

  /**
   * Adds the extremes of the limits, as up to half of the cases, and then cases from each family in
   * turn. They run from the smallest legal size to the largest. None is the same as another, so
   * under tight limits there may be fewer.
   */
  public void addGenerated(Generator generator, List<Family> families, int count, long seed) {
    Count shapes = generator.shapes();
    Problem sized = problem.with(limits().withShapes(shapes.least(), shapes.most()));
    List<Drawn> drawn = new ArrayList<>();
    for (Extreme extreme : Extreme.values()) {
      if (drawn.size() < count / 2) {
        extreme
            .find(sized, families, seed, this::isWanted)
            .ifPresent(found -> drawn.add(take(extreme, found.family(), found.input())));
      }
    }
    UniformRandomProvider seeds = RandomSource.SPLIT_MIX_64.create(seed);
    int first = seeds.nextInt(families.size());
    int usual = count - drawn.size();
    for (int i = 0; i < usual && drawn.size() == count - usual + i; i++) {
      Family family = families.get((first + i) % families.size());
      draw(generator, family, size(shapes, i, usual), families, seeds).ifPresent(drawn::add);
    }
    if (drawn.size() < count) {
      warnings.add(
          (validator.isPresent() ? "the limits and the validator" : "the limits")
              + " allow too few different inputs: "
              + (drawn.size() + " of the " + count + " were found, and none is repeated"));
    }
    digits = Math.max(digits, Integer.toString(count).length());
    drawn.sort(Comparator.comparingInt(each -> each.input.shapes().size()));
    drawn.forEach(
        each ->
            add(
                number() + each.title,
                each.family.toString(),
                Optional.empty(),
                each.input,
                text(each.input)));
  }

  private record Drawn(String title, Family family, Case input) {}

  private Optional<Drawn> draw(
      Generator generator,
      Family wanted,
      int size,
      List<Family> families,
      UniformRandomProvider seeds) {
    Count shapes = generator.shapes();
    for (int tries = 0; tries < ALL_TRIES; tries++) {
      boolean alike = tries < TRIES_ALIKE;
      Family family = alike ? wanted : families.get(seeds.nextInt(families.size()));
      int count = alike ? size : seeds.nextInt(shapes.least(), shapes.most() + 1);
      Case input = generator.generate(family, count, seeds.nextLong());
      if (isWanted(input)) {
        return Optional.of(take(family, family, input));
      }
    }
    return Optional.empty();
  }

  private boolean isWanted(Case input) {
    return notation.holds(input)
        && !seen.contains(notation.asWritten(input))
        && objections().flatMap(rule -> rule.to(input)).isEmpty();
  }

  private Drawn take(Object title, Family family, Case input) {
    Case written = notation.asWritten(input);
    seen.add(written);
    return new Drawn(title.toString(), family, written);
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
  public void addBreaking(Case found, String family, String solver) {
    Case input = notation.asWritten(found);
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
