package dev.plumbline.exact;

import java.math.BigInteger;

/**
 * A sum of fractions from -1 to 1, each cut off after a fixed number of bits. It is long division
 * by hand, which for the usual short denominators is several times quicker than {@link BigInteger}.
 */
final class BinaryFraction {
  static final int DIGIT_BITS = 32;

  /** With more bits than this, shifting a remainder by a byte could overflow. */
  private static final int LONGEST_DENOMINATOR = 55;

  private final long[] digits; // Most significant first, with carries not yet passed on.

  BinaryFraction(int digitCount) {
    digits = new long[digitCount];
  }

  static boolean takes(Ratio part) {
    return part.denominator().bitLength() <= LONGEST_DENOMINATOR;
  }

  /** Adds a fraction that this class {@link #takes}, and returns whether nothing was cut off. */
  boolean add(Ratio part) {
    long rest = part.numerator().longValue();
    long denominator = part.denominator().longValue();
    int step = denominator < 1L << 31 ? 32 : denominator < 1L << 47 ? 16 : 8;
    for (int i = 0; i < digits.length && rest != 0; i++) {
      long digit = 0;
      for (int done = 0; done < DIGIT_BITS; done += step) {
        long shifted = rest << step;
        long quotient = shifted / denominator;
        rest = shifted - quotient * denominator;
        digit = (digit << step) + quotient;
      }
      digits[i] += digit;
    }
    return rest == 0;
  }

  /** The sum, in units of the last bit. */
  BigInteger units() {
    BigInteger units = BigInteger.ZERO;
    for (long digit : digits) {
      units = units.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digit));
    }
    return units;
  }
}
