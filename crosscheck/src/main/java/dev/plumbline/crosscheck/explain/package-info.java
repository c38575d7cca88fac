/**
 * Tells why a solver's answer is wrong.
 *
 * <p>{@code Explainer} makes an {@code Explanation}: a {@code Diagnosis} with its {@code Cause} and
 * {@code ErrorBreakdown}, an {@code EpsWindow}, and the input's degeneracies. {@code CauseFinder}
 * makes the diagnosis, for the double core by {@code CoreExperiments}, and {@code TriggerSearch}
 * finds the degeneracies that a failure needs. {@code ZoomTarget} picks the place to magnify, and
 * {@code VerdictMap} moves the vertex there.
 *
 * <p>It stands on {@code figure}, the input as exact geometry with names, and on {@code trace},
 * which watches and overrules the real double solver. For a solver whose code is at hand, {@code
 * line} finds the line at fault, and {@code near} a place to look where rounding is not the cause.
 * A {@code SharedWindow} is the advice on eps for a whole campaign. {@code prose} puts an
 * explanation into words and JSON, and {@code page} into pictures.
 */
package dev.plumbline.crosscheck.explain;
