package dev.plumbline.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The plain methods' own adding and rounding, on ties and where the fraction is long. */
class PlainValueTest {
  private static final BigFraction ZERO = BigFraction.ZERO;

  /**
   * A rectangle of height 1 with this area, in slices so awkward that the sum of their areas is
   * bounded, and not formed.
   */
  private static ExactValue sliced(BigFraction area, Method method) {
    List<Shape> slices = new ArrayList<>();
    BigFraction left = ZERO;
    for (int i = 40; i > 0; i--) {
      BigFraction right =
          i == 1 ? area : area.divide(BigInteger.valueOf(i).pow(20).add(BigInteger.ONE));
      slices.add(
          Shape.polygon(
              Point.of(left, ZERO),
              Point.of(right, ZERO),
              Point.of(right, BigFraction.ONE),
              Point.of(left, BigFraction.ONE)));
      left = right;
    }
    ExactValue value = Overlay.of(slices).withMethod(method).union();
    assertThatThrownBy(() -> value.toFraction(700)).hasMessageContaining("too long");
    return value;
  }

  @ParameterizedTest
  @EnumSource(names = {"STRIPES", "SWEEP"})
  void roundsOnAndBesideATie(Method method) {
    BigFraction eighth = BigFraction.of(1, 8);
    assertThat(sliced(eighth, method).toDigits(2)).hasToString("0.12");
    assertThat(sliced(eighth, method).toDecimals(2)).hasToString("0.12");
    assertThat(sliced(eighth, method).toDigits(20)).hasToString("0.125");
    assertThat(sliced(eighth, method).compareTo(eighth)).isZero();
    assertThat(sliced(BigFraction.of(135, 1000), method).toDigits(2)).hasToString("0.14");
    for (int exponent : new int[] {-60, -1500}) {
      BigFraction hair = Samples.powerOfTen(exponent);
      assertThat(sliced(eighth.add(hair), method).toDigits(2)).hasToString("0.13");
      assertThat(sliced(BigFraction.ONE.subtract(hair), method).toDigits(5)).hasToString("1.0000");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STRIPES", "SWEEP"})
  void findsTheNearestDoubleOnAndBesideATie(Method method) {
    BigFraction tie = BigFraction.ONE.add(BigFraction.of(1, 2).pow(53));
    assertThat(sliced(tie, method).toDouble()).isEqualTo(1.0);
    assertThat(sliced(tie.add(Samples.powerOfTen(-90)), method).toDouble())
        .isEqualTo(Math.nextUp(1.0));
    assertThat(sliced(Samples.powerOfTen(400), method).toDouble()).isInfinite();
  }

  @ParameterizedTest
  @EnumSource(names = {"STRIPES", "SWEEP"})
  void addsRootsToAnyLength(Method method) {
    ExactValue length = Overlay.of(Shape.triangle(0, 0, 1, 0, 0, 1)).withMethod(method).perimeter();
    BigDecimal root = BigDecimal.valueOf(2).sqrt(new MathContext(1000));
    assertThat(length.toDigits(1000)).isEqualTo(root.add(BigDecimal.valueOf(2)));
    assertThatThrownBy(() -> length.toFraction(10)).hasMessageContaining("irrational");
    Shape rational = Shape.triangle("0", "0", "0.0375", "0", "0", "0.05");
    assertThat(Overlay.of(rational).withMethod(method).perimeter().toDigits(1)).hasToString("0.2");
  }

  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  /** Scales reach from below the least double to beyond the greatest. */
  @Property(tries = 150, seed = "1")
  void everyReadingIsThatOfTheTunedMethod(@ForAll("randoms") Random random) {
    BigFraction unit = BigFraction.of(2).pow(random.nextInt(1100) - 560);
    List<Shape> shapes =
        Samples.map(
            Samples.triangles(random, 2 + random.nextInt(4)),
            p -> Point.of(p.x().multiply(unit), p.y().multiply(unit)));
    shapes.add(Shape.triangle(ZERO, ZERO, unit, ZERO, ZERO, unit));
    List<Function<Overlay, ExactValue>> operations =
        List.of(Overlay::union, Overlay::perimeter, Overlay::depth);
    Function<Overlay, ExactValue> operation = operations.get(random.nextInt(3));
    ExactValue tuned = operation.apply(Overlay.of(shapes));
    ExactValue plain = operation.apply(Overlay.of(shapes).withMethod(Method.SWEEP));
    int digits = 1 + random.nextInt(70);
    assertThat(plain.toDigits(digits)).isEqualTo(tuned.toDigits(digits));
    assertThat(plain.toDecimals(digits)).isEqualTo(tuned.toDecimals(digits));
    assertThat(plain.toDouble()).isEqualTo(tuned.toDouble());
  }
}
