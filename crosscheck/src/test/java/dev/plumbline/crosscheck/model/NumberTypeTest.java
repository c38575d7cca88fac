package dev.plumbline.crosscheck.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class NumberTypeTest {
  /** The hair is too fine for a double, so rounding by way of one would make a tie of it. */
  @Property(seed = "1", tries = 500)
  void aHairBesideATieDecidesIt(@ForAll int bits) {
    float low = Float.intBitsToFloat(bits);
    float high = Math.nextUp(low);
    if (Float.isFinite(low) && Float.isFinite(high)) {
      BigFraction tie = exact(low).add(exact(high)).divide(2);
      BigFraction hair = Numbers.fraction(new BigDecimal("1e-200"));
      assertThat(NumberType.FLOAT.round(tie.subtract(hair))).isEqualTo(exact(low));
      assertThat(NumberType.FLOAT.round(tie.add(hair))).isEqualTo(exact(high));
      assertThat(NumberType.FLOAT.round(tie)).isEqualTo(exact(bits % 2 == 0 ? low : high));
    }
  }

  @Example
  void endsHalfAStepAboveTheLargestFloat() {
    BigFraction end = exact(Float.MAX_VALUE).add(exact(Math.ulp(Float.MAX_VALUE) / 2));
    assertThat(NumberType.FLOAT.round(end.subtract(1))).isEqualTo(exact(Float.MAX_VALUE));
    assertThatIllegalArgumentException().isThrownBy(() -> NumberType.FLOAT.round(end));
  }

  private static BigFraction exact(float value) {
    return Numbers.fraction(new BigDecimal(value));
  }
}
