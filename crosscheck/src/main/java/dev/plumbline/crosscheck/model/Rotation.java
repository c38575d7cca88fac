package dev.plumbline.crosscheck.model;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A rational point of the unit circle, within 1e-60 radians of an angle.
 *
 * <p>For any rational t, (1 - t^2, 2t) / (1 + t^2) is on the circle exactly, at the angle 2 atan t.
 * Whole quarter turns are taken off the angle and made exactly. Then t, the tangent of half the
 * rest, is below 1, and rounding it to 62 digits moves the angle by at most 1e-62.
 *
 * @param cos the cosine, times the radius
 * @param sin the sine, times the radius
 * @param radius their common denominator, which is positive
 */
record Rotation(BigInteger cos, BigInteger sin, BigInteger radius) {
  private static final MathContext TANGENT = new MathContext(62, RoundingMode.HALF_EVEN);
  private static final MathContext WORKING = new MathContext(70, RoundingMode.HALF_EVEN);

  /** Enough to leave the working digits of an angle as large as the largest double. */
  private static final MathContext REDUCING = new MathContext(400, RoundingMode.HALF_EVEN);

  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal QUARTER_TURN = BigDecimalMath.pi(REDUCING).multiply(HALF);

  static Rotation ofDegrees(BigFraction angle) {
    BigFraction turned = angle.divide(90);
    BigInteger quarters =
        turned.add(BigFraction.of(1, 2)).bigDecimalValue(0, RoundingMode.FLOOR).toBigInteger();
    BigDecimal rest = Numbers.toDigits(turned.subtract(quarters), WORKING.getPrecision());
    return of(quarters, rest.multiply(QUARTER_TURN));
  }

  static Rotation ofRadians(BigFraction angle) {
    if (Double.isInfinite(angle.doubleValue())) {
      throw new IllegalArgumentException("an angle in radians is beyond every double");
    }
    BigDecimal radians = Numbers.toDigits(angle, REDUCING.getPrecision());
    BigDecimal quarters = radians.divide(QUARTER_TURN, 0, RoundingMode.HALF_EVEN);
    return of(quarters.toBigInteger(), radians.subtract(quarters.multiply(QUARTER_TURN)));
  }

  private static Rotation of(BigInteger quarters, BigDecimal radians) {
    BigDecimal tangent =
        BigDecimalMath.tan(radians.multiply(HALF, WORKING), WORKING)
            .round(TANGENT)
            .stripTrailingZeros();
    BigInteger p = tangent.unscaledValue();
    BigInteger q = BigInteger.TEN.pow(tangent.scale());
    Rotation rotation =
        new Rotation(
            q.pow(2).subtract(p.pow(2)), p.multiply(q).shiftLeft(1), q.pow(2).add(p.pow(2)));
    for (int left = quarters.mod(BigInteger.valueOf(4)).intValue(); left > 0; left--) {
      rotation = new Rotation(rotation.sin.negate(), rotation.cos, rotation.radius);
    }
    return rotation;
  }
}
