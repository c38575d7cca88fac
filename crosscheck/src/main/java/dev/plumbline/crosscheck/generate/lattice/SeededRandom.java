package dev.plumbline.crosscheck.generate.lattice;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random choices that depend on the seed alone, and not on the JDK. */
public final class SeededRandom {
  private final UniformRandomProvider source;

  public SeededRandom(long seed) {
    source = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
  }

  /** Both ends included; {@code low} if there is nothing between them. */
  public long between(long low, long high) {
    return high <= low ? low : source.nextLong(low, high + 1);
  }

  /** Both ends included; {@code low} if there is nothing between them. */
  public int between(int low, int high) {
    return (int) between((long) low, (long) high);
  }

  /** From 1 to {@code most}, with every order of magnitude about as likely. */
  public long magnitude(long most) {
    int bits = between(1, Long.SIZE - Long.numberOfLeadingZeros(most));
    return between(1L << (bits - 1), Math.min(most, (1L << bits) - 1));
  }

  /** From 0 up to 1. */
  public double share() {
    return source.nextDouble();
  }

  public double angle() {
    return 2 * Math.PI * share();
  }

  public boolean oneIn(int times) {
    return source.nextInt(times) == 0;
  }

  public int sign() {
    return oneIn(2) ? 1 : -1;
  }

  /** A vector with neither coordinate beyond {@code reach} in size. */
  public LatticePoint offset(long reach) {
    return within(new LatticePoint(-reach, -reach), new LatticePoint(reach, reach));
  }

  /** A point of the box with these corners. */
  public LatticePoint within(LatticePoint low, LatticePoint high) {
    return new LatticePoint(between(low.x(), high.x()), between(low.y(), high.y()));
  }

  public <T> T pick(List<T> choices) {
    return choices.get(source.nextInt(choices.size()));
  }
}
