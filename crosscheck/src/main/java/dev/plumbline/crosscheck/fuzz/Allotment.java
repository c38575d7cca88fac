package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.verdict.Trial;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Shares cases among families. Half go round in turn, so that none is starved. The rest are drawn
 * by weight, which grows with the largest error that a family has shown, within tolerance or not.
 *
 * <p>A draw uses the weights as they stood {@link Conveyor#MOST_IN_FLIGHT} cases earlier. Those
 * results are always in, so no draw depends on how fast a thread was.
 */
final class Allotment {
  private static final int SIGNIFICAND_BITS = 53;

  private final Plan plan;
  private final long[] weights;
  private final Deque<Integer> decided = new ArrayDeque<>();
  private long position;

  Allotment(Plan plan, int families) {
    this.plan = plan;
    weights = new long[families];
    Arrays.fill(weights, weight(0));
    while (decided.size() < Conveyor.MOST_IN_FLIGHT) {
      decide();
    }
  }

  /** The family of the next case. */
  int next() {
    if (decided.isEmpty()) {
      decide(); // Only after a case was cancelled, and so left no result.
    }
    return decided.remove();
  }

  /** Learns from the next result in order. */
  void learn(int family, Trial trial) {
    weights[family] = Math.max(weights[family], weight(trial.severity()));
    decide();
  }

  /** The first rounds all go in turn, as nothing is known yet. Each shard starts elsewhere. */
  private void decide() {
    boolean early = position < Conveyor.MOST_IN_FLIGHT;
    long turn = (early ? position : position / 2) + plan.shard().k() - 1;
    decided.add(early || position % 2 == 0 ? Math.floorMod(turn, weights.length) : draw());
    position++;
  }

  private int draw() {
    long total = Arrays.stream(weights).sum();
    long ticket = plan.random(-plan.shard().number(position)).nextLong(total);
    int family = 0;
    while (ticket >= weights[family]) {
      ticket -= weights[family++];
    }
    return family;
  }

  /** The square of the number of a double's bits that the error spoils, plus one. */
  private static long weight(double severity) {
    long spoilt = Math.max(0, SIGNIFICAND_BITS + Math.min(0, Math.getExponent(severity)));
    return spoilt * spoilt + 1;
  }
}
