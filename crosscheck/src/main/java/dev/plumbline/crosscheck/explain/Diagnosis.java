package dev.plumbline.crosscheck.explain;

import dev.plumbline.crosscheck.explain.trace.Culprit;
import dev.plumbline.crosscheck.explain.trace.Stray;
import dev.plumbline.crosscheck.explain.trace.Trace;
import java.util.List;
import java.util.Optional;

/**
 * The cause of an error, with its evidence.
 *
 * @param cause the cause
 * @param reason a clause that says it for this case, to follow a colon
 * @param shares what each step adds to the error
 * @param natural the solver's own run, if it could be watched
 * @param culprits for a decision, the comparisons that did the damage
 * @param strays the boundary that those lost or invented together
 */
public record Diagnosis(
    Cause cause,
    String reason,
    Shares shares,
    Optional<Trace> natural,
    List<Culprit> culprits,
    List<Stray> strays) {}
