package dev.plumbline.crosscheck.model;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** ASCII text that grows, for millions of numbers. Digits go straight into its bytes. */
public final class AsciiText {
  /** A {@link ShortestDecimal} has fewer digits than two blocks of nine. */
  private static final int BLOCK = 9;

  private static final int BILLION = 1_000_000_000;

  /** Ten times a fraction of so many bits fits a long. */
  private static final int FRACTION_BITS = 59;

  private byte[] bytes;
  private int length;

  public AsciiText() {
    this(32);
  }

  /** Starts with room for so many characters. */
  public AsciiText(int room) {
    bytes = new byte[room];
  }

  public AsciiText append(char ascii) {
    reserve(1);
    bytes[length++] = (byte) ascii;
    return this;
  }

  public AsciiText append(String ascii) {
    reserve(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      bytes[length++] = (byte) ascii.charAt(i);
    }
    return this;
  }

  /** Appends a double, rounded to the fewest digits that read back as itself. */
  public AsciiText appendShortest(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return append(value == 0 ? "0" : Double.toString(value));
    }
    if (value < 0) {
      append('-');
    }
    ShortestDecimal size = ShortestDecimal.of(Math.abs(value));
    if (Math.abs(value) < 1 || size.exponent() >= 0) {
      return append(
          Numbers.text(BigDecimal.valueOf(size.digits(), -size.exponent()).stripTrailingZeros()));
    }
    appendWithPoint(size.digits(), -size.exponent());
    return this;
  }

  /** Whether {@link #appendExact} takes a double. Its text then has at most 62 characters. */
  public static boolean isShort(double value) {
    double units = value * (1L << FRACTION_BITS);
    return Math.abs(value) < 0x1p53 && units == Math.rint(units);
  }

  /** Appends every digit of a double that {@link #isShort}, as {@link Numbers#exact} has them. */
  public AsciiText appendExact(double value) {
    long whole = (long) Math.abs(value);
    long rest = (long) ((Math.abs(value) - (double) whole) * (1L << FRACTION_BITS));
    append(value < 0 ? "-" : "").append(Long.toString(whole)).append(rest == 0 ? "" : ".");
    reserve(FRACTION_BITS);
    for (; rest != 0; rest &= (1L << FRACTION_BITS) - 1) {
      rest *= 10;
      bytes[length++] = (byte) ('0' + (rest >> FRACTION_BITS));
    }
    return this;
  }

  /** Appends a number of at least 1 that has some places, less the zeros at their end. */
  private void appendWithPoint(long digits, int places) {
    reserve(2 * BLOCK + 1);
    byte[] text = bytes;
    long upper = digits / BILLION;
    int end = length + 1 + 2 * BLOCK;
    putBlock((int) upper, end - BLOCK);
    putBlock((int) (digits - upper * BILLION), end);
    int from = length + 1;
    while (text[from] == '0') {
      from++;
    }
    int to = length;
    for (int point = end - places; from < point; ) {
      text[to++] = text[from++];
    }
    while (end > from && text[end - 1] == '0') {
      end--;
    }
    if (end > from) {
      text[to++] = '.';
      System.arraycopy(text, from, text, to, end - from);
    }
    length = to + end - from;
  }

  /** Writes nine digits that end at an index. */
  private void putBlock(int block, int end) {
    byte[] text = bytes;
    int rest = block;
    for (int at = end - 1; at >= end - BLOCK; at--) {
      int tenth = (int) ((rest * 0xCCCCCCCDL) >>> 35); // 2^35 / 10, rounded up: exact for any int.
      text[at] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more));
    }
  }

  public int length() {
    return length;
  }

  /** Removes the text from an index on, and returns it. */
  public String takeFrom(int start) {
    String taken = new String(bytes, start, length - start, StandardCharsets.ISO_8859_1);
    length = start;
    return taken;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
  }
}
