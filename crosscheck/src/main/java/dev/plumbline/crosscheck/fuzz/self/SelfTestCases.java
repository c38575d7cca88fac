package dev.plumbline.crosscheck.fuzz.self;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The cases of a self-test. Whatever the limits leave open is varied: the operation, the kind of
 * shape, the family and the size.
 *
 * <p>Most cases have two or three shapes, since the plain methods are slow and a degeneracy needs
 * no more. Only a large case gives clip's index more than one level, so a few are large.
 */
public final class SelfTestCases {
  private static final int ONE_LARGE_IN = 2000;
  private static final int ONE_MEDIUM_IN = 40;
  private static final int ONE_DERIVED_IN = 8;

  /** Triangles are the common case, and the cheapest. */
  private static final int TRIANGLE_WEIGHT = 9;

  private final List<Supply> supplies = new ArrayList<>();
  private final boolean sizeIsLimited;

  /**
   * One case.
   *
   * @param operation what to measure; it is defined for them
   * @param family what drew them
   * @param convex whether all are known to be convex
   */
  public record Drawn(Case input, Operation operation, Family family, boolean convex) {}

  private record Supply(
      Generator generator, List<Family> families, Operation operation, Kind kind) {}

  /**
   * Cases for these operations.
   *
   * @param wanted the families to use
   * @param samples the user's own cases, to derive others from
   */
  public SelfTestCases(
      Limits limits, List<Operation> operations, FamilyChoice wanted, List<Case> samples) {
    sizeIsLimited = limits.shapes().isPresent() || !samples.isEmpty();
    List<Kind> kinds =
        samples.isEmpty()
            ? List.of(Kind.TRIANGLE, Kind.RECTANGLE, Kind.CONVEX, Kind.POLYGON)
            : List.of(Kind.POLYGON);
    for (Kind kind : limits.kind().map(List::of).orElse(kinds)) {
      for (Operation operation : operations) {
        Generator generator = new Generator(limits.withKind(kind), operation, samples);
        Supply supply = new Supply(generator, generator.families(wanted), operation, kind);
        for (int i = 0; i < (kind == Kind.TRIANGLE ? TRIANGLE_WEIGHT : 1); i++) {
          supplies.add(supply);
        }
      }
    }
  }

  Drawn draw(UniformRandomProvider random) {
    Supply supply = supplies.get(random.nextInt(supplies.size()));
    Family family =
        supply.families.contains(Family.DERIVED) && random.nextInt(ONE_DERIVED_IN) == 0
            ? Family.DERIVED
            : supply.families.get(random.nextInt(supply.families.size()));
    Case input =
        sizeIsLimited
            ? supply.generator.generate(family, random.nextLong())
            : supply.generator.generate(family, count(supply, random), random.nextLong());
    // A search mutates its mutants. These keep their size, which is what a case costs.
    while (family == Family.DERIVED && random.nextInt(3) > 0) {
      int size = input.shapes().size();
      input =
          supply
              .generator
              .mutate(input, random.nextLong())
              .filter(mutant -> mutant.shapes().size() <= size)
              .orElse(input);
    }
    return new Drawn(input, supply.operation, family, supply.kind != Kind.POLYGON);
  }

  private static int count(Supply supply, UniformRandomProvider random) {
    Kind kind = supply.kind;
    if (random.nextInt(ONE_LARGE_IN) == 0) {
      if (supply.operation == Operation.XOR) {
        // It keeps every crossing, and its fraction grows with them.
        return kind == Kind.TRIANGLE ? random.nextInt(13, 21) : random.nextInt(4, 8);
      }
      // The sweep would take many seconds for a hundred shapes of many vertices.
      return random.nextInt(20, kind == Kind.TRIANGLE ? 101 : 26);
    }
    if (random.nextInt(ONE_MEDIUM_IN) == 0) {
      return random.nextInt(3, 7);
    }
    return kind == Kind.TRIANGLE && random.nextInt(3) == 0 ? 3 : 2;
  }
}
