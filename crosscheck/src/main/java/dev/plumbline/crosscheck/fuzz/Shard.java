package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.model.Refusal;

/**
 * One of several machines' share of a campaign: the cases numbered k, k + n, k + 2n and so on.
 *
 * @param k from 1 to n
 * @param n how many shards there are
 */
public record Shard(long k, long n) {
  /** All of a campaign. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Refuses a k that is not between 1 and n. */
  public Shard {
    if (k < 1 || k > n) {
      throw new Refusal("--shard " + k + "/" + n + " does not exist: K counts from 1 to N");
    }
  }

  /** Whether the case with this number, which counts from 1, is this shard's. */
  boolean owns(long number) {
    return Math.floorMod(number - k, n) == 0;
  }

  /** The number of this shard's first case after the given one. */
  long after(long number) {
    return number + 1 + Math.floorMod(k - number - 1, n);
  }

  @Override
  public String toString() {
    return k + "/" + n;
  }
}
