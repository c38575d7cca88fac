/**
 * Finds a place to look where rounding is not the cause, by comparing a failure with the runs in
 * its {@code Neighbourhood}. Start at {@code PlaceFinder}. An {@code IncidentTally} tells whether
 * an overflow or a sanitizer's report is to blame, and the {@code SuspectRanking} picks the tests
 * that go with the failure.
 */
package dev.plumbline.crosscheck.explain.near;
