/**
 * Makes test packs with trusted answers, and verifies them. {@code problem} says what is asked,
 * {@code store} holds the files, and {@code judge} checks a program's output.
 *
 * <p>To make one, {@code PackInputs} gathers the inputs, among them each {@code Extreme} of the
 * limits, and some from a {@code BreakingInputSearch}. The {@code Packer} gives each a {@code
 * ConfirmedValue} by two exact methods, and notes any {@code Caveat}.
 *
 * <p>{@code PackVerifier} recomputes a pack from its stored inputs, and {@code FolderAudit} does so
 * for a folder without a manifest. Both end in a {@code VerifyResult}.
 */
package dev.plumbline.crosscheck.pack;
