/**
 * The command line. Start at {@code Main}, which finds the verb and reports what goes wrong.
 *
 * <p>The verbs of one thin class are here: {@code CheckCommand}, {@code ShrinkCommand} and {@code
 * ExplainCommand}. The others are in {@code solve}, {@code fuzz} and {@code pack}. All share the
 * flags of {@code option}, and run with the help of {@code run}.
 *
 * <p>{@code FindingReplay} gives {@code check} the options of a saved finding, and {@code
 * ReportedCase} is the text of a case that {@code explain} puts in a report. {@code SetupHint}
 * tells whether a case fails only for want of an option. {@code HelpLayout} arranges a verb's help,
 * and {@code Completion} prints the script for shells.
 */
package dev.plumbline.crosscheck.cli;
