package dev.plumbline.crosscheck.shadow;

import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/**
 * How one run is to differ from the program's own.
 *
 * <p>Without vanishing tolerances, the chosen sites decide exactly, and the others as the machine
 * does. With them, all sites decide exactly, and the chosen ones also without those tolerances.
 *
 * @param vanishing picks tolerances by their {@link Constant#size}
 * @param retuning present for a run that keeps no shadows, and only changes one constant
 */
public record Experiment(
    Predicate<Site> chosen, Optional<DoublePredicate> vanishing, Optional<Retuning> retuning) {
  /** The tolerance of one size gets another value. */
  public record Retuning(double size, double eps) {}

  public static Experiment overruling(Predicate<Site> chosen) {
    return new Experiment(chosen, Optional.empty(), Optional.empty());
  }

  public static Experiment vanishing(DoublePredicate sizes, Predicate<Site> chosen) {
    return new Experiment(chosen, Optional.of(sizes), Optional.empty());
  }

  public static Experiment retuning(double size, double eps) {
    return new Experiment(site -> false, Optional.empty(), Optional.of(new Retuning(size, eps)));
  }
}
