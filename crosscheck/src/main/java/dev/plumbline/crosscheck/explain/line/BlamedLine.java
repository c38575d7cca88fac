package dev.plumbline.crosscheck.explain.line;

import java.util.List;
import java.util.Optional;

/**
 * A line that an experiment has shown to be at fault.
 *
 * @param callers the innermost first
 * @param lead the place to name where only one is: the innermost that is no shared helper, such as
 *     {@code sign}
 * @param action what the line does, as a clause
 * @param computed empty, as is {@code exact}, unless a number is at fault
 */
public record BlamedLine(
    Place place, List<Place> callers, Place lead, String action, String computed, String exact) {
  /**
   * A line of a file.
   *
   * @param source all lines of the file; none if it is not at hand
   */
  public record Place(String file, int line, List<String> source) {
    public Optional<String> text() {
      return line >= 1 && line <= source.size()
          ? Optional.of(source.get(line - 1).strip())
          : Optional.empty();
    }

    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  /** What happens there. */
  public String sentence() {
    if (computed.isEmpty()) {
      return place + " " + action + ".";
    }
    String values = " It computed " + computed + ", where the exact value is " + exact + ".";
    return place
        + " "
        + action
        + "."
        + (computed.equals(exact) ? " The value is " + exact + "." : values);
  }
}
