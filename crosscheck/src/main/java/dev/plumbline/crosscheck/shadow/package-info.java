/**
 * Runs a program with an exact shadow beside every floating-point value.
 *
 * <p>A {@code ShadowProgram} is the user's code as its language has rewritten it. In it, each
 * computed value is a handle in the payload of a quiet NaN, so that memory and containers need no
 * tracking. The program still computes the machine's values itself, and reports each step over the
 * {@code EngineSocket}.
 *
 * <p>The {@code ShadowEngine} keeps a {@code ShadowValue} for each step, in the arithmetic of
 * {@code Real} and {@code RealFunctions}. It knows what each {@code Constant} in the code stands
 * for, and which values come from the {@code InputNumbers}, and answers the comparisons at each
 * {@code Site} as the {@code Experiment} says. One that it finds to be wrong is a {@code
 * Divergence}. The {@code DoubtLog} has a {@code Doubt} for each number that is not known to be
 * exact.
 *
 * <p>The end is a {@code ShadowRun}, whose {@code PrintedNumbers} are traced back to their shadows,
 * even those of {@code WkbOutput}, and their error to its {@code ErrorShares}. A run that cannot be
 * followed ends in a {@code ShadowLimit}.
 */
@NullMarked
package dev.plumbline.crosscheck.shadow;

import org.jspecify.annotations.NullMarked;
