/** Sets a solver's outcome beside the exact value, and decides exactly whether they agree. */
package dev.plumbline.crosscheck.verdict;
