package dev.plumbline.crosscheck.explain.prose;

import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.report.Table;
import java.util.ArrayList;
import java.util.List;

/** An explanation for a terminal. */
public final class TextReport {
  private static final int WIDTH = 96;

  private TextReport() {}

  /** Paragraphs and tables, with an empty line between each two. */
  public static String of(String file, Explanation explanation) {
    ExplanationText text = new ExplanationText(explanation);
    List<String> blocks = new ArrayList<>();
    blocks.add(
        new Table()
            .row("file", file)
            .row("verdict", explanation.comparison().verdict())
            .row("cause", explanation.diagnosis().cause())
            .toString());
    blocks.add(wrap(text.headline()));
    text.notices().forEach(notice -> blocks.add(wrap(notice)));
    if (explanation.shrunkFrom().isPresent()) {
      blocks.add(text.caseText().indent(2));
    }
    for (ExplanationText.Passage passage : text.places()) {
      blocks.add(wrap(passage.sentence()));
      if (!passage.rows().isEmpty()) {
        blocks.add(passage.rows().indent(2));
      }
    }
    if (!text.steps().isEmpty()) {
      blocks.add(table(text.steps()));
    }
    text.decisions().stream()
        .limit(ExplanationText.MOST_DECISIONS)
        .forEach(c -> blocks.add(wrap(c.text())));
    text.evidence().forEach(sentence -> blocks.add(wrap(sentence)));
    text.window().ifPresent(sentence -> blocks.add(wrap(sentence)));
    text.degeneracySummary().ifPresent(sentence -> blocks.add(wrap(sentence)));
    if (!text.degeneracies().isEmpty()) {
      blocks.add(table(text.degeneracies()));
    }
    return String.join("\n", blocks);
  }

  private static String table(List<List<String>> rows) {
    Table table = new Table();
    rows.forEach(row -> table.row(row.toArray()));
    return table.toString().indent(2);
  }

  private static String wrap(String paragraph) {
    StringBuilder wrapped = new StringBuilder(Table.printable(paragraph));
    for (int start = 0; wrapped.length() - start > WIDTH; ) {
      int space = wrapped.lastIndexOf(" ", start + WIDTH);
      space = space >= start ? space : wrapped.indexOf(" ", start);
      if (space < 0) {
        break;
      }
      wrapped.setCharAt(space, '\n');
      start = space + 1;
    }
    return wrapped + "\n";
  }
}
