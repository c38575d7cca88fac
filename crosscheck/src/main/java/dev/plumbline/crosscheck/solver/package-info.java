/**
 * The programs under test. Start at {@code Solver}, whose {@code Contract} says what it takes and
 * answers. Its every run ends in an {@code Outcome}, unless an {@code Interruption} stops it from
 * our side. {@code DoubleSolver} is the double core, {@code JtsSolver} is JTS by way of {@code
 * JtsOverlay}, and {@code GivenAnswer} an answer that the user has already.
 *
 * <p>A {@code SolverRun} is an outcome with its {@code Coverage}, whose edges are in a {@code
 * CodeMap}.
 *
 * <p>The user's own program is in {@code command}, and {@code source} builds one from its {@code
 * Code}. It gets a case in an {@code InputLayout}, and {@code AnswerParser} reads what it prints,
 * which is of one {@code AnswerForm} or the other.
 */
package dev.plumbline.crosscheck.solver;
