/**
 * The programs under test. Start at {@code Solver}, whose {@code Contract} says what it takes and
 * answers. Its every run ends in an {@code Outcome}, unless an {@code Interruption} stops it from
 * our side. A {@code SolverRun} adds the {@code Coverage}, whose edges are in a {@code CodeMap}.
 * {@code DoubleSolver} is the double core, and {@code GivenAnswer} an answer that the user has
 * already.
 *
 * <p>JTS is in {@code jts}, and the user's own program in {@code command}. That gets a case in a
 * {@code layout}, and {@code AnswerParser} reads what it prints, which is of one {@code AnswerForm}
 * or the other. An {@code AnswerField} picks a number from among other text.
 */
package dev.plumbline.crosscheck.solver;
