package dev.plumbline.crosscheck.solver;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.io.wkt.WkbReader;
import dev.plumbline.crosscheck.io.wkt.WktReader;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.exact.FillRule;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what a solver printed: a number, a geometry, or a word on why there is neither. */
public final class AnswerParser {
  private static final String ERROR = "error:";
  private static final String SKIP = "skip:";
  private static final int MOST_QUOTED = 160;

  /** How Boost.Geometry and Turf write an empty result. Neither is WKT. */
  private static final Pattern EMPTY =
      Pattern.compile("null|(?:MULTIPOLYGON|POLYGON|GEOMETRYCOLLECTION) ?\\((?:\\(\\))?\\)");

  private AnswerParser() {}

  /** The outcome that the text stands for. Text that stands for none is bad output. */
  public static Outcome parse(String printed) {
    String text = printed.strip();
    if (text.isEmpty()) {
      return new Outcome.BadOutput("no output");
    }
    if (text.regionMatches(true, 0, ERROR, 0, ERROR.length())) {
      String message = text.substring(ERROR.length()).strip();
      return Outcome.Crash.stating(message.isEmpty() ? text : message);
    }
    if (text.regionMatches(true, 0, SKIP, 0, SKIP.length())) {
      return new Outcome.Skipped(brief(text));
    }
    return isGeometry(text) ? geometry(text) : number(text);
  }

  /** Hex WKB may well be all digits, so this is asked first. */
  private static boolean isGeometry(String text) {
    char first = text.charAt(0);
    if (NumberParser.canStart(first)) {
      return first == '0' && WkbReader.recognises(text);
    }
    return first == '{'
        || text.equals("null")
        || WktReader.recognises(new SourceFile("", text.getBytes(UTF_8)));
  }

  private static Outcome number(String text) {
    try {
      return new Outcome.Printed(NumberParser.parse(text), text);
    } catch (Refusal e) {
      return new Outcome.BadOutput("not one number: " + brief(text), text);
    }
  }

  private static Outcome geometry(String text) {
    if (EMPTY.matcher(text).matches()) {
      return new Outcome.Geometry(List.of());
    }
    Format format = text.startsWith("{") ? Format.GEOJSON : Format.WKT;
    try {
      return geometry(new SourceFile("answer", text.getBytes(UTF_8)), format);
    } catch (Refusal e) {
      return new Outcome.BadOutput(brief(String.valueOf(e.getMessage())));
    }
  }

  static Outcome.Geometry geometry(SourceFile file, Format format) {
    return new Outcome.Geometry(
        CaseReader.rings(file, format).stream().map(Outcome.Geometry.Part::ofClosed).toList());
  }

  /** A reader that takes rings as they come. Whether they cross is for the verdict to say. */
  static CaseReader reader(@Nullable Format format) {
    return new CaseReader(
        ReadOptions.of(NumberType.EXACT, FillRule.EVEN_ODD, null).withFormat(format));
  }

  /** A solver's text, on one short line. */
  public static String brief(String text) {
    String start = text.substring(0, Math.min(text.length(), 100 * MOST_QUOTED));
    String line = start.strip().replaceAll("\\s+", " ");
    return line.length() <= MOST_QUOTED ? line : line.substring(0, MOST_QUOTED) + "...";
  }
}
