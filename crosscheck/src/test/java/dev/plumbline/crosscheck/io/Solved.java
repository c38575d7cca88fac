package dev.plumbline.crosscheck.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What {@code solve} makes of some text on standard input. A '~' in the text ends a line. */
public record Solved(Run run, String input, List<String> args) {
  private static final String OPTION = "--[a-z][a-z-]+(?: '[^']*'| (?!or )\\w[\\w-]*)?";

  /** Options with their values, other than those of which a message says that they are at fault. */
  private static final Pattern ADVICE =
      Pattern.compile("(?<!: |that |out |with |solve |[\\w-])" + OPTION + "(?: " + OPTION + ")*");

  public Solved(Run run) {
    this(run, "", List.of());
  }

  public static Solved solve(String text) {
    return solve(text, "");
  }

  public static Solved solve(String text, String options) {
    List<String> args = new ArrayList<>(List.of("solve", "-"));
    if (!options.isEmpty()) {
      args.addAll(List.of(options.split(" ")));
    }
    String input = text.replace('~', '\n');
    return new Solved(Run.withInput(input, args.toArray()), input, args);
  }

  /** The value, and not a word more than the summary that every pasted list gets. */
  public void gives(String value) {
    assertThat(new Run(run.exit(), run.out(), warnings())).isEqualTo(new Run(0, value + "\n", ""));
  }

  public void givesWithWarning(String value, String warning) {
    assertThat(warnings()).contains(warning).hasLineCount(1);
    assertThat(run.out()).isEqualTo(value + "\n");
    assertThat(run.exit()).isZero();
  }

  /** The value, and a summary that has these parts, where "..." stands between two. */
  public void givesWithSummary(String value, String parts) {
    gives(value);
    assertThat(run.err()).containsSubsequence(parts.split("\\.\\.\\."));
  }

  private String warnings() {
    return run.err().replaceFirst("(?m)^.*: read \\d+ shapes?\\b.*\\n", "");
  }

  /** One line that has these parts, where "..." stands between two. Its advice is followed. */
  public void isRefused(String parts) {
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsSubsequence(parts.split("\\.\\.\\.")).hasLineCount(1);
    assertThat(run.err()).doesNotContain("internal error");
    assertThat(run.exit()).isEqualTo(2);
    if (!args.isEmpty() && run.err().startsWith("plumbline: -:")) {
      ADVICE.matcher(run.err()).results().forEach(advice -> follow(advice.group().strip()));
    }
  }

  /** Advice must be new, and give a reading. It replaces another value of the same option. */
  private void follow(String advice) {
    assertThat(String.join(" ", args)).as(run.err()).doesNotContain(advice);
    List<String> words = new ArrayList<>(args);
    for (String option : advice.split(" (?=--)")) {
      String[] flagAndValue = option.replace("'", "").split(" ", 2);
      int given = words.indexOf(flagAndValue[0]);
      if (given >= 0) {
        words.subList(given, given + flagAndValue.length).clear();
      }
      words.addAll(List.of(flagAndValue));
    }
    Run again = Run.withInput(input, words.toArray());
    assertThat(again.exit()).as("%s after %s", again, run.err()).isZero();
  }
}
