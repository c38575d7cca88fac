/**
 * What a guided search remembers of the cases that it has run.
 *
 * <p>{@code Behaviour} is what one run did, as numbered features: edges of the code, a {@code
 * ResultShape} and the size of the error. The {@code Corpus} keeps a case for each feature, and
 * chooses the next one to mutate. {@code CodeReach} adds up the lines that any case reached.
 */
package dev.plumbline.crosscheck.fuzz.search;
