/**
 * Proves in doubles that an answer is the true result with its vertices nudged. {@code RingMatch}
 * cancels the edges of two {@code RoundedRings}, and bounds what that sweeps by its area or by the
 * {@code EdgeStrips} that hold it. It may fail to prove what is true, but never the reverse.
 */
package dev.plumbline.crosscheck.verdict.match;
