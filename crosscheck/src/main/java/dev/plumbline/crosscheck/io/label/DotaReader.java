package dev.plumbline.crosscheck.io.label;

import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads DOTA's labels: lines such as {@code gsd:0.25} about the image, and for each object {@code
 * x1 y1 x2 y2 x3 y3 x4 y4 category difficult}.
 */
public final class DotaReader {
  private static final int COORDINATES = 8;

  private DotaReader() {}

  /** Whether the first line is one of DOTA's headers, or eight numbers and a category. */
  public static boolean recognises(SourceFile text) {
    if (hasHeader(text)) {
      return true;
    }
    Cursor cursor = new Cursor(text, ",;|");
    for (int i = 0; i < COORDINATES; i++) {
      if (!NumberParser.canStart(cursor.peek())) {
        return false;
      }
      cursor.word();
      if (cursor.skipBlanks()) {
        return false;
      }
    }
    return Character.isLetter(cursor.peek());
  }

  /** Whether the text starts with one of DOTA's headers. */
  public static boolean hasHeader(SourceFile text) {
    Cursor cursor = new Cursor(text, ":'");
    cursor.take('\'');
    boolean named =
        cursor.take("imagesource")
            || cursor.take("gsd")
            || (cursor.take("acquisition") && cursor.take("dates"));
    cursor.take('\'');
    return named && cursor.take(':');
  }

  public static void read(SourceFile text, ShapeCollector shapes) {
    Cursor cursor = new Cursor(text, "");
    for (LabelLine line = LabelLine.next(cursor); line != null; line = LabelLine.next(cursor)) {
      if (!isHeader(line)) {
        shapes.addRing(corners(line, shapes), line.place());
      }
    }
  }

  /** Headers may stand anywhere, as in the labels of several images joined. */
  private static boolean isHeader(LabelLine line) {
    return line.leadingNumbers() == 0
        && line.words().size() < COORDINATES
        && String.join(" ", line.words()).contains(":");
  }

  /** The category shows that no number was lost or added, and that the line was not cut. */
  private static List<Point> corners(LabelLine line, ShapeCollector shapes) {
    int numbers = line.leadingNumbers();
    if (numbers != COORDINATES || line.words().size() == numbers) {
      throw line.place()
          .refusal(
              "a DOTA label is eight numbers and the name of a category, but the line "
                  + (numbers == COORDINATES
                      ? "has no name"
                      : "starts with " + Numbers.plural(numbers, "number")));
    }
    if (line.words().size() > 2 * COORDINATES) {
      throw line.place().refusal("the line holds more than one label; give each its own");
    }
    List<Point> corners = new ArrayList<>();
    for (int x = 0; x < COORDINATES; x += 2) {
      corners.add(shapes.point(line.number(x), line.number(x + 1), line.place()));
    }
    return corners;
  }
}
