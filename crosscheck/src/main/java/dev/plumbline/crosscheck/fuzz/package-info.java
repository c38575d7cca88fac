/**
 * Runs a solver on many generated cases.
 *
 * <p>Start at {@code Campaign}, which runs the cases that its {@code Plan} and {@code Shard} name.
 * A {@code CaseChooser} picks each: a mutant from the corpus, or a case of the {@code CaseSource}
 * that the {@code FamilySchedule} names. {@code CampaignRun} puts them to the solver and to any
 * {@code Baseline}, and {@code OrderedRunner} does so in parallel and returns them in order. {@code
 * Triage} shrinks a bounded number of the failures and folds those with one {@code Symptom}, within
 * the time that a {@code ShrinkClock} allows. A {@code SetupCheck} ends a campaign in which nothing
 * works, and {@code SetupExperiments} look for an option that would mend it. A {@code
 * CampaignListener} hears of each {@code Finding} as it comes, and the {@code Summary} has them
 * all, with a {@code Tally} for each family.
 *
 * <p>{@code search} holds the corpus. {@code store} puts findings on disk. {@code self} turns the
 * same runner on the exact core.
 */
package dev.plumbline.crosscheck.fuzz;
