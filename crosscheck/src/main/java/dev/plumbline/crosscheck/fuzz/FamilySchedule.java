package dev.plumbline.crosscheck.fuzz;

import dev.plumbline.crosscheck.fuzz.search.Behaviour;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Gives each blind case its family, the same in every shard and for any number of threads.
 *
 * <p>Cases come in rounds, as long as there are families. Even rounds take the families in turn, so
 * that none is starved. Odd rounds draw them by weight, which grows with the largest error that a
 * family's probes have shown, within tolerance or not. The probes are the cases of rounds 0, 4, 16,
 * 36 and so on: few enough for every shard to run them all, and so to arrive at the same weights. A
 * shard does not count the probes that another owns.
 */
final class FamilySchedule {
  /** A probe counts only for cases this much later, so that a draw seldom has to wait for it. */
  private static final int LAG = OrderedRunner.MOST_IN_FLIGHT;

  private final Plan plan;
  private final int families;
  private final long[] weights;
  private final Deque<Probe> tooRecent = new ArrayDeque<>();
  private long lastProbe;

  private record Probe(long number, long weight) {}

  FamilySchedule(Plan plan, int families) {
    this.plan = plan;
    this.families = families;
    weights = new long[families];
  }

  /** The number of the first probe after a case. A lone family needs none. */
  long probeAfter(long number) {
    long root = 2 * (long) Math.ceil(Math.sqrt((double) round(number + 1)) / 2);
    return families == 1 ? Plan.UNLIMITED : Math.max(number, root * root * families) + 1;
  }

  boolean isProbe(long number) {
    return probeAfter(number - 1) == number;
  }

  /** Takes the next result in order. */
  void learn(long number, double severity) {
    if (number == probeAfter(lastProbe)) {
      tooRecent.add(new Probe(number, weight(severity)));
      lastProbe = number;
    }
  }

  /** Whether all the probes that this case's family depends on have been run. */
  boolean knows(long number) {
    return !isDrawn(number) || probeAfter(lastProbe) > number - LAG;
  }

  /** The family of a case that this {@link #knows}. Numbers must rise from call to call. */
  int family(long number) {
    while (!tooRecent.isEmpty() && tooRecent.element().number <= number - LAG) {
      Probe probe = tooRecent.remove();
      int family = inTurn(probe.number);
      weights[family] = Math.max(weights[family], probe.weight);
    }
    return isDrawn(number) ? draw(number) : inTurn(number);
  }

  private boolean isDrawn(long number) {
    return families > 1 && round(number) % 2 == 1 && number - LAG >= families;
  }

  private long round(long number) {
    return (number - 1) / families;
  }

  private int inTurn(long number) {
    return Math.floorMod(number - 1, families);
  }

  private int draw(long number) {
    long ticket = plan.random(-number).nextLong(Arrays.stream(weights).sum());
    int family = 0;
    while (ticket >= weights[family]) {
      ticket -= weights[family++];
    }
    return family;
  }

  /** The square of the number of a double's bits that the error spoils, plus one. */
  private static long weight(double severity) {
    long spoilt = Behaviour.spoiltBits(severity);
    return spoilt * spoilt + 1;
  }
}
