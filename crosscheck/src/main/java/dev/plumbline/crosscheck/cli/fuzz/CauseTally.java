package dev.plumbline.crosscheck.cli.fuzz;

import dev.plumbline.crosscheck.explain.line.BlamedLine;
import dev.plumbline.crosscheck.explain.trace.Cause;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.report.JsonLine;
import dev.plumbline.crosscheck.report.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The findings that have one cause at one line, and so are one thing to fix.
 *
 * @param place absent for a cause that has no line
 * @param isSuspect whether the place is only the test that goes with them
 * @param findings their notes
 */
record CauseTally(
    Cause cause, Optional<BlamedLine.Place> place, boolean isSuspect, List<Note> findings) {
  CauseTally with(List<Note> members) {
    return new CauseTally(cause, place, isSuspect, members);
  }

  /** The first lines of a summary. */
  static List<String> summary(List<CauseTally> all) {
    if (all.isEmpty()) {
      return List.of();
    }
    String counts =
        Numbers.plural(all.stream().mapToInt(tally -> tally.findings.size()).sum(), "finding")
            + ", "
            + Numbers.plural(all.size(), "cause")
            + ":";
    if (all.size() == 1) {
      return List.of(counts + " " + all.get(0).name());
    }
    return Stream.concat(
            Stream.of(counts),
            all.stream()
                .map(
                    tally ->
                        "  "
                            + tally.name()
                            + ", "
                            + Numbers.plural(tally.findings.size(), "finding")))
        .toList();
  }

  String name() {
    return Table.printable(
        place
            .map(line -> isSuspect ? cause + ", suspected at " + line : line + " (" + cause + ")")
            .orElse(cause.toString()));
  }

  JsonLine json() {
    JsonLine line = new JsonLine().put("cause", cause);
    JsonLine where = isSuspect ? new JsonLine() : line;
    place.ifPresent(at -> where.put("file", at.file()).put("line", at.line()));
    if (isSuspect) {
      line.putObject("suspect", where);
    }
    return line.put("findings", findings.size())
        .putArray("files", findings.stream().map(note -> note.get("file")).toList());
  }
}
