package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.solver.CodeMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Some outcomes of a test in the code, which goes with the failure in the runs near it. That is
 * evidence, and no proof.
 *
 * @param test which of its line's tests it is, from 1; 0 if the line has no other
 * @param failing how many of the failing runs had that outcome
 * @param passing how many of the passing runs had it
 * @param mended on how many of those it was tried with them reversed, if it was right every time;
 *     otherwise 0
 */
public record Suspect(
    BlamedLine.Place place,
    int test,
    List<CodeMap.Event> outcomes,
    Share failing,
    Share passing,
    int mended) {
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

  /** Ochiai's measure, from 0 to 1; and more than that if reversing it mends the failure. */
  public double score() {
    return mended > 0
        ? 2
        : failing.count / Math.sqrt((double) failing.of * (failing.count + passing.count));
  }

  /** As in "less or equal". */
  public String outcome() {
    return outcomes.stream().map(Object::toString).collect(Collectors.joining(" or "));
  }

  /** The evidence. */
  public String sentence() {
    String proof =
        " mends the answer, and was right in all " + mended + " runs that it was tried on.";
    CodeMap.Event first = outcomes.get(0);
    String subject =
        test == 0 ? "the " + first.subject() : first.subject() + " " + test + " of the line";
    if (first == CodeMap.Event.SUM) {
      return "At %s, swapping + and - in %s%s"
          .formatted(place, subject, (test == 0 ? "" : ", in the order of evaluation,") + proof);
    }
    if (!first.isOfTest()) {
      return "At %s, making %s %s%s"
          .formatted(place, subject, first == CodeMap.Event.ZERO ? "0" : "1 " + first, proof);
    }
    if (Stream.of(CodeMap.Event.ORDER, CodeMap.Event.EQUALITY, CodeMap.Event.TRUTH)
        .anyMatch(outcomes::equals)) {
      return "At %s, reversing %s%s".formatted(place, subject, proof);
    }
    String clause =
        switch (first) {
          case TRUE, FALSE ->
              subject
                  + (place.text().orElse("").matches(".*!(?!=).*")
                      ? ", before any !, was "
                      : " was ")
                  + outcome();
          default ->
              "the left side of "
                  + subject
                  + " was "
                  + outcome().replaceAll("less|greater", "$0 than").replaceAll("equal", "$0 to")
                  + " the right";
        };
    return "At %s, %s in %s, and in %s."
            .formatted(place, clause, failing.text("failing"), passing.text("passing"))
        + (mended > 0 ? " Reversing the test in that case" + proof : "");
  }
}
