/**
 * Makes hard cases that obey a problem's {@code limits}.
 *
 * <p>Start at {@code Generator}, which makes a case from a {@code Family} (of a {@code
 * FamilyChoice}) and a seed. The family names a {@code lattice}, on which "on the edge" and "one
 * step off it" are exact, and a {@code recipe} that draws shapes there. A {@code mutation} starts
 * from an earlier case instead. Both work under the {@code DraftLimits}.
 */
package dev.plumbline.crosscheck.generate;
