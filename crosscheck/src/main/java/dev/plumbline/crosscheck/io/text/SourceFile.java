package dev.plumbline.crosscheck.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.Refusal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Named bytes. Readers keep only offsets; lines are counted when something has gone wrong. */
public final class SourceFile {
  private static final int QUOTED_LENGTH = 40;

  private final String name;
  private final byte[] bytes;
  private final @Nullable Place origin;
  private final boolean hasLines;

  public SourceFile(String name, byte[] bytes) {
    this(name, bytes, null, true);
  }

  private SourceFile(String name, byte[] bytes, @Nullable Place origin, boolean hasLines) {
    this.name = name;
    this.bytes = bytes;
    this.origin = origin;
    this.hasLines = hasLines;
  }

  /** Text cut from another source, such as a table's cell. Its faults are reported there. */
  public static SourceFile within(Place origin, String text) {
    return new SourceFile(origin.source().name, text.getBytes(UTF_8), origin, true);
  }

  /** The same source with other bytes, which must keep its lines. */
  public SourceFile withBytes(byte[] changed) {
    return new SourceFile(name, changed, origin, hasLines);
  }

  /** The same bytes as a binary file, whose faults are on no line. */
  public SourceFile asBinary() {
    return new SourceFile(name, bytes, origin, false);
  }

  /** A user's text, short enough for a message. */
  public static String quote(String text) {
    boolean fits = text.length() <= QUOTED_LENGTH;
    return "'" + (fits ? text : text.substring(0, QUOTED_LENGTH) + "...") + "'";
  }

  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes;
  }

  public boolean contains(char ascii) {
    for (byte b : bytes) {
      if (b == ascii) {
        return true;
      }
    }
    return false;
  }

  /** Whether some ASCII text stands anywhere in the file. */
  public boolean contains(String ascii) {
    byte[] wanted = ascii.getBytes(UTF_8);
    for (int at = 0; at <= bytes.length - wanted.length; at++) {
      if (bytes[at] == wanted[0]
          && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length)) {
        return true;
      }
    }
    return false;
  }

  public String text(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** The number written between two offsets, as {@link NumberParser#value} gives it. */
  public Number number(int from, int to) {
    try {
      return NumberParser.value(bytes, from, to);
    } catch (Refusal e) {
      throw at(from).refusal(e);
    }
  }

  public Place at(int offset) {
    return origin != null ? origin : new Place(this, offset);
  }

  /** A refusal of the file as a whole. */
  public Refusal refusal(String cause) {
    return new Refusal(name + ": " + cause);
  }

  /** {@code FILE:LINE}, or just the name of a binary file. */
  String describe(int offset) {
    return hasLines ? name + ":" + line(offset) : name;
  }

  /** The line of an offset, from 1. The end of the file belongs to the last line with text. */
  private int line(int offset) {
    int end = Math.min(offset, bytes.length);
    while (offset >= bytes.length && end > 0 && Cursor.isSpace(bytes[end - 1])) {
      end--;
    }
    int line = 1;
    for (int i = 0; i < end; i++) {
      if (bytes[i] == '\r' || (bytes[i] == '\n' && (i == 0 || bytes[i - 1] != '\r'))) {
        line++;
      }
    }
    return line;
  }
}
