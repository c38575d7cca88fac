package dev.plumbline.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.exact.number.Ratio;
import dev.plumbline.exact.number.Sum;
import dev.plumbline.exact.number.Term;
import dev.plumbline.exact.number.Terms;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactValueTest {
  /** The value as a sum that no enclosure hits: it has a third added and taken off again. */
  private static ExactValue value(Ratio exact) {
    Ratio third = Ratio.of(1, 3);
    return new ExactValue(
        Sum.of(Terms.of(List.of(Term.of(exact.add(third)), Term.of(third.negate())))));
  }

  private static ExactValue value(String decimal) {
    return value(Ratio.of(new BigDecimal(decimal)));
  }

  @ParameterizedTest
  @CsvSource({
    "15, 20, 15",
    "1500, 20, 1500",
    "1500, 2, 1.5E+3",
    "0, 20, 0",
    "0.125, 2, 0.12",
    "0.135, 2, 0.14",
    "0.125000000000000000000000000000000000000000000000000000000000000001, 2, 0.13",
    "15.00000000000000000000000000000000000000000000000000001, 5, 15.000",
    "0.99999999999999999999999999999999999999999999999999999, 5, 1.0000",
    "9.5, 1, 1E+1",
    "1.4e401, 20, 1.4E+401",
    "1.4e-900, 20, 1.4E-900"
  })
  void roundsToDigits(String exact, int digits, String expected) {
    assertThat(value(exact).toDigits(digits)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "15, 2, 15.00",
    "0, 1, 0.0",
    "2.5, 0, 2",
    "3.5, 0, 4",
    "0.005, 2, 0.00",
    "1e-99, 1, 0.0"
  })
  void roundsToDecimals(String exact, int decimals, String expected) {
    assertThat(value(exact).toDecimals(decimals).toPlainString()).isEqualTo(expected);
  }

  @Test
  void refusesImpossiblePrecisions() {
    assertThatIllegalArgumentException().isThrownBy(() -> value("1").toDigits(0));
    assertThatIllegalArgumentException().isThrownBy(() -> value("1").toDecimals(-1));
  }

  @Test
  void findsTheNearestDoubleOnAndBesideATie() {
    Ratio tie = Ratio.ONE.add(Ratio.ONE.scaled(-53));
    assertThat(value(tie).toDouble()).isEqualTo(1.0);
    assertThat(value(tie.add(Ratio.ONE.scaled(-2000))).toDouble()).isEqualTo(Math.nextUp(1.0));
    assertThat(value("1e400").toDouble()).isInfinite();
  }

  @Test
  void comparesExactly() {
    BigFraction seventh = BigFraction.of(1, 7);
    BigFraction hair = Samples.powerOfTen(-500);
    ExactValue value = value(Ratio.of(seventh));
    assertThat(value.compareTo(seventh)).isZero();
    assertThat(value.compareTo(seventh.add(hair))).isEqualTo(-1);
    assertThat(value.compareTo(seventh.subtract(hair))).isEqualTo(1);
    assertThat(value.compareTo(BigFraction.of(1, -7))).isEqualTo(1);
  }

  @Test
  void aRationalPerimeterEndsOnATie() {
    ExactValue length =
        Overlay.of(Shape.triangle("0", "0", "0.0375", "0", "0", "0.05")).perimeter();
    assertThat(length.toFraction()).isEqualTo(BigFraction.of(15, 100));
    assertThat(length.toDigits(1)).hasToString("0.2");
  }

  @Test
  void anIrrationalPerimeterHasDigitsButNoFraction() {
    ExactValue length = Overlay.of(Shape.triangle(0, 0, 1, 0, 0, 1)).perimeter();
    BigDecimal root = BigDecimal.valueOf(2).sqrt(new MathContext(1000));
    assertThat(length.toDigits(1000)).isEqualTo(root.add(BigDecimal.valueOf(2)));
    assertThatThrownBy(length::toFraction).hasMessageContaining("irrational");
    assertThatThrownBy(() -> length.toFraction(10)).hasMessageContaining("irrational");
  }

  @Test
  void givesUpOnAFractionThatIsTooLong() {
    List<Term> harmonic = new ArrayList<>();
    for (int n = 1; n <= 100; n++) {
      harmonic.add(Term.of(Ratio.of(1, n)));
    }
    ExactValue sum = new ExactValue(Sum.of(Terms.of(harmonic)));
    assertThatThrownBy(() -> sum.toFraction(30))
        .hasMessage("the fraction is too long: its terms have over 30 digits of denominators");
    assertThat(sum.toFraction(300).getDenominator())
        .hasToString("2788815009188499086581352357412492142272");
  }

  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  @Property(tries = 300, seed = "1")
  void digitsAreThoseOfTheFraction(@ForAll("randoms") Random random) {
    List<Shape> shapes = Samples.triangles(random, 4);
    BigFraction exact = Overlay.of(shapes).withMethod(Method.SWEEP).union().toFraction();
    MathContext context = new MathContext(1 + random.nextInt(80), RoundingMode.HALF_EVEN);
    assertThat(Overlay.of(shapes).union().toDigits(context.getPrecision()))
        .isEqualByComparingTo(
            new BigDecimal(exact.getNumerator())
                .divide(new BigDecimal(exact.getDenominator()), context));
  }
}
