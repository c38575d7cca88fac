package dev.plumbline.exact;

/** Exact questions about products of two longs, which need 128 bits. */
final class Int128 {
  private Int128() {}

  /** The sign of a*b - c*d. */
  static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }

  /** Whether a*b lies in [-2^62, 2^62), so that the difference of two such numbers fits a long. */
  static boolean productIsSmall(long a, long b) {
    return Math.multiplyHigh(a, b) == (a * b) >> 62 && (a * b) >> 62 == (a * b) >> 63;
  }
}
