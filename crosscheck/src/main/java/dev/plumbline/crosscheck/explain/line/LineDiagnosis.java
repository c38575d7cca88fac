package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.Watchable;
import java.util.List;
import java.util.Optional;

/**
 * What the experiments under the shadow showed.
 *
 * @param reason a clause that says it for this case, to follow a colon
 * @param evidence sentences on the experiments
 * @param tuning the user's own tolerance, if one has a part in it
 * @param suspects where no line is proved to be at fault, the likeliest first
 */
public record LineDiagnosis(
    Cause cause,
    String reason,
    List<BlamedLine> lines,
    List<String> evidence,
    Optional<Tuning> tuning,
    List<Suspect> suspects) {
  LineDiagnosis(
      Cause cause,
      String reason,
      List<BlamedLine> lines,
      List<String> evidence,
      Optional<Tuning> tuning) {
    this(cause, reason, lines, evidence, tuning, List.of());
  }

  /** A tolerance in the code, and the solver as it runs with another in its place. */
  public record Tuning(double eps, Watchable<?, ?> solver) {}

  public static LineDiagnosis unexplained(String obstacle, List<String> evidence) {
    return without(Cause.UNEXPLAINED, "the cause is unexplained, since " + obstacle, evidence);
  }

  public static LineDiagnosis without(Cause cause, String reason, List<String> evidence) {
    return new LineDiagnosis(cause, reason, List.of(), evidence, Optional.empty());
  }
}
