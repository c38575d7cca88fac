/**
 * The verbs for problem setters, {@code PackCommand} and {@code JudgeCommand}. {@code
 * PackInputOptions} gathers the inputs of a pack.
 */
package dev.plumbline.crosscheck.cli.pack;
