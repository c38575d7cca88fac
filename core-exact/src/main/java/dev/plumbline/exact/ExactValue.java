package dev.plumbline.exact;

import dev.plumbline.exact.number.Digits;
import dev.plumbline.exact.number.Quantity;
import dev.plumbline.exact.number.Ratio;
import dev.plumbline.exact.plain.PlainValue;
import java.math.BigDecimal;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An area, a length or a ratio, known exactly. Every digit that it gives is correctly rounded, ties
 * to even.
 *
 * <p>The fraction for the area of a thousand triangles has tens of thousands of digits, and a
 * perimeter is usually irrational. So a value is held between two close bounds, which are narrowed
 * only if a question needs it. Up to about 25 digits are ready at once. Asking for more, for the
 * fraction, or about an exact tie may measure the shapes again.
 */
public final class ExactValue {
  private static final int DEFAULT_DIGITS = 20;

  private final Arithmetic value;

  ExactValue(Quantity quantity) {
    value = new Tuned(quantity, new Digits(quantity));
  }

  ExactValue(PlainValue plain) {
    value = new Plain(plain);
  }

  /**
   * Returns the value rounded to a number of significant digits. Trailing zeros are kept, unless
   * the result is the exact value: 15 is {@code 15}, and a hair above it is {@code 15.000}.
   *
   * @throws IllegalArgumentException if {@code digits} is less than 1
   */
  public BigDecimal toDigits(int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("digits must be at least 1, not " + digits);
    }
    BigDecimal rounded = value.toDigits(digits);
    if (value.compare(Ratio.of(rounded)) != 0) {
      return rounded;
    }
    BigDecimal bare = rounded.stripTrailingZeros();
    return bare.scale() < 0 && rounded.scale() >= 0 ? bare.setScale(0) : bare;
  }

  /**
   * Returns the value rounded to a number of places after the point, trailing zeros included.
   *
   * @throws IllegalArgumentException if {@code decimals} is negative
   */
  public BigDecimal toDecimals(int decimals) {
    if (decimals < 0) {
      throw new IllegalArgumentException("decimals must be at least 0, not " + decimals);
    }
    return value.toDecimals(decimals);
  }

  /** Returns the nearest double; infinity if the value is beyond every double. */
  public double toDouble() {
    return value.toDouble();
  }

  /**
   * Returns the value as a fraction in lowest terms. The time grows with the square of its length;
   * see {@link #toFraction(int)}.
   *
   * @throws ArithmeticException if the value is irrational, as most perimeters are
   */
  public BigFraction toFraction() {
    return value
        .fraction()
        .orElseThrow(
            () -> new ArithmeticException("the value is irrational, so it has no fraction"));
  }

  private static BigFraction withPositiveDenominator(BigFraction value) {
    return value.getDenominator().signum() > 0
        ? value
        : BigFraction.of(value.getNumerator().negate(), value.getDenominator().negate());
  }

  /**
   * Returns the value as a fraction in lowest terms, or gives up quickly if that would be too much
   * work.
   *
   * @param digits how many digits the distinct denominators of the value's parts may have in all.
   *     An area's own denominator is no longer than that, and may be much shorter.
   * @throws ArithmeticException if they have more, or if the value is irrational
   */
  public BigFraction toFraction(int digits) {
    if (!value.isAffordable(digits * 3322L / 1000)) {
      throw new ArithmeticException(
          "the fraction is too long: its terms have over " + digits + " digits of denominators");
    }
    return toFraction();
  }

  /** Returns -1, 0 or 1 as this value is less than, equal to or greater than a rational. */
  public int compareTo(BigFraction other) {
    return value.compare(Ratio.of(other));
  }

  /** Returns 0 if the value is zero, and 1 otherwise: no measure is negative. */
  public int signum() {
    return value.compare(Ratio.ZERO);
  }

  /** Returns the value to 20 significant digits. */
  @Override
  public String toString() {
    return toDigits(DEFAULT_DIGITS).toString();
  }

  /** The tuned method and the plain ones each add and round in their own way. */
  private sealed interface Arithmetic {
    BigDecimal toDigits(int digits);

    BigDecimal toDecimals(int decimals);

    double toDouble();

    int compare(Ratio other);

    Optional<BigFraction> fraction();

    boolean isAffordable(long bits);
  }

  private record Tuned(Quantity quantity, Digits digits) implements Arithmetic {
    @Override
    public BigDecimal toDigits(int count) {
      return digits.toDigits(count);
    }

    @Override
    public BigDecimal toDecimals(int decimals) {
      return digits.toDecimals(decimals);
    }

    @Override
    public double toDouble() {
      return digits.toDouble();
    }

    @Override
    public int compare(Ratio other) {
      return digits.compare(other);
    }

    @Override
    public Optional<BigFraction> fraction() {
      return quantity.exact().map(Ratio::toFraction);
    }

    @Override
    public boolean isAffordable(long bits) {
      return quantity.isAffordable(bits);
    }
  }

  private record Plain(PlainValue plain) implements Arithmetic {
    @Override
    public BigDecimal toDigits(int digits) {
      return plain.toDigits(digits);
    }

    @Override
    public BigDecimal toDecimals(int decimals) {
      return plain.toDecimals(decimals);
    }

    @Override
    public double toDouble() {
      return plain.evaluate(DEFAULT_DIGITS, BigFraction::doubleValue);
    }

    @Override
    public int compare(Ratio other) {
      return plain.compareTo(other.toFraction());
    }

    @Override
    public Optional<BigFraction> fraction() {
      return plain.fraction().map(ExactValue::withPositiveDenominator);
    }

    @Override
    public boolean isAffordable(long bits) {
      return plain.isAffordable(bits);
    }
  }
}
