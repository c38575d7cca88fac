package dev.plumbline.crosscheck.solver;

import java.util.List;
import java.util.Locale;

/**
 * Where the edges of a program's code lead.
 *
 * @param edges by their numbers in a {@link Coverage}
 */
public record CodeMap(List<Edge> edges) {
  /** What has happened when an edge is taken. */
  public enum Event {
    /** The run has come to its line. */
    REACHED,
    /** The left side of a comparison was the lesser. */
    LESS,
    EQUAL,
    GREATER,
    UNEQUAL,
    /** So was a condition that compares no numbers. */
    TRUE,
    FALSE,
    /** Two numbers were added or subtracted, which counts as a test with one outcome. */
    SUM,
    /** A constant was assigned or compared with, which can be made 1 lower. */
    LOWER,
    /** The same, for 1 higher. */
    HIGHER,
    /** The same, for 0 in its place. */
    ZERO,
    /** An integer did not fit its type. */
    OVERFLOW;

    /** The outcomes of each sort of test, in the order of their edges. */
    public static final List<Event> ORDER = List.of(LESS, EQUAL, GREATER);

    public static final List<Event> EQUALITY = List.of(EQUAL, UNEQUAL);
    public static final List<Event> TRUTH = List.of(FALSE, TRUE);
    public static final List<Event> CONSTANT = List.of(LOWER, HIGHER, ZERO);

    /**
     * What it is an outcome of, as a noun. A line's tests, sums and constants are numbered apart.
     */
    public String subject() {
      return this == SUM ? "sum" : CONSTANT.contains(this) ? "constant" : "test";
    }

    /** Whether it depends on the values in a run, and not just on the path. */
    public boolean isOfTest() {
      return this != SUM && !CONSTANT.contains(this);
    }

    /** The name in JSON. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The line at which an edge arrives.
   *
   * @param file by the name that the user knows
   * @param isOwn whether the user gave that file as a source, rather than as a library
   * @param test which of its line's tests, sums or constants it is an outcome of, from 1; otherwise
   *     0
   */
  public record Edge(String file, int line, boolean isOwn, Event event, int test) {
    /** One that is no outcome of a test. */
    public Edge(String file, int line, boolean isOwn) {
      this(file, line, isOwn, Event.REACHED, 0);
    }
  }
}
