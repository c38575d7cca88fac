package dev.plumbline.exact.plain;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A sum that has not been formed yet.
 *
 * @param fractions its rational terms
 * @param squares the squares of its other terms, which are positive and irrational
 */
record Summands(List<BigFraction> fractions, List<BigFraction> squares) {
  static final Summands ONE = of(List.of(BigFraction.ONE));

  static Summands of(List<BigFraction> fractions) {
    return new Summands(fractions, List.of());
  }

  /** The sum of the square roots. The root of a / b is that of a b, over b. */
  static Summands rootsOf(List<BigFraction> all) {
    List<BigFraction> fractions = new ArrayList<>();
    List<BigFraction> squares = new ArrayList<>();
    for (BigFraction square : all) {
      BigInteger b = square.getDenominator().abs();
      BigInteger[] root = square.getNumerator().abs().multiply(b).sqrtAndRemainder();
      if (root[1].signum() == 0) {
        fractions.add(BigFraction.of(root[0], b));
      } else {
        squares.add(square);
      }
    }
    return new Summands(fractions, squares);
  }

  /** Roots of distinct square-free integers are independent, so positive ones never cancel. */
  boolean isRational() {
    return squares.isEmpty();
  }

  /** The sum of the rational terms. */
  BigFraction total() {
    return addPairwise(fractions);
  }

  /** Halving keeps the two operands of each addition alike in length. */
  private static BigFraction addPairwise(List<BigFraction> terms) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? BigFraction.ZERO : terms.get(0);
    }
    int half = terms.size() / 2;
    return addPairwise(terms.subList(0, half)).add(addPairwise(terms.subList(half, terms.size())));
  }

  /** The length of the distinct denominators in all, which bounds that of the total's. */
  long denominatorBits() {
    return fractions.stream()
        .map(term -> term.getDenominator().abs())
        .distinct()
        .mapToLong(BigInteger::bitLength)
        .sum();
  }

  /**
   * Two decimals with the sum between them.
   *
   * @param low at most the sum
   * @param high at least the sum
   */
  record Bounds(BigDecimal low, BigDecimal high) {}

  /** Rounds each term down and up to so many digits, and adds those exactly. */
  Bounds bounds(int digits) {
    MathContext down = new MathContext(digits, RoundingMode.FLOOR);
    MathContext up = new MathContext(digits, RoundingMode.CEILING);
    BigDecimal low = BigDecimal.ZERO;
    BigDecimal high = BigDecimal.ZERO;
    for (BigFraction term : fractions) {
      low = low.add(divide(term.getNumerator(), term.getDenominator(), down));
      high = high.add(divide(term.getNumerator(), term.getDenominator(), up));
    }
    for (BigFraction square : squares) {
      // The root of a / b is that of a b u^2, over b u. With this u, it has enough whole digits.
      BigInteger b = square.getDenominator().abs();
      BigInteger ab = square.getNumerator().abs().multiply(b);
      BigInteger u = BigInteger.TEN.pow(Math.max(0, digits - ab.bitLength() / 7));
      BigInteger root = ab.multiply(u).multiply(u).sqrt();
      low = low.add(divide(root, b.multiply(u), down));
      high = high.add(divide(root.add(BigInteger.ONE), b.multiply(u), up));
    }
    return new Bounds(low, high);
  }

  static BigDecimal divide(BigInteger dividend, BigInteger divisor, MathContext rounding) {
    return new BigDecimal(dividend).divide(new BigDecimal(divisor), rounding);
  }
}
