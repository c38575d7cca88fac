package dev.plumbline.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.plumbline.exact.number.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointTest {
  @Test
  void isEqualHoweverItWasWritten() {
    Point half = Point.of(0.5, -2);
    for (Point same :
        new Point[] {
          Point.of("0.50", "-2"),
          Point.of("-1/-2", "-0.2e1"),
          Point.of("0.5000000000000000000000000", "-2"),
          Point.of(new BigDecimal("0.5"), new BigDecimal("-2.000")),
          Point.of(BigFraction.of(-1, -2), BigFraction.of(2, -1))
        }) {
      assertThat(same).isEqualTo(half).hasSameHashCodeAs(half).hasToString("(0.5, -2)");
    }
    assertThat(Point.of(0.1, 0)).isNotEqualTo(Point.of("0.1", "0"));
    assertThat(Point.of("1/3", "-2/6")).hasToString("(1/3, -1/3)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1,5", "0/0", "1/0", "1/2/3", "NaN", "1e999999999", "1e-999999999"})
  void refusesWhatIsNoNumber(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Point.of(text, "0"));
  }

  @Test
  void refusesInfinityAndNan() {
    assertThatIllegalArgumentException().isThrownBy(() -> Point.of(Double.NaN, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Point.of(0, Double.NEGATIVE_INFINITY));
  }

  @Property(tries = 2000, seed = "1")
  void keepsEveryDouble(@ForAll long bits, @ForAll @IntRange(max = 0x7fe) int exponent) {
    double value = Double.longBitsToDouble((bits & 0x800fffffffffffffL) | (long) exponent << 52);
    Point point = Point.of(value, 1.0);
    assertThat(point).isEqualTo(Point.of(new BigDecimal(value), BigDecimal.ONE));
    assertThat(point.doubleX()).isEqualTo(value + 0.0);
  }

  @Property(tries = 2000, seed = "2")
  void roundsLikeTheJdksParser(
      @ForAll long digits, @ForAll @IntRange(min = -345, max = 310) int e) {
    for (String text : new String[] {digits + "e" + e, digits + "e" + e % 19}) {
      assertThat(Point.of("0", text).doubleY() + 0.0).isEqualTo(Double.parseDouble(text) + 0.0);
    }
  }

  @Property(tries = 3000, seed = "3")
  void keepsEveryDecimal(
      @ForAll long digits,
      @ForAll @IntRange(max = 63) int shift,
      @ForAll @IntRange(min = -2, max = 21) int scaleX,
      @ForAll @IntRange(min = -2, max = 21) int scaleY) {
    BigDecimal x = BigDecimal.valueOf(digits >> shift, scaleX);
    BigDecimal y = BigDecimal.valueOf(digits * 0x9E3779B97F4A7C15L >> shift, scaleY);
    assertThat(Point.of(x, y).x()).isEqualTo(Ratio.of(x).toFraction());
    assertThat(Point.of(x, y).y()).isEqualTo(Ratio.of(y).toFraction());
  }

  @Test
  void roundsTiesToEvenAtBothEndsOfTheRange() {
    assertThat(Point.of((1L << 53) + 1, 0).doubleX()).isEqualTo(0x1p53);
    assertThat(Point.of((1L << 53) + 3, 0).doubleX()).isEqualTo(0x1p53 + 4);
    assertThat(Ratio.of(1, 1).scaled(-1075).toDouble()).isZero();
    assertThat(Ratio.of(3, 1).scaled(-1075).toDouble()).isEqualTo(2 * Double.MIN_VALUE);
    BigInteger tie = BigInteger.ONE.shiftLeft(1024).subtract(BigInteger.ONE.shiftLeft(970));
    assertThat(new Ratio(tie, BigInteger.ONE).toDouble()).isInfinite();
    assertThat(new Ratio(tie.subtract(BigInteger.ONE), BigInteger.ONE).toDouble())
        .isEqualTo(Double.MAX_VALUE);
  }
}
