package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the user which shapes were read from pasted text, and what was passed over. */
final class ReadingSummary {
  private static final int SHAPES_NAMED = 5;
  private static final int WORDS_NAMED = 30;
  private static final int TEXTS_NAMED = 8;

  private final ShapeCollector shapes;
  private final List<String> read = new ArrayList<>();
  private final Set<String> words = new LinkedHashSet<>();
  private final Set<String> texts = new LinkedHashSet<>();
  private final Set<String> comments = new LinkedHashSet<>();
  private String fraction = "";

  ReadingSummary(ShapeCollector shapes) {
    this.shapes = shapes;
  }

  /** Notes a type, a function or a field. */
  void passWord(String word) {
    note(words, word, WORDS_NAMED);
  }

  /** Notes a statement, or a line of prose. */
  void passText(String text) {
    note(texts, text, TEXTS_NAMED);
  }

  /** Notes a comment, if it holds a number. */
  void passComment(String comment) {
    if (comment.chars().anyMatch(NumberParser::isDigit)) {
      note(comments, comment, TEXTS_NAMED);
    }
  }

  void warn(String warning) {
    shapes.warn(warning);
  }

  /** The first stands for all. */
  void warnOfFraction(String integers) {
    fraction = fraction.isEmpty() ? integers : fraction;
    warn(
        SourceFile.quote(fraction)
            + " is read as a fraction, but a division of integers in C++, Java, Go or Rust drops the remainder");
  }

  /** Gives a name, which may be empty, to the shapes that were added since the last call. */
  void nameShapes(String name) {
    words.remove(name);
    List<Shape> all = shapes.openCase();
    for (int i = read.size(); i < Math.min(all.size(), SHAPES_NAMED); i++) {
      List<List<Point>> rings =
          all.get(i).polygons().stream().flatMap(polygon -> polygon.rings().stream()).toList();
      int vertices = rings.stream().mapToInt(List::size).sum();
      read.add(
          (name.isEmpty() ? "shape " + (i + 1) : SourceFile.quote(name))
              + (" (" + Numbers.plural(rings.size(), "ring") + ", ")
              + (vertices + (vertices == 1 ? " vertex)" : " vertices)")));
    }
  }

  /** Says it all, on one line. */
  void end() {
    int count = shapes.openCase().size();
    List<String> passed = new ArrayList<>();
    list("", words, WORDS_NAMED, passed);
    list("the text ", texts, TEXTS_NAMED, passed);
    list(comments.size() == 1 ? "the comment " : "the comments ", comments, TEXTS_NAMED, passed);
    shapes.warn(
        ("read " + Numbers.plural(count, "shape") + (count == 0 ? "" : ": "))
            + String.join(", ", read)
            + (count > read.size() ? " and " + (count - read.size()) + " more" : "")
            + (passed.isEmpty() ? "" : "; passed over " + String.join("; ", passed)));
  }

  /** One more than is named shows that there are more. */
  private static void note(Set<String> noted, String text, int named) {
    if (noted.size() <= named) {
      noted.add(text);
    }
  }

  private static void list(String noun, Set<String> noted, int named, List<String> lists) {
    if (!noted.isEmpty()) {
      Stream<String> first =
          noted.stream()
              .limit(named)
              .map(text -> SourceFile.quote(text.strip().replaceAll("\\s+", " ")));
      lists.add(
          noun
              + first.collect(Collectors.joining(", "))
              + (noted.size() > named ? " and more" : ""));
    }
  }
}
