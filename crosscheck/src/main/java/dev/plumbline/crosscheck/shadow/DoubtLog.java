package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * Collects all that keeps a run from being exact. A number is known to be exact only if it is in
 * the input, in the code or an integer, or came from such numbers by steps that have shadows.
 *
 * <p>Integers have no shadows, so one cannot tell a count from a coordinate. A second run tells
 * them apart, on the same case at a larger scale: only the counts stay as they were.
 */
final class DoubtLog {
  /** So many halvings, each of the result of the last, are a bisection or the like. */
  private static final int MOST_HALVINGS = 8;

  private final InputNumbers input;
  private final List<ShadowValue> values;
  private final Set<Doubt> noted = new LinkedHashSet<>();
  private final Set<IntegerUse> roundings = new LinkedHashSet<>();
  private final Set<IntegerUse> products = new LinkedHashSet<>();
  private final Set<List<Double>> remainders = new HashSet<>();

  /** For each value so far, a hash of all the numbers that went into it. */
  private final List<Integer> origins = new ArrayList<>();

  /**
   * The values that an inverse sine, cosine or tangent went into, and no later sine or the like.
   */
  private final BitSet angles = new BitSet();

  private int anglesKnown = 1;

  private record IntegerUse(Doubt doubt, double first, double second) {}

  /** The list is that of the run's values, which grows. */
  DoubtLog(InputNumbers input, List<ShadowValue> values) {
    this.input = input;
    this.values = values;
  }

  void add(Doubt.Kind kind, Site site) {
    noted.add(new Doubt(kind, site));
  }

  /**
   * A value that is no integer was rounded to one. That may be harmless, as for the root of a
   * count.
   */
  void snapped(int index, Site site) {
    ShadowValue value = values.get(index);
    if (value.fromInput()) {
      add(Doubt.Kind.SNAPPING, site);
    }
    while (origins.size() <= index) {
      ShadowValue next = values.get(origins.size());
      origins.add(
          origins.isEmpty()
              ? 0
              : Objects.hash(next.high(), origins.get(next.first()), origins.get(next.second())));
    }
    roundings.add(
        new IntegerUse(new Doubt(Doubt.Kind.SNAPPING, site), value.high(), origins.get(index)));
  }

  /** An angle is the same at any scale, so a whole degree would pass for no tolerance. */
  void compared(int first, int second, Site site) {
    for (; anglesKnown < values.size(); anglesKnown++) {
      ShadowValue value = values.get(anglesKnown);
      angles.set(
          anglesKnown,
          switch (value.step()) {
            case ASIN, ACOS, ATAN2 -> value.fromInput();
            case SIN, COS, TAN -> false;
            default -> angles.get(value.first()) || angles.get(value.second());
          });
    }
    ShadowValue other = values.get(angles.get(first) ? second : first);
    if (angles.get(first) != angles.get(second) && other.isLeaf() && other.high() != 0) {
      add(Doubt.Kind.FIXED_NUMBER, site);
    }
  }

  /**
   * Two numbers without shadows were multiplied. Each is noted as the first, if it is large or
   * small.
   */
  void multiplied(double a, double b, Site site) {
    Doubt doubt = new Doubt(Doubt.Kind.FIXED_NUMBER, site);
    Stream.of(new IntegerUse(doubt, a, b), new IntegerUse(doubt, b, a))
        .filter(
            use ->
                use.first != 0
                    && Math.abs(Math.log10(Math.abs(use.first))) >= Math.log10(Wire.LARGE_FACTOR))
        .forEach(products::add);
  }

  /** A division of integers was not exact. */
  void divided(double dividend, double divisor, Site site) {
    roundings.add(new IntegerUse(new Doubt(Doubt.Kind.DIVISION, site), dividend, divisor));
  }

  /**
   * Code that takes the remainder by 2 or by a power of ten too is writing digits, and drops
   * nothing.
   */
  void tookRemainder(double dividend, double divisor) {
    if (divisor == 2 || divisor == Math.pow(10, Math.rint(Math.log10(divisor)))) {
      remainders.add(List.of(Math.abs(dividend), divisor));
    }
  }

  /** Those that need no second run, in the order in which they arose. */
  List<Doubt> certain() {
    Set<Doubt> all = new LinkedHashSet<>(noted);
    if (input.areMisread(values)) {
      all.add(new Doubt(Doubt.Kind.MISREAD, Site.NOWHERE));
    }
    DoublePredicate isInput = input.asReadBy(values);
    int[] halvings = new int[values.size()];
    for (int i = 1; i < values.size(); i++) {
      ShadowValue value = values.get(i);
      halvings[i] =
          Math.max(halvings[value.first()], halvings[value.second()]) + (halves(value) ? 1 : 0);
      if (halvings[i] == MOST_HALVINGS) {
        all.add(new Doubt(Doubt.Kind.HALVING, value.site()));
      }
      if (value.step() == Step.PLAIN
          && Constant.isNotable(value.high())
          && !isInput.test(value.high())) {
        all.add(new Doubt(Doubt.Kind.UNKNOWN_NUMBER, Site.NOWHERE));
      }
    }
    return List.copyOf(all);
  }

  private boolean halves(ShadowValue value) {
    ShadowValue a = values.get(value.first());
    ShadowValue b = values.get(value.second());
    return value.step() == Step.DIV
        ? b.isLeaf() && (b.high() == 2 || b.high() == 3)
        : value.step() == Step.MUL
            && Stream.of(a, b)
                .anyMatch(
                    each ->
                        each.step() == Step.CONSTANT
                            ? each.high() > 0.3 && each.high() < 0.7
                            : each.isLeaf() && each.high() == 0.5);
  }

  /** The rest: roundings of integers that change with the scale, and large factors that do not. */
  List<Doubt> beside(Optional<DoubtLog> scaled) {
    Set<IntegerUse> same = scaled.map(other -> other.roundings).orElse(Set.of());
    Set<IntegerUse> sameProducts = scaled.map(other -> other.products).orElse(Set.of());
    Optional<Set<IntegerUse>> fixed = scaled.map(other -> other.factors(Set.of()));
    return Stream.concat(
            roundings.stream()
                .filter(
                    use ->
                        !same.contains(use)
                            && !remainders.contains(List.of(Math.abs(use.first), use.second))),
            factors(sameProducts).stream()
                .filter(use -> fixed.map(all -> all.contains(use)).orElse(true)))
        .map(IntegerUse::doubt)
        .toList();
  }

  /**
   * The large integers that a value was divided by, or multiplied by, but for these products of
   * counts.
   */
  private Set<IntegerUse> factors(Set<IntegerUse> ofCounts) {
    Set<IntegerUse> factors = new LinkedHashSet<>();
    products.stream()
        .filter(use -> !ofCounts.contains(use))
        .forEach(use -> factors.add(new IntegerUse(use.doubt, use.first, 0)));
    for (ShadowValue value : values) {
      ShadowValue a = values.get(value.first());
      ShadowValue b = values.get(value.second());
      ShadowValue factor =
          value.step() == Step.MUL && a.step() == Step.WHOLE && b.fromInput() ? a : b;
      if (factor.step() == Step.WHOLE
          && (value.step() == Step.DIV || (value.step() == Step.MUL && value.fromInput()))) {
        factors.add(
            new IntegerUse(new Doubt(Doubt.Kind.FIXED_NUMBER, value.site()), factor.high(), 0));
      }
    }
    return factors;
  }
}
