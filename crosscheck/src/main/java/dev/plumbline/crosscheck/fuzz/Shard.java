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

  /** How many of the cases numbered 1 to {@code cases} are this shard's. */
  long share(long cases) {
    return cases < k ? 0 : (cases - k) / n + 1;
  }

  /** The number of this shard's case at a position, which counts from 0. */
  long number(long position) {
    return k + position * n;
  }

  @Override
  public String toString() {
    return k + "/" + n;
  }
}
