/**
 * What a campaign leaves on disk: {@link dev.plumbline.crosscheck.fuzz.store.FindingFolder} holds
 * the cases and a {@link dev.plumbline.crosscheck.fuzz.store.Note} on each, and {@link
 * dev.plumbline.crosscheck.fuzz.store.JunitReport} is for CI systems. Every file is written whole
 * or not at all.
 */
package dev.plumbline.crosscheck.fuzz.store;
