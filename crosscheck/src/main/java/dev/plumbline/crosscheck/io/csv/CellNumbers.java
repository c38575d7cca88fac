package dev.plumbline.crosscheck.io.csv;

import dev.plumbline.crosscheck.io.reader.ReadOptions.DecimalMark;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table, which may have decimal commas and thousands separators.
 *
 * <p>A cell such as {@code 1,234} does not say which its mark is. It is read as a decimal, and at
 * the end the other cells must have borne that out.
 */
final class CellNumbers {
  private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,' \u2009\u2019\u202f])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d*)?");

  private record Cell(String text, Place place) {}

  private final @Nullable DecimalMark given;
  private final boolean pointIsUsual;
  private final Set<DecimalMark> certain = EnumSet.noneOf(DecimalMark.class);
  private final Map<DecimalMark, Cell> doubtful = new EnumMap<>(DecimalMark.class);

  CellNumbers(@Nullable DecimalMark given, char delimiter) {
    this.given = given;
    // Spreadsheets turn to semicolons just where the point separates thousands.
    pointIsUsual = delimiter != ';';
  }

  Number read(String text, Place place) {
    try {
      boolean plain = isInteger(text) || text.length() > InputLimits.NUMBER_LENGTH;
      return NumberParser.value(plain ? text : withDecimalPoint(new Cell(text, place)));
    } catch (Refusal e) {
      throw place.refusal(e);
    }
  }

  /** Refuses the table unless its decimal mark is now beyond doubt. */
  void finish() {
    boolean points = certain.contains(DecimalMark.POINT);
    boolean commas = certain.contains(DecimalMark.COMMA);
    if (points || !commas) {
      refuseDoubtful(DecimalMark.COMMA, "comma", "point");
    }
    if (commas || !(points || pointIsUsual)) {
      refuseDoubtful(DecimalMark.POINT, "point", "comma");
    }
  }

  private void refuseDoubtful(DecimalMark mark, String name, String other) {
    Cell cell = doubtful.get(mark);
    if (cell != null) {
      throw cell.place.refusal(
          ("two readings fit " + SourceFile.quote(cell.text) + ": ")
              + (cell.text.replace(',', '.') + " (--decimal-mark " + name + "), or ")
              + (cell.text.replaceAll("[.,]", "") + " (--decimal-mark " + other + ")"));
    }
  }

  private String withDecimalPoint(Cell cell) {
    String text = cell.text;
    if (DOUBTFUL.matcher(text).matches()) {
      if (given == null) {
        doubtful.putIfAbsent(markIn(text), cell);
      }
      return text.replaceAll("[.,]", given == null || given == markIn(text) ? "." : "");
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      String separator = grouped.group(1);
      text = text.replace(separator, "");
      if (".,".contains(separator)) {
        note(separator.equals(".") ? DecimalMark.COMMA : DecimalMark.POINT, cell);
      }
    }
    int marks = text.length() - text.replace(".", "").replace(",", "").length();
    if (marks != 1) {
      return text;
    }
    note(markIn(text), cell);
    return text.replace(',', '.');
  }

  private void note(DecimalMark mark, Cell cell) {
    if (given != null && given != mark) {
      throw new Refusal(SourceFile.quote(cell.text) + " is not a number with that --decimal-mark");
    }
    certain.add(mark);
  }

  private static DecimalMark markIn(String text) {
    return text.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  private static boolean isInteger(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != '-' && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return true;
  }
}
