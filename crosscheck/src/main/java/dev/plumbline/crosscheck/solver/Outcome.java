package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.io.GeometryWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Axes;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** What a solver came back with. */
public sealed interface Outcome {
  /** The outcome of a solver that returned a double. */
  static Outcome of(double value) {
    return Double.isFinite(value) ? new Computed(value) : new BadOutput(Numbers.shortest(value));
  }

  /** The answer as people should see it, or what came in its place. */
  String text();

  /** A number or a geometry, right or wrong. */
  sealed interface Answer extends Outcome {
    AnswerForm form();

    /** Text that reads back as this answer. */
    default String written() {
      return text();
    }
  }

  /** An answer that is a number. */
  sealed interface Value extends Answer {
    @Override
    default AnswerForm form() {
      return AnswerForm.NUMBER;
    }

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
  record Computed(double number) implements Value {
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

  /** An answer that was printed. */
  record Printed(BigFraction value, String text) implements Value {}

  /** An answer that is a shape, right or wrong. */
  record Geometry(List<Part> parts) implements Answer {
    private static final Pattern CLOSING_POINT = Pattern.compile(", [-\\d][^,()]*\\)");

    /** Leaves out parts without rings. */
    public Geometry {
      parts = parts.stream().filter(part -> !part.rings.isEmpty()).toList();
    }

    /**
     * Some rings, which may cross.
     *
     * @param rings a shell and its holes, unless there is a rule
     * @param fill what is inside, if they come in any order
     * @param open the indices of the rings that were written without their closing point
     */
    public record Part(List<List<Point>> rings, Optional<FillRule> fill, Set<Integer> open) {
      /** Rings that are closed, or need not be. */
      public Part(List<List<Point>> rings, Optional<FillRule> fill) {
        this(rings, fill, Set.of());
      }

      /** A shell and its holes. */
      public Part(List<List<Point>> rings) {
        this(rings, Optional.empty());
      }

      /** A shell and its holes in a format whose rings end with their first point. */
      static Part ofClosed(List<List<Point>> written) {
        List<List<Point>> rings = written.stream().map(ShapeCollector::withoutClosing).toList();
        Set<Integer> open = new HashSet<>();
        for (int i = 0; i < rings.size(); i++) {
          if (rings.get(i).size() > 1 && rings.get(i).size() == written.get(i).size()) {
            open.add(i);
          }
        }
        return new Part(rings, Optional.empty(), open);
      }
    }

    /** The polygons of all the shapes, each taken as a shell and its holes. */
    public static Geometry of(Case shapes) {
      return new Geometry(
          Case.merged(shapes.shapes()).polygons().stream()
              .map(polygon -> new Part(polygon.rings()))
              .toList());
    }

    /** All its rings as one list, under a rule. */
    public Geometry filled(FillRule rule) {
      List<List<Point>> rings = parts.stream().flatMap(part -> part.rings.stream()).toList();
      return new Geometry(List.of(new Part(rings, Optional.of(rule))));
    }

    /** The same rings as a shape. A shell and holes are filled even-odd, which refuses nothing. */
    public Shape shape() {
      return Shape.of(
          parts.stream()
              .map(part -> Polygon.filled(part.fill.orElse(FillRule.EVEN_ODD), part.rings))
              .toList());
    }

    /** Its vertices, as they were written. */
    public List<Point> points() {
      return parts.stream().flatMap(part -> part.rings.stream()).flatMap(List::stream).toList();
    }

    /** The rings as they came, in as few digits as give them back. */
    @Override
    public String written() {
      Iterator<Boolean> open =
          parts.stream()
              .flatMap(
                  part ->
                      IntStream.range(0, part.rings.size())
                          .filter(i -> part.rings.get(i).size() > 0)
                          .mapToObj(part.open::contains))
              .iterator();
      return CLOSING_POINT
          .matcher(GeometryWriter.write(shape(), Notation.WKT, Axes.shortestFor(points())))
          .replaceAll(closing -> open.next() ? ")" : "$0");
    }

    @Override
    public AnswerForm form() {
      return AnswerForm.SHAPE;
    }

    @Override
    public String text() {
      return "a shape of " + Numbers.plural(parts.size(), "polygon");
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

    /** A shell adds a signal's number to this. */
    private static final int SIGNALLED = 128;

    private static final int MOST_SIGNAL = 31;

    /** The signal that an exit code stands for, or else 0. */
    public static int signalOf(int code) {
      return code > SIGNALLED && code <= SIGNALLED + MOST_SIGNAL ? code - SIGNALLED : 0;
    }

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

  /** The solver declined the case. */
  record Skipped(String text) implements Outcome {}

  /** The solver ran out of time. */
  record Timeout(String text) implements Outcome {}

  /**
   * The solver gave something other than one finite number or a geometry.
   *
   * @param printed the whole output, if an {@link AnswerField} may yet find the answer in it
   */
  record BadOutput(String text, String printed) implements Outcome {
    public BadOutput(String text) {
      this(text, "");
    }
  }
}
