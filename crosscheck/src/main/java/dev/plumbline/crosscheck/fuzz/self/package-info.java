/**
 * The exact core against itself. Start at {@code SelfTest}, which draws {@code SelfTestCases},
 * lowers the core's thresholds, and counts.
 *
 * <p>{@code Agreement} sets the methods of a {@code CoreUnderTest} against each other, also on a
 * {@code Subdivision} of a case. {@code Law} holds it to what any measure must do. {@code
 * ShapeChecks} and {@code RoundingCheck} look at results as shapes.
 */
package dev.plumbline.crosscheck.fuzz.self;
