package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.model.Case;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;

/**
 * A named supply of cases. Its functions are called from several threads.
 *
 * @param name the row that it gets in a summary
 * @param cases the case for a seed
 * @param mutator present for the search, which needs {@code cases} only for want of a mutant
 */
public record CaseSource(String name, LongFunction<Case> cases, Optional<Mutator> mutator) {
  /** Makes a legal case that is near another, if it finds one. */
  public interface Mutator {
    Optional<Case> mutate(Case parent, long seed);
  }

  /** One that learns nothing from the solver. */
  public CaseSource(String name, LongFunction<Case> cases) {
    this(name, cases, Optional.empty());
  }

  /** One source for each family that is wanted; if none is, the generator chooses. */
  public static List<CaseSource> of(Generator generator, FamilyChoice wanted) {
    return generator.families(wanted).stream()
        .map(
            family ->
                new CaseSource(
                    family.toString(),
                    seed -> generator.generate(family, seed),
                    family == Family.DERIVED ? Optional.of(generator::mutate) : Optional.empty()))
        .toList();
  }

  boolean isGuided() {
    return mutator.isPresent();
  }
}
