package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.figure.Degeneracy;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.verdict.Comparison;
import dev.plumbline.crosscheck.verdict.Referee;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that is known of one answer.
 *
 * @param referee with the solver that really ran
 * @param figure the case that is explained
 * @param shrunkFrom the case that was given, if that was too large
 * @param comparison the answer beside the exact value
 * @param window for a double solver, unless the case is too large
 * @param degeneracies the triggers and then the closest first; empty if the case is too large to
 *     search
 * @param triggers those without which the solver does not fail
 */
public record Explanation(
    Referee referee,
    Figure figure,
    Optional<Case> shrunkFrom,
    Comparison comparison,
    Diagnosis diagnosis,
    Optional<EpsWindow> window,
    Optional<List<Degeneracy>> degeneracies,
    List<Degeneracy> triggers) {

  /**
   * A margin that rounding changes is a better lead than one that it keeps, and a hair's gap than a
   * tie.
   */
  private static final Comparator<Degeneracy> LIKELIEST =
      Comparator.comparing(
              (Degeneracy each) ->
                  each.squaredMargin(Corner::written).equals(each.squaredMargin(Corner::rounded)))
          .thenComparing(
              each ->
                  each.squaredMargin(Corner::written).signum() == 0
                      || each.squaredMargin(Corner::written).doubleValue() > 1e-8);

  /**
   * The degeneracies that may have to do with the failure, the likeliest first. If there are
   * triggers, or some among the vertices of a harmful decision, it is only those.
   */
  public List<Degeneracy> relevantDegeneracies() {
    List<Degeneracy> all = degeneracies.orElse(List.of());
    Stream<Degeneracy> decided =
        diagnosis.harmfulDecisions().stream()
            .flatMap(
                harmful ->
                    all.stream()
                        .filter(each -> harmful.decision().corners().containsAll(each.corners()))
                        .sorted(LIKELIEST));
    List<Degeneracy> shown = Stream.concat(decided, triggers.stream()).distinct().toList();
    return !shown.isEmpty() || diagnosis.cause() == Cause.UNDEFINED
        ? shown
        : all.stream().sorted(LIKELIEST).toList();
  }

  /** The same with no cause in the code, since the case may be one that its problem rules out. */
  public Explanation inDoubt(String reason) {
    Optional<LineDiagnosis> suspects =
        diagnosis
            .inCode()
            .map(
                found ->
                    new LineDiagnosis(
                        Cause.UNEXPLAINED,
                        reason,
                        List.of(),
                        List.of(),
                        Optional.empty(),
                        found.suspects()));
    Diagnosis open =
        new Diagnosis(
            Cause.UNEXPLAINED,
            reason,
            diagnosis.breakdown(),
            Optional.empty(),
            List.of(),
            List.of(),
            suspects);
    return new Explanation(
        referee, figure, shrunkFrom, comparison, open, Optional.empty(), degeneracies, triggers);
  }

  /** Whether the case is small enough for the experiments and the exact drawings. */
  public boolean isDetailed() {
    return degeneracies.isPresent();
  }
}
