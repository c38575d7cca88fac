package dev.plumbline.exact.number;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.Samples;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** The pieces of the tuned method's sums, where their error bounds are tightest. */
class SummingTest {
  @Provide
  Arbitrary<Random> randoms() {
    return Samples.randoms();
  }

  /** Coarse units make the error bound tight: a unit too few would show. */
  @Property(tries = 2000, seed = "2")
  void theFixedPointErrorBoundHolds(@ForAll("randoms") Random random) {
    boolean roots = random.nextBoolean();
    long scale = 1L << random.nextInt(62);
    Ratio factor = Ratio.of(random.nextLong() % scale, 1 + random.nextInt(8));
    long d = 2 + random.nextLong(scale);
    long e = 2 + random.nextLong(scale);
    List<Ratio> share = List.of(Ratio.of(d - random.nextLong(d / 2), d), Ratio.of(-1, e));
    int unit = random.nextInt(100) - 90;
    FixedPointTotal total = new FixedPointTotal(unit, roots);
    total.accept(new Term(roots ? factor.multiply(factor) : factor, share));
    Ratio signed = roots && factor.signum() < 0 ? factor.negate() : factor;
    BigFraction exact = signed.multiply(share.get(0).add(share.get(1))).scaled(-unit).toFraction();
    assertThat(exact.subtract(total.units()).abs())
        .isLessThanOrEqualTo(BigFraction.of(total.error()));
  }

  @Property(tries = 5000, seed = "4")
  void longDivisionKeepsItsErrorBound(@ForAll("randoms") Random random) {
    BigInteger power = BigInteger.ONE.shiftLeft(random.nextInt(93));
    BigInteger[] denominators = {
      power,
      power.shiftLeft(1).subtract(BigInteger.ONE),
      power.add(new BigInteger(93, random).mod(power))
    };
    BigInteger d = denominators[random.nextInt(3)];
    BigInteger[] numerators = {
      d, d.subtract(BigInteger.ONE), BigInteger.ONE, new BigInteger(99, random).mod(d)
    };
    Ratio part = new Ratio(numerators[random.nextInt(4)], random.nextBoolean() ? d : d.negate());
    int digits = 1 + random.nextInt(8);
    BinaryFraction sum = new BinaryFraction(digits);
    int error = sum.add(part);
    assertThat(BinaryFraction.takes(part)).isTrue();
    assertThat(part.scaled(32 * digits).toFraction().subtract(sum.units()).abs())
        .isLessThanOrEqualTo(BigFraction.of(error));
  }

  @Property(tries = 300, seed = "3")
  void rootsAreExactBesidePerfectSquares(@ForAll("randoms") Random random) {
    BigInteger root = new BigInteger(1 + random.nextInt(600), random).add(BigInteger.ONE);
    if (random.nextBoolean()) {
      root =
          BigInteger.TEN
              .pow(random.nextInt(60))
              .multiply(BigInteger.valueOf(1 + random.nextInt(9)));
    }
    for (int offset = -1; offset <= 5; offset++) {
      BigInteger n = root.pow(2).add(BigInteger.valueOf(offset));
      assertThat(SquareRoot.floor(n)).isEqualTo(n.sqrt());
    }
  }
}
