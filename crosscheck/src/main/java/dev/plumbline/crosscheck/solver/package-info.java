/**
 * The programs under test. Start at {@code Solver}, whose every run ends in an {@code Outcome},
 * unless an {@code Interruption} stops it from our side. {@code DoubleSolver} is the double core,
 * and {@code JtsSolver} is JTS.
 *
 * <p>{@code CommandSolver} is the user's own program. It gets a case in an {@code InputLayout};
 * {@code CommandResult} runs it and collects what it prints, and {@code ChildProcess} sees that
 * nothing is left running.
 */
package dev.plumbline.crosscheck.solver;
