package dev.plumbline.crosscheck.shrink;

import dev.plumbline.crosscheck.verdict.SolverTrial;

/**
 * The end of one shrinking. Both trials have the verdict that it started from.
 *
 * @param smallest the last case that still failed
 * @param worst the case with the greatest error on the way there; often the same
 */
public record ShrinkResult(SolverTrial smallest, SolverTrial worst) {}
