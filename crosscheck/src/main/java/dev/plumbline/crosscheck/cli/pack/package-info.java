/**
 * The verbs for problem setters, {@code PackCommand} and {@code JudgeCommand}. They share {@code
 * ProblemOptions}, and {@code PackInputOptions} gathers the inputs of a pack.
 */
package dev.plumbline.crosscheck.cli.pack;
