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

  /** The sum of the square roots. In lowest terms, a fraction is a square if both its parts are. */
  static Summands rootsOf(List<BigFraction> all) {
    List<BigFraction> fractions = new ArrayList<>();
    List<BigFraction> squares = new ArrayList<>();
    for (BigFraction square : all) {
      BigInteger[] top = square.getNumerator().abs().sqrtAndRemainder();
      BigInteger[] bottom = square.getDenominator().abs().sqrtAndRemainder();
      if (top[1].signum() == 0 && bottom[1].signum() == 0) {
        fractions.add(BigFraction.of(top[0], bottom[0]));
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

  /** At most the sum: each term is rounded down to so many digits, and those are added exactly. */
  BigDecimal lowerBound(int digits) {
    return bound(new MathContext(digits, RoundingMode.FLOOR), BigInteger.ZERO);
  }

  /** At least the sum: each term is rounded up. */
  BigDecimal upperBound(int digits) {
    return bound(new MathContext(digits, RoundingMode.CEILING), BigInteger.ONE);
  }

  /** With u a power of ten, the root of a / b is that of a b u^2, over b u. */
  private BigDecimal bound(MathContext rounding, BigInteger addedToEachRoot) {
    BigDecimal sum = BigDecimal.ZERO;
    for (BigFraction term : fractions) {
      sum = sum.add(divide(term.getNumerator(), term.getDenominator(), rounding));
    }
    BigInteger u = BigInteger.TEN.pow(rounding.getPrecision());
    for (BigFraction square : squares) {
      BigInteger a = square.getNumerator().abs();
      BigInteger b = square.getDenominator().abs();
      BigInteger root = a.multiply(b).multiply(u).multiply(u).sqrt().add(addedToEachRoot);
      sum = sum.add(divide(root, b.multiply(u), rounding));
    }
    return sum;
  }

  static BigDecimal divide(BigInteger dividend, BigInteger divisor, MathContext rounding) {
    return new BigDecimal(dividend).divide(new BigDecimal(divisor), rounding);
  }
}
