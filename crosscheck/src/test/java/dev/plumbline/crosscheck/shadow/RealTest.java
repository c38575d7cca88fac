package dev.plumbline.crosscheck.shadow;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.exact.Point;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealTest {
  private static final MathContext DIGITS = new MathContext(230);

  private static Real apply(Step step, Real a, Real b) {
    return new RealFunctions().apply(step, a, b).orElseThrow();
  }

  @Test
  void arithmeticIsThatOfFractions() {
    Random random = new Random(1);
    for (int chain = 0; chain < 200; chain++) {
      Real real = Real.ONE;
      BigFraction fraction = BigFraction.ONE;
      for (int i = 0; i < 12; i++) {
        double number =
            random.nextBoolean()
                ? random.nextInt(1, 30)
                : Math.scalb(random.nextGaussian(), random.nextInt(-70, 70));
        int step = random.nextInt(3);
        BigFraction other = BigFraction.from(number).divide(7);
        Real operand = Real.of(number).over(Real.of(7));
        real =
            step == 0 ? real.minus(operand) : step == 1 ? real.times(operand) : real.over(operand);
        fraction =
            step == 0
                ? fraction.subtract(other)
                : step == 1 ? fraction.multiply(other) : fraction.divide(other);
        assertThat(real.toFraction()).isEqualByComparingTo(fraction);
        assertThat(real.top().gcd(real.bottom())).isOne();
        assertThat(real.toDouble()).isEqualTo(Point.of(fraction, fraction).doubleX());
        assertThat(real.floor().toFraction())
            .isEqualByComparingTo(
                Numbers.fraction(fraction.bigDecimalValue(0, RoundingMode.FLOOR)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 0.001, 0.3, -0.75, 0.999})
  void rootsAndAnglesAreWithinTheirBoundsOfAnotherLibrarys(double number) {
    BigDecimal x = new BigDecimal(number);
    Map<Step, BigDecimal> expected =
        Map.of(
            Step.SIN,
            BigDecimalMath.sin(x, DIGITS),
            Step.COS,
            BigDecimalMath.cos(x, DIGITS),
            Step.TAN,
            BigDecimalMath.tan(x, DIGITS),
            Step.ASIN,
            BigDecimalMath.asin(x, DIGITS),
            Step.ACOS,
            BigDecimalMath.acos(x, DIGITS),
            Step.ATAN2,
            BigDecimalMath.atan2(x, BigDecimal.valueOf(-3), DIGITS),
            Step.HYPOT,
            x.pow(2).add(BigDecimal.valueOf(9)).sqrt(DIGITS));
    expected.forEach(
        (step, value) -> {
          Real found = apply(step, Real.of(number), Real.of(-3));
          assertThat(found.noise()).as("%s", step).isLessThan(-640);
          assertThat(found.toFraction().subtract(Numbers.fraction(value)).abs())
              .as("%s", step)
              .isLessThan(BigFraction.of(2).pow((int) Math.ceil(found.noise())));
        });
  }

  @Test
  void equalQuantitiesComeOutEqual() {
    assertThat(
            apply(Step.ATAN2, Real.of(1), Real.of(3))
                .minus(apply(Step.ATAN2, Real.of(5), Real.of(15))))
        .isEqualTo(Real.ZERO);
    assertThat(apply(Step.HYPOT, Real.of(3), Real.of(4))).isEqualTo(Real.of(5));
    Real root = apply(Step.SQRT, Real.of(2), Real.ZERO);
    Real tooClose = root.times(root).minus(Real.of(2));
    assertThat(tooClose.signum()).isZero();
    assertThat(tooClose.isExact()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "1e-9, 1e-9",
    "-0.999999999, 1e-9",
    "1.000000001, 1e-9",
    "3.141592652589793, 1e-9",
    "2.220446049250313e-16, 2.22e-16",
    "1e12, 1e12",
    "3.141592653589793, 0",
    "0.3333333333333333, 0",
    "180, 0",
    "19, 0",
    "10000, 10000",
    "20000.001, 0.001",
    "0.1, 0.1",
    "1.2345, 0.234"
  })
  void aToleranceIsFoundInAFoldedConstant(double literal, double size) {
    assertThat(Constant.of(Real.of(literal)).size()).isEqualTo(size);
  }

  @Test
  void theFloorOfARootChangesExactlyAtASquare() {
    Random random = new Random(1);
    for (int bits = 2; bits < 1500; bits++) {
      for (BigInteger root :
          List.of(BigInteger.ONE.shiftLeft(bits), new BigInteger(bits, random).setBit(bits))) {
        BigInteger square = root.pow(2);
        assertThat(RealFunctions.floorOfRoot(square)).isEqualTo(root);
        assertThat(RealFunctions.floorOfRoot(square.subtract(BigInteger.ONE)))
            .isEqualTo(root.subtract(BigInteger.ONE));
      }
    }
  }
}
