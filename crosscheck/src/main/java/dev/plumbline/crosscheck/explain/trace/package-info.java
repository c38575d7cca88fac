/**
 * Experiments on the real double solver, through the observer that its core admits.
 *
 * <p>A {@code SolverTracer} runs it and returns a {@code Trace}. Each point that the solver uses is
 * matched with a {@code TracedPoint}, its exact counterpart, so that {@code ExactFormula} can
 * answer each comparison exactly. One that went the other way is a {@code WrongDecision}, and the
 * tracer can overrule it. For any solver that is {@code Watchable} in this way, {@code
 * MinimalRepair} finds the few that must be overruled to get the right answer. Here each is a
 * {@code HarmfulDecision}, and each piece of boundary that it lost, invented or reversed is a
 * {@code BoundaryError}. The {@code Experiments} on any solver end in a {@code Cause}, or at a
 * {@code Deadline}.
 */
package dev.plumbline.crosscheck.explain.trace;
