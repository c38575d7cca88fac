package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.solver.CodeMap;

/**
 * An outcome of a test in the code, which goes with the failure in the runs near it. That is
 * evidence, and no proof.
 *
 * @param test which of its line's tests it is, from 1; 0 if the line has no other
 * @param failing how many of the failing runs had that outcome
 * @param passing how many of the passing runs had it
 */
public record Suspect(
    BlamedLine.Place place, int test, CodeMap.Event outcome, Share failing, Share passing) {
  /** So many of some runs. */
  public record Share(int count, int of) {
    public double fraction() {
      return of == 0 ? 0 : (double) count / of;
    }

    /** As in "all 20 failing runs". */
    public String text(String kind) {
      return of == 1
          ? (count == 1 ? "the one " : "no ") + kind + " run"
          : (count == of ? "all " : count == 0 ? "none of " : count + " of ")
              + of
              + " "
              + kind
              + " runs";
    }
  }

  /** Ochiai's measure, from 0 to 1. */
  public double score() {
    return failing.count / Math.sqrt((double) failing.of * (failing.count + passing.count));
  }

  /** The evidence. */
  public String sentence() {
    String subject = test == 0 ? "the test" : "test " + test + " of the line";
    String clause =
        switch (outcome) {
          case LESS, GREATER ->
              "the left side of "
                  + subject
                  + " was "
                  + (outcome == CodeMap.Event.LESS ? "the lesser" : "the greater");
          case EQUAL, UNEQUAL -> "the two sides of " + subject + " were " + outcome;
          default -> subject + " was " + outcome;
        };
    return "At %s, %s in %s, and in %s."
        .formatted(place, clause, failing.text("failing"), passing.text("passing"));
  }
}
