package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.shadow.wire.Step;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Splits the error of a printed number among the sites where it arose, by a backward pass over the
 * run. A step's own error is its result's, less what its operands' errors account for. Its share is
 * that times the number's sensitivity to it, so the shares add up to the error.
 */
public final class ErrorShares {
  /** The sites that are named make up this much of the error. */
  private static final double MOST = 0.8;

  private static final double NUDGE = 1e-6;
  private static final double NOTABLE_GROWTH = 1000;

  private final List<ShadowValue> values;
  private final Map<Site, Share> shares = new LinkedHashMap<>();

  /**
   * Where most of the error arose.
   *
   * @param named the greatest share first
   * @param first what the line of the first adds to the error, from any caller
   */
  public record Split(List<Divergence> named, double first) {}

  /** The sum for one site, and the step there that added most. */
  private record Share(double sum, double largest, Divergence example) {
    Share plus(Share other) {
      return other.largest > largest
          ? new Share(sum + other.sum, other.largest, other.example)
          : new Share(sum + other.sum, largest, example);
    }
  }

  private ErrorShares(List<ShadowValue> values) {
    this.values = values;
  }

  /** For the worst number. */
  static Split of(PrintedNumbers printed) {
    List<ShadowValue> values = printed.values();
    ErrorShares split = new ErrorShares(values);
    printed.matches().stream()
        .max(
            Comparator.comparingDouble(
                match ->
                    Math.abs(
                        printed.shown(match).minus(values.get(match.value()).exact()).toDouble())))
        .ifPresent(worst -> split.trace(worst.value(), printed.shown(worst), worst.site()));
    List<Share> ranked =
        split.shares.values().stream()
            .sorted(Comparator.comparingDouble(share -> -Math.abs(share.sum)))
            .toList();
    double total = ranked.stream().mapToDouble(share -> Math.abs(share.sum)).sum();
    List<Divergence> named = new ArrayList<>();
    for (double left = MOST * total; left > 0 && named.size() < ranked.size(); ) {
      left -= Math.abs(ranked.get(named.size()).sum);
      named.add(ranked.get(named.size()).example);
    }
    List<Site.Frame> line =
        named.stream().limit(1).flatMap(first -> first.site().frames().stream().limit(1)).toList();
    return new Split(
        named,
        ranked.stream()
            .filter(
                share -> share.example.site().frames().stream().limit(1).anyMatch(line::contains))
            .mapToDouble(Share::sum)
            .sum());
  }

  private void trace(int last, Real shown, Site printing) {
    ShadowValue answer = values.get(last);
    if (!Double.isFinite(answer.high())) {
      blameOverflow(answer);
      return;
    }
    add(
        shown.minus(answer.machine()).toDouble(),
        () ->
            new Divergence(printing, "prints too few digits of a value", shown, answer.exact(), 0));
    double[] weights = new double[last + 1];
    weights[last] = 1;
    for (int i = last; i > 0; i--) {
      ShadowValue value = values.get(i);
      if (weights[i] != 0) {
        ShadowValue a = values.get(value.first());
        ShadowValue b = values.get(value.second());
        double byFirst = value.first() == 0 ? 0 : slope(value.step(), a, b.high(), true);
        double bySecond =
            value.second() == 0 ? 0 : slope(value.step(), b, a.exact().toDouble(), false);
        weights[value.first()] += weights[i] * byFirst;
        weights[value.second()] += weights[i] * bySecond;
        double weight = weights[i];
        add(
            weight * (value.error() - byFirst * a.error() - bySecond * b.error()),
            () -> divergence(value, "loses digits in " + value.step().noun() + growth(weight)));
      }
    }
  }

  /** Without this clause, a loss of one ulp would look harmless. */
  private static String growth(double weight) {
    return Math.abs(weight) < NOTABLE_GROWTH
        ? ""
        : ", and later steps multiply that loss by "
            + new BigDecimal(Math.abs(weight), new MathContext(2));
  }

  /** The step that made an infinity or a NaN from numbers. */
  private void blameOverflow(ShadowValue answer) {
    ShadowValue value = answer;
    while (!Double.isFinite(values.get(value.first()).high())
        || !Double.isFinite(values.get(value.second()).high())) {
      value =
          values.get(
              Double.isFinite(values.get(value.first()).high()) ? value.second() : value.first());
    }
    ShadowValue origin = value;
    add(1, () -> divergence(origin, "gets no finite number from " + origin.step().noun()));
  }

  private static Divergence divergence(ShadowValue value, String action) {
    return new Divergence(value.site(), action, value.machine(), value.exact(), 0);
  }

  private void add(double share, Supplier<Divergence> step) {
    if (Double.isFinite(share) && share != 0) {
      Divergence example = step.get();
      shares.merge(example.site(), new Share(share, Math.abs(share), example), Share::plus);
    }
  }

  /**
   * The slope between an operand's two values, or where they are close the derivative. Where there
   * is none, all error counts as the step's own.
   */
  private static double slope(Step step, ShadowValue operand, double other, boolean isFirst) {
    double machine = operand.high();
    double exact = operand.exact().toDouble();
    double apart = NUDGE * Math.max(Math.abs(machine), Double.MIN_NORMAL);
    double near = Math.abs(exact - machine) > apart ? exact : machine + apart;
    double rise =
        isFirst
            ? step.apply(near, other) - step.apply(machine, other)
            : step.apply(other, near) - step.apply(other, machine);
    double slope =
        switch (step) {
          case COPY, ADD -> 1;
          case SUB -> isFirst ? 1 : -1;
          case NEG -> -1;
          case MUL -> other;
          case DIV -> isFirst ? 1 / other : -other / machine / exact;
          default -> rise / (near - machine);
        };
    return Double.isFinite(slope) ? slope : 0;
  }
}
