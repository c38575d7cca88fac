package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.shadow.Constant;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * Looks for the constants that mend an answer by vanishing, where exact arithmetic does not. A
 * small constant may be a unit and no tolerance, and a large one may be a tolerance, so several
 * choices are tried.
 */
final class ToleranceSearch {
  private static final int MOST_TOLERANCES = 8;

  private final SiteOverruling solver;
  private final ShadowRun exact;

  /** Small numbers that were computed, and that another case lacks. They are data. */
  private final Set<Double> incidental = new HashSet<>();

  private final List<Double> usual;
  private final List<Double> unusual;
  private final ShadowTrial without;
  private final List<String> gaps = new ArrayList<>();

  /** The constants that have to vanish or grow, by their sizes, and where. */
  record Mend(SiteRepair repair, List<Double> sizes) {}

  /** From the run in which all is exact, and the constants are as they were written. */
  ToleranceSearch(SiteOverruling solver, ShadowRun exact) {
    this.solver = solver;
    this.exact = exact;
    exact.tolerances().entrySet().stream()
        .filter(use -> use.getValue().tolerance() == 0)
        .forEach(computed -> incidental.add(computed.getKey()));
    if (!incidental.isEmpty()) {
      incidental.removeAll(solver.tolerancesElsewhere());
    }
    usual = sizes(size -> !Constant.isUnusual(size));
    unusual = sizes(Constant::isUnusual);
    without =
        small().isEmpty()
            ? new ShadowTrial(Optional.of(exact), "", false)
            : vanishing(Constant::isSmall).run(site -> true);
  }

  private SiteOverruling vanishing(DoublePredicate sizes) {
    return solver.vanishing(size -> sizes.test(size) && !incidental.contains(size));
  }

  private List<Double> sizes(DoublePredicate wanted) {
    List<Double> all =
        exact.tolerances().keySet().stream()
            .filter(
                size -> !Constant.isLimit(size) && !incidental.contains(size) && wanted.test(size))
            .sorted(Comparator.comparing(size -> !Constant.isSmall(size)))
            .toList();
    if (all.size() > MOST_TOLERANCES) {
      gaps.add("it has too many constants to try each");
    }
    return all.stream().limit(MOST_TOLERANCES).toList();
  }

  /** The sizes of its tolerances in the usual sense. */
  List<Double> small() {
    return usual.stream().filter(Constant::isSmall).toList();
  }

  /** The run in which those have vanished. */
  ShadowTrial without() {
    return without;
  }

  /** After a search in vain, a clause on a constant that may be to blame even so. */
  Optional<String> gap() {
    return gaps.stream().findFirst();
  }

  Optional<Mend> find() {
    List<DoublePredicate> choices = new ArrayList<>();
    usual.forEach(one -> choices.add(size -> size == one));
    choices.add(Constant::isSmall);
    usual.stream()
        .filter(one -> usual.size() > 2)
        .forEach(one -> choices.add(size -> Constant.isSmall(size) != (size == one)));
    choices.add(size -> !Constant.isUnusual(size));
    Set<List<Double>> tried = new HashSet<>(Set.of(List.of()));
    for (DoublePredicate choice : choices) {
      List<Double> sizes = usual.stream().filter(choice::test).toList();
      if (!tried.add(sizes)) {
        continue;
      }
      boolean grows = !sizes.stream().allMatch(Constant::isSmall);
      SiteOverruling uses = vanishing(size -> Constant.isLimit(size) ? grows : choice.test(size));
      ShadowTrial trial = sizes.equals(small()) ? without : uses.run(site -> true);
      if (trial.right()) {
        // A scale cannot grow at some sites only, so for a huge constant none is named but its own.
        return Optional.of(
            new Mend(
                grows
                    ? new SiteRepair(trial.required(), List.of())
                    : SiteRepair.least(uses, ShadowTrial::right, trial),
                sizes));
      }
      noteIfUntested(trial, sizes.get(sizes.size() - 1));
    }
    return unusual.stream().map(this::findWith).flatMap(Optional::stream).findFirst();
  }

  /**
   * Such a constant may be an angle or the far end of a ray, and any change of those may mend an
   * answer by luck. So it counts as a tolerance only if it divides, as in {@code size / 10000}.
   */
  private Optional<Mend> findWith(double one) {
    for (List<Double> sizes :
        Stream.of(List.of(one), Stream.concat(small().stream(), Stream.of(one)).toList())
            .distinct()
            .toList()) {
      SiteOverruling uses = solver.vanishing(sizes::contains);
      ShadowTrial trial = uses.run(site -> true);
      if (!noteIfUntested(trial, one) && trial.right()) {
        if (one > 1 && exact.dividesBy(one)) {
          return Optional.of(new Mend(SiteRepair.least(uses, ShadowTrial::right, trial), sizes));
        }
        gaps.add(0, "it is right with another value for the constant " + written(one));
        break;
      }
    }
    return Optional.empty();
  }

  /** Returns whether the trial says nothing of what the constant does as a tolerance. */
  private boolean noteIfUntested(ShadowTrial trial, double size) {
    if (trial.run().isEmpty()) {
      gaps.add("without the constant " + written(size) + " " + trial.limit());
    } else if (trial.required().answerVanishes()) {
      gaps.add(
          "its answer vanishes with the constant "
              + written(size)
              + ", which may be a step or a scale");
    } else {
      return false;
    }
    return true;
  }

  private String written(double size) {
    return Numbers.shortest(
        Objects.requireNonNull(exact.tolerances().get(size)).computed().toDouble());
  }
}
