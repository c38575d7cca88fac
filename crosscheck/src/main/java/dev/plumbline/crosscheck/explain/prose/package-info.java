/**
 * An explanation in words. {@code Story} has the sentences that the terminal and the page share,
 * and {@code Charge} those about one culprit. {@code TextReport} and {@code JsonReport} lay them
 * out.
 */
package dev.plumbline.crosscheck.explain.prose;
