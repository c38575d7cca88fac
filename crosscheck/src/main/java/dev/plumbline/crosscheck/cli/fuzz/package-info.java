/**
 * The verb {@code fuzz}. Start at {@code FuzzCommand}; {@code PlanOptions} says which cases it
 * runs. It ends in a {@code FuzzReport}: a {@code CampaignReport} on a solver, or a {@code
 * SelfReport} on the exact core. {@code CauseGrouping} makes a {@code CauseTally} of the findings
 * of each bug, and {@code HiddenCauses} looks for more. {@code Samples} reads the cases of the
 * user, and a {@code SearchReport} says how far the search got.
 *
 * <p>A {@code CampaignRecorder} runs the campaign, and saves what it finds.
 */
package dev.plumbline.crosscheck.cli.fuzz;
