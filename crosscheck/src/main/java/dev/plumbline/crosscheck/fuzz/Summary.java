package dev.plumbline.crosscheck.fuzz;

import java.util.List;
import java.util.Optional;

/**
 * What a campaign found.
 *
 * @param families one for each source, in their order
 * @param findings shrunk, without duplicates, smallest first
 * @param folded how many more were shrunk, and came out like one of those
 * @param worst the wrong answer with the greatest error, as small as it got with that error
 */
public record Summary(
    List<Tally> families, List<Finding> findings, int folded, Optional<Finding> worst) {
  /** How many cases were run. */
  public long cases() {
    return families.stream().mapToLong(Tally::cases).sum();
  }

  /** How many cases failed. */
  public long failures() {
    return families.stream().mapToLong(Tally::failures).sum();
  }
}
