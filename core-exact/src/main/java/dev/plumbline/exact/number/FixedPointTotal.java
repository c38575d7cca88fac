package dev.plumbline.exact.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A running total in units of a power of two, with a bound on its error. Integers only. */
final class FixedPointTotal implements Consumer<Term> {
  /** Input in decimals or doubles has few denominators, and each is divided by once. */
  private static final int MOST_GROUPS = 8;

  private final int unit;
  private final boolean roots;
  private final List<Group> groups = new ArrayList<>();
  private BigInteger units = BigInteger.ZERO;
  private long error;

  /** So many units: the numerator times 2^exponent, over the denominator. */
  private static final class Group {
    final BigInteger denominator;
    final int exponent;
    BigInteger numerator = BigInteger.ZERO;

    Group(BigInteger denominator, int exponent) {
      this.denominator = denominator;
      this.exponent = exponent;
    }
  }

  /** Starts at zero, in units of 2^unit. */
  FixedPointTotal(int unit, boolean roots) {
    this.unit = unit;
    this.roots = roots;
  }

  /**
   * The share is taken to so many bits that the factor times its last bit is under one unit. So an
   * error of one bit there costs less than a unit. So does each later step that drops a remainder,
   * and so does a root rounded down to whole units, as the share is at most 1.
   */
  @Override
  public void accept(Term term) {
    Ratio factor =
        roots
            ? new Ratio(
                SquareRoot.floor(term.factor().scaled(-2 * unit).truncate()), BigInteger.ONE)
            : term.factor();
    int toUnits = roots ? 0 : -unit;
    int digits = Math.max(0, factor.magnitude() + toUnits) / BinaryFraction.DIGIT_BITS + 1;
    int bits = digits * BinaryFraction.DIGIT_BITS;
    BinaryFraction shortParts = new BinaryFraction(digits);
    BigInteger longParts = BigInteger.ZERO;
    for (Ratio part : term.share()) {
      if (BinaryFraction.takes(part)) {
        error += shortParts.add(part);
      } else {
        longParts = longParts.add(divide(part.numerator().shiftLeft(bits), part.denominator()));
      }
    }
    BigInteger share = shortParts.units().add(longParts);
    Group group = group(factor.denominator(), toUnits - bits);
    group.numerator = group.numerator.add(factor.numerator().multiply(share));
    error += roots ? 1 : 0;
  }

  private Group group(BigInteger denominator, int exponent) {
    for (int i = 0; i < groups.size(); i++) {
      if (groups.get(i).exponent == exponent && groups.get(i).denominator.equals(denominator)) {
        return groups.get(i);
      }
    }
    if (groups.size() == MOST_GROUPS) {
      settle();
    }
    groups.add(new Group(denominator, exponent));
    return groups.get(groups.size() - 1);
  }

  private void settle() {
    for (Group group : groups) {
      BigInteger scaled =
          group.exponent >= 0
              ? group.numerator.shiftLeft(group.exponent)
              : shiftRight(group.numerator, -group.exponent);
      units = units.add(divide(scaled, group.denominator));
    }
    groups.clear();
  }

  /** Divides, and counts an error only where there is one: a total without any is exact. */
  private BigInteger divide(BigInteger dividend, BigInteger divisor) {
    int twos = divisor.getLowestSetBit();
    if (twos == divisor.bitLength() - 1) {
      return shiftRight(dividend, twos);
    }
    BigInteger[] split = dividend.divideAndRemainder(divisor);
    error += split[1].signum() != 0 ? 1 : 0;
    return split[0];
  }

  private BigInteger shiftRight(BigInteger value, int bits) {
    error += value.signum() != 0 && value.getLowestSetBit() < bits ? 1 : 0;
    return value.shiftRight(bits);
  }

  BigInteger units() {
    settle();
    return units;
  }

  /** The true total differs from {@link #units} by at most this many units. */
  long error() {
    settle();
    return error;
  }
}
