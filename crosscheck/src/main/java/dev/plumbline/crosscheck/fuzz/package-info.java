/**
 * Runs a solver on many generated cases.
 *
 * <p>A {@link dev.plumbline.crosscheck.fuzz.Campaign} follows a {@link
 * dev.plumbline.crosscheck.fuzz.Plan}. {@code FamilySchedule} picks each case's family; the {@link
 * dev.plumbline.crosscheck.fuzz.OrderedRunner} runs cases in parallel and returns them in order;
 * {@code Triage} shrinks a bounded number of the failures and folds those with one {@code Symptom}.
 * A {@link dev.plumbline.crosscheck.fuzz.Watcher} hears of findings as they come, and {@code store}
 * puts them on disk. {@code self} turns the same runner on the exact core.
 */
package dev.plumbline.crosscheck.fuzz;
