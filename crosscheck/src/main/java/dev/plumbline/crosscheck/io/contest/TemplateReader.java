package dev.plumbline.crosscheck.io.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.io.reader.Template.Field;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.RotatedBox;
import dev.plumbline.exact.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads contest text by a {@link Template}, and so guesses nothing. Any white space matches any
 * other, as it does for {@code scanf}, except where only the end of a line ends a list.
 */
public final class TemplateReader {
  private static final int UNKNOWN = -1;

  private final SourceFile source;
  private final byte[] bytes;
  private final Template template;
  private final ReadOptions options;
  private final ShapeCollector shapes;
  private final List<Integer> sizes = new ArrayList<>();
  private final List<String> endMark;
  private int count = UNKNOWN;
  private int at;

  /** The character that ends the last number of the field being read, besides white space. */
  private int stop;

  public TemplateReader(
      SourceFile source, Template template, ReadOptions options, ShapeCollector shapes) {
    this.source = source;
    this.template = template;
    this.options = options;
    this.shapes = shapes;
    bytes = source.bytes();
    endMark = template.endMark().isEmpty() ? List.of() : List.of(template.endMark().split("\\s+"));
  }

  /** Reads the one case. */
  public void read() {
    expect(template.texts().get(0), true);
    for (int i = 0; i < template.fields().size(); i++) {
      String after = template.texts().get(i + 1);
      stop = after.isEmpty() ? ' ' : after.getBytes(UTF_8)[0];
      switch (template.fields().get(i)) {
        case N -> readCount();
        case SIZES -> readSizes();
        default -> readShapes();
      }
      expect(after, i + 1 < template.fields().size());
    }
    if (!isAtEnd()) {
      throw expected("the end of the file");
    }
    shapes.endCase();
  }

  private void readCount() {
    Place place = place();
    int found = whole("the number of shapes", 0);
    if (count != UNKNOWN && found != count) {
      throw place.refusal("the number of shapes is " + found + " here, and " + count + " before");
    }
    count = found;
  }

  private void readSizes() {
    while (count == UNKNOWN ? sizes.isEmpty() || !isAtLineEnd() : sizes.size() < count) {
      sizes.add(whole("a vertex count of 3 or more", 3));
    }
    count = sizes.size();
  }

  private void readShapes() {
    for (int i = 0; count == UNKNOWN ? !isAtEnd() && !isAtEndMark() : i < count; i++) {
      Place place = place();
      String owner = " of shape " + (i + 1);
      if (options.boxes() != null) {
        shapes.addBox(numbers(RotatedBox.NUMBERS, owner), place);
      } else if (template.has(Field.CORNERS)) {
        shapes.addRing(rectangle(points(numbers(4, owner), place), place), place);
      } else {
        shapes.addRing(points(coordinates(i, owner), place), place);
      }
    }
  }

  private List<Number> coordinates(int shape, String owner) {
    Integer given = options.contest().corners();
    if (template.has(Field.COUNTED)) {
      return numbers(2L * whole("a vertex count of 3 or more", 3), owner);
    } else if (template.has(Field.SIZES)) {
      return numbers(2L * sizes.get(shape), owner);
    } else if (given != null) {
      return numbers(2L * given, owner);
    }
    Place place = place();
    List<Number> line = new ArrayList<>();
    while (line.isEmpty() || !isAtLineEnd()) {
      line.addAll(numbers(1, owner));
    }
    if (line.size() < 6 || line.size() % 2 != 0) {
      throw place.refusal(
          ("{points} takes a shape a line, and " + Numbers.plural(line.size(), "number"))
              + (line.size() == 4
                  ? " make none; a rectangle by two corners is {corners}"
                  : " make none; if a shape takes several lines, give its vertices with --corners"));
    }
    return line;
  }

  private List<Point> points(List<Number> numbers, Place place) {
    return IntStream.range(0, numbers.size() / 2)
        .mapToObj(i -> shapes.point(numbers.get(2 * i), numbers.get(2 * i + 1), place))
        .toList();
  }

  /** Other corners may be a width and a height, or a second test, and are no safe guess. */
  private static List<Point> rectangle(List<Point> two, Place place) {
    List<Point> ring = Bounds.of(two).corners();
    if (!ring.get(0).equals(two.get(0))) {
      throw place.refusal("{corners} takes the lower left corner first, and then the upper right");
    }
    return ring;
  }

  private List<Number> numbers(long wanted, String owner) {
    List<Number> numbers = new ArrayList<>();
    while (numbers.size() < wanted) {
      if (isAtEnd() || !NumberParser.canStart(bytes[at])) {
        throw expected("a number" + owner);
      }
      int start = at;
      at = wordEnd();
      numbers.add(source.number(start, at));
    }
    return numbers;
  }

  private int whole(String wanted, int least) {
    String word = isAtEnd() ? "" : source.text(at, wordEnd());
    if (!word.matches("\\d{1,9}") || Integer.parseInt(word) < least) {
      throw expected(wanted);
    }
    at = wordEnd();
    return Integer.parseInt(word);
  }

  private int wordEnd() {
    int end = at + 1;
    while (end < bytes.length && bytes[end] != stop && !Cursor.isSpace(bytes[end])) {
      end++;
    }
    return end;
  }

  /** Takes some of the template's own text, whose last word a field may follow at once. */
  private void expect(String text, boolean beforeField) {
    for (MatchResult word : Pattern.compile("\\S+").matcher(text).results().toList()) {
      if (!take(word.group(), beforeField && word.end() == text.length())) {
        throw expected(SourceFile.quote(word.group()));
      }
    }
  }

  private boolean take(String word, boolean mayGoOn) {
    byte[] wanted = word.getBytes(UTF_8);
    int end = isAtEnd() ? at : Math.min(bytes.length, at + wanted.length);
    boolean found =
        Arrays.equals(bytes, at, end, wanted, 0, wanted.length)
            && (mayGoOn || end == bytes.length || Cursor.isSpace(bytes[end]));
    at = found ? end : at;
    return found;
  }

  private boolean isAtEndMark() {
    int start = at;
    boolean found =
        !endMark.isEmpty() && endMark.stream().allMatch(word -> take(word, false)) && isAtLineEnd();
    at = start;
    return found;
  }

  /** Passes over white space to tell. */
  private boolean isAtEnd() {
    while (at < bytes.length && Cursor.isSpace(bytes[at])) {
      at++;
    }
    return at == bytes.length;
  }

  private boolean isAtLineEnd() {
    while (at < bytes.length && Cursor.isSpace(bytes[at]) && !Cursor.isLineEnd(bytes[at])) {
      at++;
    }
    return at == bytes.length || Cursor.isLineEnd(bytes[at]);
  }

  private Place place() {
    return source.at(isAtEnd() ? bytes.length : at);
  }

  private Refusal expected(String wanted) {
    String found =
        isAtEnd() ? "the file ends" : "found " + SourceFile.quote(source.text(at, wordEnd()));
    return place().refusal("the template expects " + wanted + ", but " + found);
  }
}
