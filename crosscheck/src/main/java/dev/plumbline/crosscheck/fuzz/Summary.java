package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.fuzz.search.CodeReach;
import dev.plumbline.crosscheck.model.Case;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a campaign found.
 *
 * @param families one for each source, in their order
 * @param findings shrunk, without duplicates, the greatest error first
 * @param folded others that were shrunk, and came out like one of those; they are not confirmed
 * @param unconfirmed how many more were shrunk, and did not fail in a new process
 * @param worst the wrong answer with the greatest error, as small as it got with that error
 * @param search present unless the campaign was blind
 * @param time present if the clock had a say; otherwise the summary is the same in every run
 */
public record Summary(
    List<Tally> families,
    List<Finding> findings,
    List<Finding> folded,
    int unconfirmed,
    Optional<Finding> worst,
    Optional<Search> search,
    Optional<TimeSplit> time) {
  /**
   * How far the search got.
   *
   * @param corpus the cases that it kept
   * @param reach present if the solver reported coverage
   */
  public record Search(List<Case> corpus, Optional<CodeReach> reach) {}

  /**
   * Where the time went.
   *
   * @param total that of the whole campaign
   * @param shrinking the part of it in which any thread shrank a failure
   * @param cutShort whether shrinking was stopped for want of time
   */
  public record TimeSplit(Duration total, Duration shrinking, boolean cutShort) {}

  /** How many cases were run. */
  public long cases() {
    return families.stream().mapToLong(Tally::cases).sum();
  }

  /** How many cases the solver declined. */
  public long skipped() {
    return families.stream().mapToLong(Tally::skipped).sum();
  }

  /** How many cases the solver and the baseline both failed. */
  public long known() {
    return families.stream().mapToLong(Tally::known).sum();
  }

  /** How many other cases failed. */
  public long failures() {
    return families.stream().mapToLong(Tally::failures).sum();
  }
}
