package dev.plumbline.exact.number;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * Square roots that are proved by squaring.
 *
 * <p>Big-Math supplies the estimate. Its root is not correctly rounded, and can throw or loop
 * forever on very large or small arguments, so it is only ever given a number in [1, 100).
 */
final class SquareRoot {
  private static final int GUARD_DIGITS = 3;

  private SquareRoot() {}

  /** The greatest integer whose square is at most n, for n not negative. */
  static BigInteger floor(BigInteger n) {
    if (n.signum() == 0) {
      return n;
    }
    BigInteger root = estimate(new BigDecimal(n));
    while (root.multiply(root).compareTo(n) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    while (root.add(BigInteger.ONE).pow(2).compareTo(n) <= 0) {
      root = root.add(BigInteger.ONE);
    }
    return root;
  }

  /** The root, if it is rational: sqrt(a / b) is sqrt(a b) / b. */
  static Optional<Ratio> exact(Ratio square) {
    BigInteger product = square.numerator().multiply(square.denominator());
    BigInteger root = floor(product);
    return root.multiply(root).equals(product)
        ? Optional.of(new Ratio(root, square.denominator()))
        : Optional.empty();
  }

  private static BigInteger estimate(BigDecimal n) {
    int shift = (n.precision() - 1) / 2;
    MathContext digits = new MathContext(shift + 1 + GUARD_DIGITS, RoundingMode.DOWN);
    BigDecimal scaled = n.round(digits).scaleByPowerOfTen(-2 * shift);
    return BigDecimalMath.sqrt(scaled, digits).scaleByPowerOfTen(shift).toBigInteger();
  }
}
