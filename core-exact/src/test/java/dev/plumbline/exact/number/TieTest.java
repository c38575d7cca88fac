package dev.plumbline.exact.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values that sit exactly on a step of a rounding, or a hair beside one. */
class TieTest {
  private static final BigInteger LARGE = BigInteger.TEN.pow(40);

  private int passes;

  private Sum sum(List<Ratio> parts) {
    Terms terms = Terms.of(parts.stream().map(Term::of).toList());
    return Sum.of(
        new Terms() {
          @Override
          public <S extends Consumer<Term>> List<S> addTo(Supplier<S> sinks) {
            passes++;
            return terms.addTo(sinks);
          }

          @Override
          public int magnitude() {
            return 0;
          }
        });
  }

  /** Thousands of fractions whose common denominator has 100,000 digits and more. */
  private static List<Ratio> fractions(long times, long over) {
    return new ArrayList<>(
        LongStream.range(0, 4000)
            .mapToObj(i -> new Ratio(LARGE, LARGE.add(BigInteger.valueOf(30 * i + 7))))
            .map(fraction -> fraction.multiply(Ratio.of(times, over)))
            .toList());
  }

  @Test
  void aTieOfTwoSumsTakesOneMorePassOfEach() {
    Digits digits = new Digits(new Quotient(sum(fractions(25, 10)), sum(fractions(1, 1))));
    assertThat(digits.toDigits(1)).hasToString("2");
    assertThat(digits.compare(Ratio.of(5, 2))).isZero();
    assertThat(digits.toDecimals(300)).isEqualByComparingTo("2.5");
    assertThat(passes).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "-1, 2"})
  void aHairBesideATieIsNoTie(int sign, String rounded) {
    List<Ratio> dividend = fractions(25, 10);
    dividend.add(Ratio.of(sign, 3).scaled(-5000));
    Digits digits = new Digits(new Quotient(sum(dividend), sum(fractions(1, 1))));
    assertThat(digits.toDigits(1)).hasToString(rounded);
    assertThat(digits.compare(Ratio.of(5, 2))).isEqualTo(sign);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 1.0000000000000004"})
  void aTieOfDoublesGoesToTheEvenOne(int halfUlps, double nearest) {
    Ratio rest = Ratio.of(2, 3).add(Ratio.of(halfUlps, 1).scaled(-53));
    assertThat(new Digits(sum(List.of(Ratio.of(1, 3), rest))).toDouble()).isEqualTo(nearest);
  }

  @Test
  void aTieWhoseDenominatorsDoNotCancelIsStillFound() {
    Digits digits = new Digits(new Quotient(sum(fractions(7, 21)), sum(pairs())));
    assertThat(digits.compare(Ratio.of(1, 3))).isZero();
  }

  /** The same total as {@code fractions(1, 1)}, in pairs that are added already. */
  private static List<Ratio> pairs() {
    List<Ratio> single = fractions(1, 1);
    return IntStream.range(0, single.size() / 2)
        .mapToObj(i -> single.get(2 * i).add(single.get(2 * i + 1)))
        .toList();
  }
}
