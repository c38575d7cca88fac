package dev.plumbline.crosscheck.explain.prose;

import dev.plumbline.crosscheck.explain.line.BlamedLine;
import dev.plumbline.crosscheck.report.Table;

/** A blamed line in its surroundings, and its callers, as rows of plain text. */
public final class SourceExcerpt {
  private static final int AROUND = 2;
  private static final int MOST_CALLERS = 8;
  private static final int LONGEST_LINE = 200;

  private SourceExcerpt() {}

  /** The rows for a line alone, each ended by a line feed. */
  public static String of(BlamedLine.Place place) {
    StringBuilder rows = new StringBuilder();
    int last = Math.min(place.source().size(), place.line() + AROUND);
    for (int line = Math.max(1, place.line() - AROUND); line <= last; line++) {
      String number =
          " ".repeat(Integer.toString(last).length() - Integer.toString(line).length()) + line;
      rows.append(
              ((line == place.line() ? "> " : "  ")
                      + number
                      + " | "
                      + brief(place.source().get(line - 1)))
                  .stripTrailing())
          .append('\n');
    }
    return rows.toString();
  }

  /** The same, and then its callers. */
  public static String of(BlamedLine blamed) {
    Table callers = new Table();
    blamed.callers().stream()
        .limit(MOST_CALLERS)
        .forEach(caller -> callers.row("called from " + caller, brief(caller.text().orElse(""))));
    int more = blamed.callers().size() - MOST_CALLERS;
    return of(blamed.place()) + callers.toString() + (more > 0 ? "and " + more + " more\n" : "");
  }

  private static String brief(String source) {
    String line = Table.printable(source.replace("\t", "    "));
    return line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line;
  }
}
