/**
 * Experiments on the real double solver, through the observer that its core admits.
 *
 * <p>A {@code Bench} runs it and returns a {@code Trace}. Each point that the solver uses is
 * matched with a {@code Site}, its exact counterpart, so that {@code Formula} can answer each
 * comparison exactly. One that went the other way is a {@code Misstep}, and the bench can overrule
 * it. {@code Blame} looks for the few that must be overruled to mend the answer: each is a {@code
 * Culprit}, and each piece of boundary that it cost is a {@code Stray}.
 */
package dev.plumbline.crosscheck.explain.trace;
