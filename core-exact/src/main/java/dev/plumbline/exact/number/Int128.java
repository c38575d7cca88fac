package dev.plumbline.exact.number;

import java.math.BigInteger;

/** Exact questions about products of two longs, which need 128 bits. */
public final class Int128 {
  private Int128() {}

  /** The sign of a*b - c*d. */
  public static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }

  /** The value of a*b - c*d, where no factor is {@link Long#MIN_VALUE}. */
  public static BigInteger subtractProducts(long a, long b, long c, long d) {
    long low = a * b - c * d;
    long borrow = Long.compareUnsigned(a * b, c * d) < 0 ? 1 : 0;
    long high = Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - borrow;
    if (high == low >> 63) {
      return BigInteger.valueOf(low);
    }
    byte[] bytes = new byte[2 * Long.BYTES];
    for (int i = 0; i < Long.BYTES; i++) {
      bytes[7 - i] = (byte) (high >> (8 * i));
      bytes[15 - i] = (byte) (low >> (8 * i));
    }
    return new BigInteger(bytes);
  }

  /** Whether a*b lies in [-2^62, 2^62), so that the difference of two such numbers fits a long. */
  public static boolean productIsSmall(long a, long b) {
    return Math.multiplyHigh(a, b) == (a * b) >> 62 && (a * b) >> 62 == (a * b) >> 63;
  }
}
