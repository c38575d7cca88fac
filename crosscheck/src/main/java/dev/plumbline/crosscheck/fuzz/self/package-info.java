/**
 * The exact core against itself: {@code Agreement} sets its methods against each other, {@code Law}
 * holds it to what any measure must do, and {@link dev.plumbline.crosscheck.fuzz.self.SelfTest}
 * draws the cases and counts.
 */
package dev.plumbline.crosscheck.fuzz.self;
