package dev.plumbline.crosscheck.generate;

import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Range;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The limits under which a case is drafted, where the user's have a step or a winding. Recipes and
 * moves know neither. A draft counts in steps, and so has the very ties and near misses of a case
 * in integers. Its rings may run either way.
 */
final class DraftLimits {
  private final Optional<Winding> winding;
  private final Optional<BigFraction> unit;
  private final Limits limits;

  /** Refuses a step that the other limits leave no use for. */
  DraftLimits(Limits given) {
    winding = given.winding();
    Optional<BigDecimal> step = given.step().map(own -> given.has(Rule.INTEGER) ? whole(own) : own);
    unit = step.map(Numbers::fraction);
    Limits free = given.withWinding(Optional.empty());
    boolean solid = winding.isPresent() || given.has(Rule.NO_FLAT_CORNERS);
    Limits drafted = solid ? free.with(Rule.NO_FLAT) : free;
    limits = step.map(size -> inSteps(drafted, size)).orElse(drafted);
  }

  /** The least multiple that is an integer. */
  private static BigDecimal whole(BigDecimal step) {
    return new BigDecimal(Numbers.fraction(step).getNumerator().abs());
  }

  private static Limits inSteps(Limits limits, BigDecimal step) {
    BigFraction unit = Numbers.fraction(step);
    if (limits.precision() == NumberType.FLOAT && !NumberType.FLOAT.round(unit).equals(unit)) {
      throw new Refusal(
          "--as-float would round the multiples of --step " + Numbers.text(step) + " to others");
    }
    Limits counted = limits.withStep(Optional.empty()).with(Rule.INTEGER);
    if (limits.range().isPresent()) {
      Range range = limits.range().get();
      BigDecimal low = range.low().divide(step, 0, RoundingMode.CEILING);
      BigDecimal high = range.high().divide(step, 0, RoundingMode.FLOOR);
      if (low.compareTo(high) > 0) {
        throw new Refusal(
            "--step cannot be met: no multiple of " + Numbers.text(step) + " lies in " + range);
      }
      counted = counted.withRange(low, high);
    }
    return limits
        .minSize()
        .map(least -> least.divide(unit))
        .map(counted::withMinSize)
        .orElse(counted);
  }

  Limits limits() {
    return limits;
  }

  /** A case as a draft, for moves to start from. */
  Case toDraft(Case input) {
    return unit.map(step -> input.scaled(step.reciprocal())).orElse(input);
  }

  Case fromDraft(Case draft) {
    Case turned = winding.map(way -> way.applyTo(draft)).orElse(draft);
    return unit.map(turned::scaled).orElse(turned);
  }
}
