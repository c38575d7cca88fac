/**
 * The groups of flags that several verbs mix in. {@code InputOptions} says how {@code InputFiles}
 * <<<<<<< HEAD are read, and {@code FamilyOptions} where cases come from. {@code RefereeOptions}
 * joins all that decides a verdict: {@code SolverOptions}, {@code LimitOptions} for which cases are
 * legal, and {@code ProblemOptions}, a preset with {@code OperationOption} and {@code
 * ToleranceOptions}. {@code AnswerOption} puts a finished answer in the solver's place, and {@code
 * SecondsConverter} reads a duration. {@code ThreadsOption} bounds the work at once, and {@code
 * GivenOptions} turns flags back into words. ======= are read, and an {@code AdviceTrial} tests
 * what a refusal of them advises. {@code LimitOptions} says which cases are legal. {@code
 * RefereeOptions} joins all that decides a verdict: {@code OperationOption}, {@code SolverOptions}
 * and {@code ToleranceOptions}. {@code AnswerOption} puts a finished answer in the solver's place,
 * and {@code SecondsConverter} reads a duration. {@code ChoiceConverter} reads an option's choices.
 * {@code ThreadsOption} bounds the work at once, and {@code GivenOptions} turns flags back into
 * words. >>>>>>> 19586b5 (Try advice before giving it, and read by two general rules)
 */
package dev.plumbline.crosscheck.cli.option;
