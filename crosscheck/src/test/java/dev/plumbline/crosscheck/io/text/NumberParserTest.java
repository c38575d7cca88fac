package dev.plumbline.crosscheck.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.exact.Point;
import java.math.BigDecimal;
import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
  @ParameterizedTest
  @CsvSource({
    "+1, 1",
    "1., 1",
    ".5, 1/2",
    "-.5e-1, -1/20",
    "1E3, 1000",
    "\u22122e\u22121, -1/5",
    "010, 10",
    "-0, 0",
    "0x1.8p1, 3",
    "-0X.8P-1, -1/4",
    "0x1e, 30",
    "2/-6, -1/3",
    "0.5/0x2, 1/4"
  })
  void readsEverySpelling(String text, String fraction) {
    assertThat(Numbers.quotient(NumberParser.parse(text))).isEqualTo(fraction);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "e5",
        "1e",
        "1e+",
        "+-1",
        "1.2.3",
        "1,5",
        "1 5",
        "1_000",
        "1f",
        "0x",
        "0xp1",
        "NaN",
        "Infinity",
        "1/0",
        "0/0",
        "1/",
        "1/2/3",
        "\u0661"
      })
  void refusesAllElse(String text) {
    assertThatThrownBy(() -> NumberParser.parse(text)).isInstanceOf(Refusal.class);
  }

  @Property(seed = "1", tries = 300)
  void agreesWithBigDecimalOnBothSidesOfALong(
      @ForAll @NumericChars @StringLength(min = 1, max = 22) String whole,
      @ForAll @NumericChars @StringLength(max = 22) String places,
      @ForAll @IntRange(min = -30, max = 30) int exponent) {
    String text = "-" + whole + "." + places + "e" + exponent;
    assertThat(NumberParser.parse(text)).isEqualTo(Numbers.fraction(new BigDecimal(text)));
    BigDecimal integer = new BigDecimal(new BigInteger(whole));
    assertThat(CaseReader.parse("1 0 0 0 1 " + whole + " -" + whole).points())
        .endsWith(Point.of(integer, integer.negate()));
  }

  @Property(seed = "2", tries = 200)
  void readsTheHexFormOfAnyDouble(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52));
    assertThat(NumberParser.parse(Double.toHexString(value)))
        .isEqualByComparingTo(Numbers.fraction(new BigDecimal(value)));
  }
}
