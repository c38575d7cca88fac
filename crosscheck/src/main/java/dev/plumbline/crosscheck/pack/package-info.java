/**
 * Test packs with trusted answers, and the checker that goes with them.
 *
 * <p>Making a pack: a {@link Problem}, often a {@link Preset}, says what is asked. A {@link Lineup}
 * gathers the inputs, some of them from a {@link Hunt} for a solver's failures. The {@link Packer}
 * gives each a {@code Proof} by two exact methods, places it by a {@link FolderLayout} and records
 * it in the {@code Manifest}. {@link PackFolder} writes all or nothing.
 *
 * <p>Checking one: the {@link Verifier} recomputes a pack from its stored inputs, and an {@link
 * Audit} does so for a folder without a manifest. Both end in an {@link Inspection}.
 *
 * <p>Checking a program: the {@link Judge} reads a {@code Printout} and gives a {@link Ruling}.
 */
package dev.plumbline.crosscheck.pack;
