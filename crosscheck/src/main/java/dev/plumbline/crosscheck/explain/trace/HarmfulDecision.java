package dev.plumbline.crosscheck.explain.trace;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A wrong decision that changed the answer. Its cost is measured with the others put right.
 *
 * @param decision the comparison
 * @param cost what it adds to the answer; empty if it leaves the solver without one
 * @param boundaryErrors the boundary that it loses or invents
 */
public record HarmfulDecision(
    WrongDecision decision, Optional<BigFraction> cost, List<BoundaryError> boundaryErrors) {}
