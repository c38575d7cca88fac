/**
 * What a campaign leaves on disk. {@code FindingFolder} holds the cases and a {@code Note} on each,
 * and {@code JunitReport} is for CI systems. {@code WholeFile} writes every file whole or not at
 * all.
 */
package dev.plumbline.crosscheck.fuzz.store;
