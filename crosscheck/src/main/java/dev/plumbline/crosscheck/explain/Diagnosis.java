package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.line.BlamedLine;
import dev.plumbline.crosscheck.explain.line.LineDiagnosis;
import dev.plumbline.crosscheck.explain.line.Suspect;
import dev.plumbline.crosscheck.explain.trace.BoundaryError;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.explain.trace.HarmfulDecision;
import dev.plumbline.crosscheck.explain.trace.Trace;
import java.util.List;
import java.util.Optional;

/**
 * The cause of an error, with its evidence.
 *
 * @param reason a clause that says it for this case, to follow a colon
 * @param breakdown what each step adds to the error
 * @param original the solver's own run, if it could be watched
 * @param harmfulDecisions for the double core, the comparisons that did the damage
 * @param boundaryErrors the boundary that those lost or invented together
 * @param inCode what runs under the shadow showed, if there were any
 */
public record Diagnosis(
    Cause cause,
    String reason,
    ErrorBreakdown breakdown,
    Optional<Trace> original,
    List<HarmfulDecision> harmfulDecisions,
    List<BoundaryError> boundaryErrors,
    Optional<LineDiagnosis> inCode) {
  /** The tests in the code that go with the failure, where no experiment names its cause. */
  public List<Suspect> suspects() {
    return inCode.map(LineDiagnosis::suspects).orElse(List.of());
  }

  /** The lines at fault, if the solver's code is at hand. */
  public List<BlamedLine> lines() {
    return inCode.map(LineDiagnosis::lines).orElse(List.of());
  }
}
