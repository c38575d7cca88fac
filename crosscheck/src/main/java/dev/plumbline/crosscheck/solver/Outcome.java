package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a solver came back with. */
public sealed interface Outcome {
  /** The outcome of a solver that returned a double. */
  static Outcome of(double value) {
    return Double.isFinite(value) ? new Computed(value) : new BadOutput(Numbers.shortest(value));
  }

  /** The answer as people should see it, or what came in its place. */
  String text();

  /** Whether it is a number or a geometry, right or wrong. */
  default boolean isAnswer() {
    return this instanceof Answer || this instanceof Geometry;
  }

  /** A number, right or wrong. */
  sealed interface Answer extends Outcome {
    /** The number, exactly. */
    BigFraction value();

    /** The double that is nearest to it. */
    default double nearest() {
      return value().doubleValue();
    }
  }

  /**
   * An answer that was returned as a double.
   *
   * @param number a finite double
   */
  record Computed(double number) implements Answer {
    @Override
    public BigFraction value() {
      return BigFraction.from(number);
    }

    @Override
    public double nearest() {
      return number;
    }

    @Override
    public String text() {
      return Numbers.shortest(number);
    }
  }

  /**
   * An answer that was printed.
   *
   * @param value what the text means
   * @param text the text
   */
  record Printed(BigFraction value, String text) implements Answer {}

  /**
   * An answer that is a shape, right or wrong.
   *
   * @param polygons each as its shell and its holes, which may cross
   */
  record Geometry(List<List<List<Point>>> polygons) implements Outcome {
    /** Leaves out polygons without rings. */
    public Geometry {
      polygons = polygons.stream().filter(rings -> !rings.isEmpty()).toList();
    }

    /** The rings of all the shapes, as they were written. */
    public static Geometry of(Case parts) {
      return new Geometry(
          Case.merged(parts.shapes()).polygons().stream().map(Polygon::rings).toList());
    }

    @Override
    public String text() {
      return "a shape of " + Numbers.plural(polygons.size(), "polygon");
    }
  }

  /**
   * The solver threw, or exited with an error.
   *
   * @param text one line on what happened
   * @param signature the same for the same fault on any case; empty if the solver said nothing
   * @param errors the end of its standard error
   * @param exitCode 0 if no process exited
   */
  record Crash(String text, String signature, String errors, int exitCode) implements Outcome {
    /** A number, with its sign and exponent, or an address; but not a line of a source file. */
    private static final Pattern NUMBER =
        Pattern.compile(
            "(\\.[a-z]{1,4}:\\d+)|0x\\p{XDigit}+|(?<!\\w)[-+]?\\d[\\d.]*(?:[eE][-+]?\\d+)?");

    private static final int SIGNATURE_LENGTH = 100;

    /** The crash of a solver that said why, in these words. */
    public static Crash stating(String message) {
      return new Crash(AnswerParser.brief(message), withoutNumbers(message), "", 0);
    }

    /** The start of a message, without what changes from case to case. */
    public static String withoutNumbers(String message) {
      String words = NUMBER.matcher(message).replaceAll("$1").replaceAll("[\\s,()\\[\\]]+", " ");
      return words.substring(0, Math.min(words.length(), SIGNATURE_LENGTH)).strip();
    }
  }

  /**
   * The solver declined the case.
   *
   * @param text one line on why
   */
  record Skipped(String text) implements Outcome {}

  /**
   * The solver ran out of time.
   *
   * @param text one line on the limit
   */
  record Timeout(String text) implements Outcome {}

  /**
   * The solver gave something other than one finite number or a geometry.
   *
   * @param text one line on what it gave
   */
  record BadOutput(String text) implements Outcome {}
}
