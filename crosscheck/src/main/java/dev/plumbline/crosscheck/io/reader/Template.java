package dev.plumbline.crosscheck.io.reader;

import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The layout of contest text, as {@code --template} gives it. It has any number of counts, and then
 * one field for the shapes. All other text stands for itself.
 *
 * @param fields in their order, the one for the shapes last
 * @param texts what stands before each field, and then what follows the last
 */
public record Template(List<Field> fields, List<String> texts) {
  private static final Pattern BRACES = Pattern.compile("\\{[^{}]*+}?");

  /** What may stand in braces. */
  public enum Field {
    /** The number of shapes. */
    N,
    /** All vertex counts, on one line. */
    SIZES,
    /** Each shape's numbers, on a line of its own. */
    POINTS,
    /** The same, with its vertex count first. */
    COUNTED,
    /** Each upright rectangle as its lower left and its upper right corner. */
    CORNERS;

    private boolean isCount() {
      return this == N || this == SIZES;
    }

    @Override
    public String toString() {
      return "{" + name().toLowerCase(Locale.ROOT) + "}";
    }
  }

  /**
   * Reads a template, in which {@code \n} ends a line.
   *
   * @throws Refusal that names the place of a fault
   */
  public static Template parse(String typed) {
    List<Field> fields = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    int from = 0;
    for (MatchResult braces : BRACES.matcher(typed).results().toList()) {
      String text = typed.substring(from, braces.start()).replace("\\n", "\n");
      Field field =
          Stream.of(Field.values())
              .filter(known -> known.toString().equals(braces.group()))
              .findFirst()
              .orElseThrow(
                  () -> refusal(braces, "is none of the fields " + List.of(Field.values())));
      if (!fields.isEmpty() && !fields.get(fields.size() - 1).isCount()) {
        throw refusal(braces, "comes after the shapes, whose field must be the last");
      }
      if (fields.contains(Field.SIZES) && field != Field.POINTS && field != Field.N) {
        throw refusal(braces, "cannot follow {sizes}, which goes with {points}");
      }
      requireEnd(typed.substring(braces.end()), field, fields, braces);
      texts.add(text);
      fields.add(field);
      from = braces.end();
    }
    if (fields.stream().allMatch(Field::isCount)) {
      throw new Refusal("--template needs {points}, {counted} or {corners} for the shapes");
    }
    texts.add(typed.substring(from).replace("\\n", "\n"));
    return new Template(List.copyOf(fields), List.copyOf(texts));
  }

  /** What follows a field must not read as a part of it. */
  private static void requireEnd(String rest, Field field, List<Field> before, MatchResult braces) {
    boolean fillsLine =
        field == Field.SIZES
            ? !before.contains(Field.N)
            : field == Field.POINTS && !before.contains(Field.SIZES);
    if (fillsLine && !rest.matches("(?s) *(\\\\n.*|\n.*)?")) {
      throw refusal(braces, "takes the rest of its line, and so needs \\n after it");
    }
    if (rest.matches("(?s)[-+./\\w{].*")) {
      throw refusal(braces, "needs a space or \\n after it");
    }
  }

  private static Refusal refusal(MatchResult braces, String fault) {
    return new Refusal(
        "--template, at character %d: %s %s"
            .formatted(braces.start() + 1, SourceFile.quote(braces.group()), fault));
  }

  public boolean has(Field field) {
    return fields.contains(field);
  }

  /** The first line of what follows the shapes. Without a count, that is what ends them. */
  public String endMark() {
    return texts.get(fields.size()).strip().lines().findFirst().orElse("").strip();
  }

  /** Whether a program can tell from the text how many shapes there are, before the text ends. */
  public boolean countsShapes() {
    return has(Field.N) || !endMark().isEmpty();
  }

  /** Whether it can say that there are these shapes, each of which is one ring. */
  public boolean holds(Case input) {
    if (has(Field.CORNERS) && !input.shapes().stream().allMatch(Case::isUprightRectangle)) {
      return false;
    }
    if (has(Field.N) || endMark().isEmpty()) {
      return has(Field.N) || !input.shapes().isEmpty();
    }
    // A program that reads word by word would stop at such a row.
    String mark = endMark().replaceAll("\\s+", " ") + " ";
    return rows(input, Numbers::exact).stream().noneMatch(row -> (row + " ").startsWith(mark));
  }

  /** The text of a case that it holds. Its last line is ended. */
  public String write(Case input, Function<BigFraction, String> number) {
    StringBuilder text = new StringBuilder(texts.get(0));
    for (int i = 0; i < fields.size(); i++) {
      String value =
          switch (fields.get(i)) {
            case N -> Integer.toString(input.shapes().size());
            case SIZES ->
                IntStream.range(0, input.shapes().size())
                    .mapToObj(shape -> Integer.toString(input.numbers(shape).size() / 2))
                    .collect(Collectors.joining(" "));
            default -> String.join("\n", rows(input, number));
          };
      // No shapes take no line.
      String after = texts.get(i + 1);
      text.append(value).append(value.isEmpty() ? after.replaceFirst("^\n", "") : after);
    }
    return text.toString().endsWith("\n") ? text.toString() : text + "\n";
  }

  private List<String> rows(Case input, Function<BigFraction, String> number) {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < input.shapes().size(); i++) {
      List<BigFraction> row =
          has(Field.CORNERS) ? corners(Bounds.of(input.shapes().get(i))) : input.numbers(i);
      rows.add(
          (has(Field.COUNTED) ? row.size() / 2 + " " : "")
              + row.stream().map(number).collect(Collectors.joining(" ")));
    }
    return rows;
  }

  private static List<BigFraction> corners(Bounds box) {
    return List.of(box.left(), box.bottom(), box.right(), box.top());
  }

  /** As it is typed. */
  @Override
  public String toString() {
    return IntStream.range(0, fields.size())
        .mapToObj(i -> fields.get(i) + texts.get(i + 1))
        .collect(Collectors.joining("", texts.get(0), ""))
        .replace("\n", "\\n");
  }
}
