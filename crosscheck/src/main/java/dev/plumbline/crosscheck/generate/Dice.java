package dev.plumbline.crosscheck.generate;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random choices that depend on the seed alone, and not on the JDK. */
final class Dice {
  private final UniformRandomProvider random;

  Dice(long seed) {
    random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }

  /** Both ends included; {@code low} if there is nothing between them. */
  long between(long low, long high) {
    return high <= low ? low : random.nextLong(low, high + 1);
  }

  /** Both ends included; {@code low} if there is nothing between them. */
  int between(int low, int high) {
    return (int) between((long) low, (long) high);
  }

  /** From 1 to {@code most}, with every order of magnitude about as likely. */
  long magnitude(long most) {
    int bits = between(1, Long.SIZE - Long.numberOfLeadingZeros(most));
    return between(1L << (bits - 1), Math.min(most, (1L << bits) - 1));
  }

  /** From 0 up to 1. */
  double share() {
    return random.nextDouble();
  }

  double angle() {
    return 2 * Math.PI * share();
  }

  boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  int sign() {
    return oneIn(2) ? 1 : -1;
  }

  /** A vector with neither coordinate beyond {@code reach} in size. */
  Dot offset(long reach) {
    return within(new Dot(-reach, -reach), new Dot(reach, reach));
  }

  /** A dot of the box with these corners. */
  Dot within(Dot low, Dot high) {
    return new Dot(between(low.x(), high.x()), between(low.y(), high.y()));
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
