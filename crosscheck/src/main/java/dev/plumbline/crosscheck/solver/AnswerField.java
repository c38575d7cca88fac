package dev.plumbline.crosscheck.solver;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Where the answer stands in what a program prints.
 *
 * @param place which number it is, from 1, or from -1 backwards; 0 if it is the whole output
 */
public record AnswerField(int place) {
  public static final AnswerField WHOLE = new AnswerField(0);

  /** A NaN counts, or the number of the test would be taken for the answer. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?<![\\w.])[-+]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++|/\\d++)?|(?:nan|inf|infinity)\\b)");

  /** What an output comes to, given what it came to as a whole. */
  public Outcome pick(Outcome whole) {
    if (place == 0 || !(whole instanceof Outcome.Answer || whole instanceof Outcome.BadOutput)) {
      return whole;
    }
    List<String> numbers = numbersIn(whole);
    int index = place > 0 ? place - 1 : numbers.size() + place;
    if (index >= 0 && index < numbers.size()) {
      return AnswerParser.parse(numbers.get(index));
    }
    String printed = printed(whole);
    return printed.isEmpty() && whole instanceof Outcome.BadOutput
        ? whole
        : new Outcome.BadOutput(
            "no number for --answer-field "
                + (place
                    + ": "
                    + (printed.isEmpty() ? whole.text() : AnswerParser.brief(printed))));
  }

  /** The numbers in an output that has been read as a whole. */
  public static List<String> numbersIn(Outcome whole) {
    return NUMBER.matcher(printed(whole)).results().map(MatchResult::group).toList();
  }

  private static String printed(Outcome whole) {
    if (whole instanceof Outcome.BadOutput bad) {
      return bad.printed();
    }
    return whole instanceof Outcome.Printed ? whole.text() : "";
  }

  /** The options that ask for it. */
  public List<String> arguments() {
    return place == 0 ? List.of() : List.of("--answer-field", Integer.toString(place));
  }
}
