package dev.plumbline.crosscheck.io.text;

import dev.plumbline.crosscheck.model.Refusal;
import java.util.Locale;

/** Bounds far above real use, so that an absurd input is refused at once. */
public final class InputLimits {
  /** Characters in one number. */
  public static final int NUMBER_LENGTH = 10_000;

  /** The size of an exponent of ten. */
  public static final int EXPONENT = 5_000;

  /** The size of a hex float's exponent of two. */
  public static final int BINARY_EXPONENT = 20_000;

  /** Levels of WKT or WKB collections, or of brackets in JSON or a list. */
  public static final int NESTING = 100;

  /** Vertices in one file. In text, every two numbers count as one. */
  public static final int VERTICES = 20_000_000;

  /** Bytes in one file. */
  public static final int FILE_BYTES = 2_000_000_000;

  /** The most that {@code --digits} or {@code --decimals} may ask for. */
  public static final int DIGITS = 100_000;

  /** The most digits that a {@code --fraction} may have. */
  public static final int FRACTION_DIGITS = 300_000;

  /** Pieces of edges on the boundary of a result that is wanted as a shape. */
  public static final int RESULT_EDGES = 5_000_000;

  /** Characters in the text of one geometry. */
  public static final int RESULT_CHARACTERS = 500_000_000;

  private InputLimits() {}

  /** The cause of a refusal, as in "over the limit of 100 levels of nesting". */
  public static String exceeded(int limit, String unit) {
    return String.format(Locale.ROOT, "over the limit of %,d %s", limit, unit);
  }

  public static String tooDeep() {
    return exceeded(NESTING, "levels of nesting");
  }

  /** Counts before anything is built, since too many vertices would exhaust the heap first. */
  public static void checkVertices(SourceFile text) {
    byte[] bytes = text.bytes();
    if (bytes.length < 4L * VERTICES) {
      return;
    }
    int numbers = 0;
    boolean counted = false;
    for (byte b : bytes) {
      if (NumberParser.isDigit(b)) {
        numbers += counted ? 0 : 1;
        counted = true;
      } else if (b <= ' ' || b == ',' || b == ';' || b == '|') {
        counted = false;
      }
    }
    checkVertices(text, numbers / 2);
  }

  public static void checkVertices(SourceFile source, long vertices) {
    if (vertices > VERTICES) {
      throw source.refusal(exceeded(VERTICES, "vertices"));
    }
  }

  public static void checkBytes(String name, long bytes) {
    if (bytes > FILE_BYTES) {
      throw new Refusal(name + ": " + exceeded(FILE_BYTES, "bytes"));
    }
  }
}
