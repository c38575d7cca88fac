package dev.plumbline.exact.number;

import java.math.BigInteger;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Tells whether the exact sum of some terms is affordable, by the total length of their distinct
 * reduced denominators. It stops at the limit, so a "no" is quick however many terms there are.
 */
final class FractionBudget implements Consumer<Term> {
  private final boolean roots;
  private final Set<BigInteger> seen = ConcurrentHashMap.newKeySet();
  private final AtomicLong bitsLeft;

  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private FractionBudget(boolean roots, long bits) {
    this.roots = roots;
    bitsLeft = new AtomicLong(bits);
  }

  /** Whether a sum that is known to be rational stays within this many bits. */
  static boolean covers(Terms terms, boolean roots, long bits) {
    FractionBudget budget = new FractionBudget(roots, bits);
    try {
      terms.addTo(() -> budget);
      return true;
    } catch (Spent e) {
      return false;
    }
  }

  @Override
  public void accept(Term term) {
    Ratio factor = roots ? SquareRoot.exact(term.factor()).orElseThrow() : term.factor();
    for (Ratio part : term.share()) {
      BigInteger denominator = factor.multiply(part).reduced().denominator();
      if (seen.add(denominator) && bitsLeft.addAndGet(-denominator.bitLength()) < 0) {
        throw new Spent();
      }
    }
  }
}
