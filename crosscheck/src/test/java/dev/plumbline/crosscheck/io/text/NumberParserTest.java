package dev.plumbline.crosscheck.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.exact.Point;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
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

  @Test
  void theQuickWayReadsADecimalAsTheGeneralOneDoesOrNotAtAll() {
    Random random = new Random(1);
    String alphabet = "01234567890123456789012345678999..-e/#\u00e9";
    int taken = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder word = new StringBuilder();
      random
          .ints(1 + random.nextInt(22), 0, alphabet.length())
          .forEach(c -> word.append(alphabet.charAt(c)));
      byte[] line = (word + (random.nextBoolean() ? "" : "\t7")).getBytes(StandardCharsets.UTF_8);
      Number quick = NumberParser.shortDecimal(line, 0);
      if (quick != null) {
        taken++;
        assertThat(quick).as("%s", word).isEqualTo(NumberParser.value(word.toString()));
      }
    }
    assertThat(taken).isGreaterThan(1000);
  }
}
