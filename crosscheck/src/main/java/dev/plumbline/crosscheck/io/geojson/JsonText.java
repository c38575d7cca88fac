package dev.plumbline.crosscheck.io.geojson;

import static dev.plumbline.crosscheck.io.text.NumberParser.isDigit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/**
 * JSON as people have it, made fit for Jackson. Numbers that JSON does not allow, such as {@code
 * .5} and hex floats, are put in quotes, so that they reach {@link NumberParser} as strings.
 */
final class JsonText {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(InputLimits.NESTING)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private static final String PUNCTUATION = "[]{},:\"";
  private static final List<String> WORDS =
      List.of("null", "true", "false", "NaN", "Infinity", "INF");

  private final SourceFile source;

  JsonText(SourceFile text) {
    source = text.withBytes(quoteOddNumbers(text));
  }

  /** Whether anything outside strings is a program's: a bare key, a tuple, a comment and so on. */
  static boolean isProgramText(SourceFile text) {
    Cursor cursor = new Cursor(text, PUNCTUATION);
    for (int next = cursor.peek(); next != Cursor.END; next = cursor.peek()) {
      int start = cursor.position();
      boolean json = NumberParser.canStart(next) || PUNCTUATION.indexOf(next) >= 0;
      if (!json && !WORDS.contains(cursor.peekWord())) {
        return true;
      }
      cursor.moveTo(tokenEnd(text.bytes(), cursor, start));
    }
    return false;
  }

  /** A parser that starts at an offset, and counts its own offsets from there. */
  JsonParser parser(int offset) throws IOException {
    return FACTORY.createParser(source.bytes(), offset, source.bytes().length - offset);
  }

  Place at(long offset) {
    return source.at((int) Math.max(offset, 0));
  }

  /** Jackson's complaint without its advice to programmers. */
  Refusal refusal(IOException failure, long offset) {
    if (failure instanceof StreamConstraintsException) {
      return at(offset).refusal(InputLimits.tooDeep());
    }
    String message =
        String.valueOf(
            failure instanceof JsonProcessingException json
                ? json.getOriginalMessage()
                : failure.getMessage());
    if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
      return at(source.bytes().length).refusal("the file ends inside a JSON value");
    }
    return at(offset).refusal("bad JSON: " + message.split(" \\(for |: (maybe|enable) |\n", 2)[0]);
  }

  private static byte[] quoteOddNumbers(SourceFile text) {
    byte[] bytes = text.bytes();
    Cursor cursor = new Cursor(text, PUNCTUATION);
    ByteArrayOutputStream quoted = new ByteArrayOutputStream();
    int copied = 0;
    for (int next = cursor.peek(); next != Cursor.END; next = cursor.peek()) {
      int start = cursor.position();
      int end = tokenEnd(bytes, cursor, start);
      if (NumberParser.canStart(next) && isOdd(bytes, start, end)) {
        quoted.write(bytes, copied, start - copied);
        quoted.write('"');
        quoted.write(bytes, start, end - start);
        quoted.write('"');
        copied = end;
      }
      cursor.moveTo(end);
    }
    if (copied == 0) {
      return bytes;
    }
    quoted.write(bytes, copied, bytes.length - copied);
    return quoted.toByteArray();
  }

  private static int tokenEnd(byte[] bytes, Cursor cursor, int start) {
    return bytes[start] == '"'
        ? stringEnd(bytes, start)
        : Math.max(cursor.wordEnd(start), start + 1);
  }

  private static int stringEnd(byte[] bytes, int start) {
    int i = start + 1;
    while (i < bytes.length && bytes[i] != '"') {
      i += bytes[i] == '\\' ? 2 : 1;
    }
    return Math.min(i + 1, bytes.length);
  }

  private static boolean isOdd(byte[] bytes, int start, int end) {
    for (int i = start; i < end; i++) {
      boolean barePoint =
          bytes[i] == '.'
              && (i == start || i + 1 == end || !isDigit(bytes[i - 1]) || !isDigit(bytes[i + 1]));
      if (barePoint || bytes[i] == 'x' || bytes[i] == 'X' || bytes[i] == '/') {
        return true;
      }
    }
    return bytes[start] == '+';
  }
}
