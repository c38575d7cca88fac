package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Ties the numbers in a program's output to the values that it handed to library code. An answer
 * can then be judged on its shadows, though it was printed from a float, or with two decimals.
 *
 * @param text the output
 * @param matches in the order of the text
 * @param left values that were handed over, and are not in it
 * @param values all of the run
 */
record PrintedNumbers(
    String text, List<Match> matches, List<Handed> left, List<ShadowValue> values) {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(?<![\\w.])[-+]?(?:(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d{1,4})?|nan|inf(?:inity)?)(?!\\w)");

  /** The longest fraction that is written out, well within what a reader takes. */
  private static final int LONGEST = 5000;

  private static final int DIGITS = 80;

  /** The index of a value that was handed to library code, the number that this got, and where. */
  record Handed(int value, double machine, Site site) {}

  /** A number in the text, and what it came from. */
  record Match(MatchResult place, int value, Site site) {}

  /** Leaves out what was printed for debugging, unless the answer needs it. */
  static PrintedNumbers ofAnswer(
      CommandResult result, List<Handed> handed, List<ShadowValue> values) {
    PrintedNumbers all = of(result.out(), handed, values);
    PrintedNumbers rest =
        all.left.isEmpty()
            ? all
            : of(result.out(), of(result.errors().get(), handed, values).left, values);
    return rest.matches.size() < all.matches.size() ? all : rest;
  }

  /** Goes backwards, because the answer is what a program prints last. */
  static PrintedNumbers of(String text, List<Handed> handed, List<ShadowValue> values) {
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    List<Handed> left = new ArrayList<>(handed);
    List<Match> matches = new ArrayList<>();
    for (int i = numbers.size() - 1; i >= 0; i--) {
      DoublePredicate shows = showing(numbers.get(i).group());
      int at = left.size() - 1;
      while (at >= 0 && !shows.test(left.get(at).machine)) {
        at--;
      }
      if (at >= 0) {
        Handed found = left.remove(at);
        matches.add(new Match(numbers.get(i), found.value, found.site));
      }
    }
    Collections.reverse(matches);
    return new PrintedNumbers(text, matches, left, values);
  }

  /** Where values were handed over that were not printed, but for plain integers. */
  List<Site> unprinted() {
    return left.stream()
        .filter(
            each -> !values.get(each.value).isLeaf() || !values.get(each.value).exact().isInteger())
        .map(Handed::site)
        .toList();
  }

  /** The values that could have been printed so. */
  private static DoublePredicate showing(String number) {
    if (number.matches("(?i).*n.*")) {
      return value -> !Double.isFinite(value);
    }
    double shown = Double.parseDouble(number);
    double place = new BigDecimal(number).ulp().doubleValue();
    return value ->
        Math.abs(value - shown)
            <= place / 2 + ((float) value == value ? Math.ulp((float) value) : Math.ulp(value));
  }

  /** The output, with each of those numbers replaced by its shadow. */
  String onShadows() {
    StringBuilder exact = new StringBuilder();
    int copied = 0;
    for (Match match : matches) {
      Real shadow = values.get(match.value).ideal();
      String fraction =
          shadow.isFinite() && shadow.isExact() ? Numbers.quotient(shadow.toFraction()) : "";
      exact
          .append(text, copied, match.place.start())
          .append(
              fraction.isEmpty() || fraction.length() > LONGEST ? shadow.text(DIGITS) : fraction);
      copied = match.place.end();
    }
    return exact.append(text, copied, text.length()).toString();
  }

  /** A number as it stands in the text. */
  Real shown(Match match) {
    String number = match.place.group();
    return Real.of(number.matches("(?i).*n.*") ? Double.NaN : Double.parseDouble(number));
  }
}
