package dev.plumbline.crosscheck.explain.trace;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A misstep that did damage. Its cost is measured with the other culprits put right.
 *
 * @param misstep the comparison
 * @param cost what it adds to the answer; empty if it leaves the solver without one
 * @param strays the boundary that it loses or invents
 */
public record Culprit(Misstep misstep, Optional<BigFraction> cost, List<Stray> strays) {}
