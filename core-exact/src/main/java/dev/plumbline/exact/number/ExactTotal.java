package dev.plumbline.exact.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The exact total of some terms. Fractions are first gathered by denominator, where most
 * cancellation happens, and the groups are then added pairwise, so that operands stay of like size.
 */
final class ExactTotal {
  private final boolean rational;
  private final List<Ratio> groups;
  private @Nullable Ratio value;

  private ExactTotal(boolean rational, List<Ratio> groups) {
    this.rational = rational;
    this.groups = groups;
  }

  static ExactTotal of(Terms terms, boolean roots) {
    Groups all = new Groups(roots);
    for (Groups part : terms.addTo(() -> new Groups(roots))) {
      if (!part.rational) {
        return new ExactTotal(false, List.of());
      }
      part.ratios().forEach(all::add);
    }
    Groups reduced = new Groups(roots);
    for (Ratio group : all.ratios()) {
      reduced.add(group.reduced());
    }
    return new ExactTotal(true, reduced.ratios());
  }

  boolean isRational() {
    return rational;
  }

  /** The total, or empty if it is irrational. */
  Optional<Ratio> value() {
    if (rational && value == null) {
      value = groups.isEmpty() ? Ratio.ZERO : addPairwise(groups);
    }
    return Optional.ofNullable(value);
  }

  /** An upper bound on the length of the total's denominator. */
  long denominatorBits() {
    return 1 + groups.stream().mapToLong(group -> group.denominator().bitLength()).sum();
  }

  private static Ratio addPairwise(List<Ratio> ratios) {
    int half = ratios.size() / 2;
    return half == 0
        ? ratios.get(0)
        : addPairwise(ratios.subList(0, half))
            .add(addPairwise(ratios.subList(half, ratios.size())));
  }

  /** For each denominator, the sum of the numerators over it. */
  private static final class Groups implements Consumer<Term> {
    private final boolean roots;
    private final Map<BigInteger, BigInteger> numerators = new HashMap<>();
    private boolean rational = true;

    Groups(boolean roots) {
      this.roots = roots;
    }

    /**
     * Roots of distinct square-free integers are linearly independent over the rationals, and all
     * shares are positive. So one irrational root makes the whole sum irrational.
     */
    @Override
    public void accept(Term term) {
      if (!rational) {
        return;
      }
      Optional<Ratio> factor = roots ? SquareRoot.exact(term.factor()) : Optional.of(term.factor());
      rational = factor.isPresent();
      if (rational) {
        for (Ratio part : term.share()) {
          add(factor.get().multiply(part));
        }
      }
    }

    void add(Ratio ratio) {
      numerators.merge(ratio.denominator(), ratio.numerator(), BigInteger::add);
    }

    List<Ratio> ratios() {
      List<Ratio> ratios = new ArrayList<>();
      numerators.forEach(
          (denominator, numerator) -> {
            if (numerator.signum() != 0) {
              ratios.add(new Ratio(numerator, denominator));
            }
          });
      return ratios;
    }
  }
}
