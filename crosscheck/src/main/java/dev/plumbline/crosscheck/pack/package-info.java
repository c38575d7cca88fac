/**
 * Test packs with trusted answers, and the checker that goes with them.
 *
 * <p>Making a pack: a {@link Problem}, often a {@link Preset}, says what is asked. A {@link
 * PackInputs} gathers the inputs, some of them from a {@link BreakingInputSearch} for a solver's
 * failures. The {@link Packer} gives each a {@code ConfirmedValue} by two exact methods, places it
 * by a {@link FolderLayout} and records it in the {@code Manifest}. {@link PackFolder} writes all
 * or nothing.
 *
 * <p>Checking one: the {@link PackVerifier} recomputes a pack from its stored inputs, and an {@link
 * FolderAudit} does so for a folder without a manifest. Both end in an {@link VerifyResult}.
 *
 * <p>Checking a program: the {@link Judge} reads a {@code ProgramOutput} and gives a {@link
 * CheckerVerdict}.
 */
package dev.plumbline.crosscheck.pack;
