/**
 * The groups of flags that several verbs mix in. {@code InputOptions} says how {@code InputFiles}
 * are read, which {@code LoadedFiles} does, and {@code FamilyOptions} says where cases come from.
 * {@code RefereeOptions} joins all that decides a verdict: {@code SolverOptions}, {@code
 * LimitOptions} for which cases are legal, and {@code ProblemOptions}, a preset with {@code
 * OperationOption} and {@code ToleranceOptions}. {@code AnswerOption} puts a finished answer in the
 * solver's place, and {@code SecondsConverter} reads a duration. {@code ThreadsOption} bounds the
 * work at once, and {@code GivenOptions} turns flags back into words. {@code ChoiceConverter} reads
 * an option's choices, and an {@code AdviceTrial} tests what the refusal of a file advises.
 */
package dev.plumbline.crosscheck.cli.option;
