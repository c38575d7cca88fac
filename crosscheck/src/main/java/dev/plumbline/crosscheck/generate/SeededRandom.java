package dev.plumbline.crosscheck.generate;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random choices that depend on the seed alone, and not on the JDK. */
final class SeededRandom {
  private final UniformRandomProvider source;

  SeededRandom(long seed) {
    source = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }

  /** Both ends included; {@code low} if there is nothing between them. */
  long between(long low, long high) {
    return high <= low ? low : source.nextLong(low, high + 1);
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
    return source.nextDouble();
  }

  double angle() {
    return 2 * Math.PI * share();
  }

  boolean oneIn(int times) {
    return source.nextInt(times) == 0;
  }

  int sign() {
    return oneIn(2) ? 1 : -1;
  }

  /** A vector with neither coordinate beyond {@code reach} in size. */
  LatticePoint offset(long reach) {
    return within(new LatticePoint(-reach, -reach), new LatticePoint(reach, reach));
  }

  /** A point of the box with these corners. */
  LatticePoint within(LatticePoint low, LatticePoint high) {
    return new LatticePoint(between(low.x(), high.x()), between(low.y(), high.y()));
  }

  <T> T pick(List<T> choices) {
    return choices.get(source.nextInt(choices.size()));
  }
}
