package dev.plumbline.crosscheck.solver;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.reader.Format;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.Contract.Launch;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** An answer that the user has already, in the place of a solver. */
public record GivenAnswer(Outcome outcome) implements Solver {
  private static final String FLAG = "--answer";
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)\\s*[-+]?(nan|inf|infinity)\\s*");

  /**
   * Reads a number, a geometry or a coordinate list, or else the file of that name, where {@code -}
   * is {@code in}. A file holds one number, or shapes in any format, which count as the parts of
   * one.
   *
   * @throws Refusal if it is none of these
   */
  public static GivenAnswer of(String valueOrFile, InputStream in) {
    Optional<Outcome> value = value(valueOrFile);
    if (value.isPresent()) {
      return new GivenAnswer(value.get());
    }
    if (valueOrFile.startsWith("[") && !new File(valueOrFile).exists()) {
      return new GivenAnswer(shape(FLAG, valueOrFile.getBytes(UTF_8)));
    }
    byte[] bytes = bytes(valueOrFile, in);
    Optional<Outcome> number =
        bytes.length > InputLimits.NUMBER_LENGTH ? Optional.empty() : value(text(bytes));
    return new GivenAnswer(number.orElseGet(() -> shape(valueOrFile, bytes)));
  }

  private static Outcome shape(String name, byte[] bytes) {
    SourceFile file = new SourceFile(name, bytes);
    Case shapes = AnswerParser.reader(null).read(file).single();
    for (Format closing : List.of(Format.WKT, Format.GEOJSON)) {
      try {
        return AnswerParser.geometry(file, closing);
      } catch (Refusal ignored) {
        // It has another format, in which a ring need not be closed.
      }
    }
    return Outcome.Geometry.of(shapes);
  }

  /** PowerShell redirects output as UTF-16, whose mark starts with a byte that UTF-8 never has. */
  private static String text(byte[] bytes) {
    boolean wide = bytes.length > 0 && Byte.toUnsignedInt(bytes[0]) >= 0xfe;
    return new String(bytes, wide ? UTF_16 : UTF_8).replace("\ufeff", "");
  }

  private static Optional<Outcome> value(String text) {
    Outcome outcome = AnswerParser.parse(text);
    return outcome instanceof Outcome.Answer || NOT_FINITE.matcher(text).matches()
        ? Optional.of(outcome)
        : Optional.empty();
  }

  private static byte[] bytes(String file, InputStream standardInput) {
    try (InputStream in = file.equals("-") ? standardInput : new FileInputStream(file)) {
      byte[] bytes = in.readNBytes(InputLimits.FILE_BYTES + 1);
      InputLimits.checkBytes(file, bytes.length);
      return bytes;
    } catch (IOException e) {
      String asText = AnswerParser.parse(file).text();
      throw new Refusal(FLAG + " is neither a file that can be read nor an answer: " + asText, e);
    }
  }

  @Override
  public Contract contract() {

    return new Contract("given", Launch.GIVEN, Optional.empty(), Optional.empty(), List.of());
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    return outcome;
  }
}
