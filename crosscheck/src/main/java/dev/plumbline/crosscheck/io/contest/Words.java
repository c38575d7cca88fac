package dev.plumbline.crosscheck.io.contest;

import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.numbers.fraction.BigFraction;

/** Contest text split at white space: where each word starts, and which words start a line. */
final class Words {
  /** What {@link #count} returns for a number that cannot count anything. */
  static final long NO_COUNT = -1;

  private static final int COUNT_BITS = 56;
  private static final int USUAL_WORD_BYTES = 6;

  private final SourceFile source;
  private final Cursor cursor;
  private final BitSet lineStarts = new BitSet();
  private int[] starts;
  private int size;

  Words(SourceFile source) {
    this.source = source;
    cursor = new Cursor(source, "");
    starts = new int[source.bytes().length / USUAL_WORD_BYTES + 1];
    cursor.skipBlanks();
    while (cursor.position() < source.bytes().length) {
      addLine(source.bytes());
    }
    lineStarts.set(size);
  }

  /** A method of its own is compiled long before the loop that calls it would be. */
  private void addLine(byte[] bytes) {
    lineStarts.set(size);
    int next = cursor.position();
    while (next < bytes.length && bytes[next] != '#' && !Cursor.isLineEnd(bytes[next])) {
      if (Cursor.isSpace(bytes[next])) {
        next++;
      } else {
        if (size == starts.length) {
          starts = Arrays.copyOf(starts, 2 * size);
        }
        starts[size++] = next;
        next = cursor.wordEnd(next);
      }
    }
    cursor.moveTo(next);
    cursor.skipBlanks();
  }

  int size() {
    return size;
  }

  int lines() {
    return lineStarts.cardinality() - 1;
  }

  /** Whether a word is the first of its line. So is the end of the text, at {@link #size}. */
  boolean startsLine(int index) {
    return lineStarts.get(index);
  }

  /** The index after the last word on this word's line. */
  int lineEnd(int index) {
    return lineStarts.nextSetBit(index + 1);
  }

  boolean isAlone(int index) {
    return startsLine(index) && startsLine(index + 1);
  }

  /** As {@link NumberParser#smallInteger}. */
  long smallInteger(int index) {
    return NumberParser.smallInteger(source.bytes(), starts[index]);
  }

  Number number(int index) {
    Number usual = NumberParser.shortDecimal(source.bytes(), starts[index]);
    return usual != null ? usual : source.number(starts[index], cursor.wordEnd(starts[index]));
  }

  /**
   * A word's value if it is a whole number, not negative nor astronomical; or {@link #NO_COUNT}.
   */
  long count(int index) {
    long small = smallInteger(index);
    if (small != NumberParser.NOT_SMALL) {
      return Math.max(small, NO_COUNT);
    }
    BigFraction value = NumberParser.fraction(number(index));
    BigInteger whole = value.getNumerator().abs();
    boolean counts =
        value.signum() >= 0
            && value.getDenominator().abs().equals(BigInteger.ONE)
            && whole.bitLength() <= COUNT_BITS;
    return counts ? whole.longValue() : NO_COUNT;
  }

  Place place(int index) {
    return source.at(index < size ? starts[index] : source.bytes().length);
  }
}
