package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.limits.SharedSideFinder;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.RotatedBox;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One case of rotated boxes while it is drawn. Recipes compute in doubles, as a detector would.
 * Each proposal is rounded to this case's kind of number, and kept if it is legal and has area.
 */
public final class BoxDraft {
  private static final int TRIES = 64;
  private static final int MOST_PLACES = 4;

  /** A box in doubles, with its angle in the case's convention. */
  public record Box(double x, double y, double width, double height, double angle) {
    static Box of(RotatedBox box) {
      return of(box.numbers().stream().mapToDouble(BigFraction::doubleValue).toArray());
    }

    static Box of(double[] numbers) {
      return new Box(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    double[] numbers() {
      return new double[] {x, y, width, height, angle};
    }
  }

  final SeededRandom random;
  final Convention convention;

  private final Limits limits;
  private final List<RotatedBox> samples;
  private final double low;
  private final double extent;

  /** The decimal places of every number; empty where numbers are doubles or floats. */
  private final OptionalInt places;

  private final List<RotatedBox> boxes = new ArrayList<>();
  private final SharedSideFinder taken = new SharedSideFinder();

  /**
   * A draft under limits that name a convention. With samples, all but one of its boxes are among
   * them, if they suffice.
   */
  public BoxDraft(Limits limits, List<RotatedBox> samples, SeededRandom random) {
    this.limits = limits.withShapes(1, 1);
    this.samples = samples;
    this.random = random;
    convention = limits.boxes().orElseThrow();
    low = limits.range().map(range -> range.low().doubleValue()).orElse(0.0);
    extent =
        limits
            .range()
            .map(range -> range.high().subtract(range.low()).doubleValue())
            .orElseGet(() -> StrictMath.pow(10, random.between(2, 4)));
    if (limits.has(Rule.INTEGER)) {
      places = OptionalInt.of(0);
    } else {
      boolean decimal = samples.isEmpty() && extent >= 1 && random.oneIn(3);
      places = decimal ? OptionalInt.of(random.between(1, MOST_PLACES)) : OptionalInt.empty();
    }
  }

  /** Draws the boxes that a recipe proposes. There are fewer if the limits leave no more room. */
  public Case draw(int count, Supplier<Box> recipe) {
    List<RotatedBox> kept = new ArrayList<>(samples);
    while (!kept.isEmpty() && kept.size() >= count) {
      kept.remove(random.between(0, kept.size() - 1));
    }
    kept.forEach(this::add);
    for (int misses = 0; boxes.size() < count && misses < TRIES; misses++) {
      double[] numbers = recipe.get().numbers();
      if (DoubleStream.of(numbers).map(limits.precision()::round).allMatch(Double::isFinite)
          && Math.min(numbers[2], numbers[3]) > 0
          && add(
              RotatedBox.of(convention, DoubleStream.of(numbers).mapToObj(this::round).toList()))) {
        misses = 0;
      }
    }
    Collections.rotate(boxes, random.between(0, boxes.size() - 1));
    return Case.ofBoxes(boxes);
  }

  private boolean add(RotatedBox box) {
    boolean legal =
        box.numbers().get(2).signum() * box.numbers().get(3).signum() > 0
            && limits.allows(Case.ofBoxes(List.of(box)))
            && (!limits.has(Rule.NO_SHARED_SIDES) || taken.add(box.shape(), 0).isEmpty());
    return legal && boxes.add(box);
  }

  private BigFraction round(double number) {
    return places.isEmpty()
        ? BigFraction.from(limits.precision().round(number))
        : Numbers.fraction(
            new BigDecimal(number).setScale(places.getAsInt(), RoundingMode.HALF_EVEN));
  }

  /** The least change to a number that survives the rounding. */
  double step(double number) {
    double ulp = limits.precision().ulp(number);
    return places.isEmpty() ? ulp : Math.max(ulp, StrictMath.pow(10, -places.getAsInt()));
  }

  boolean isEmpty() {
    return boxes.isEmpty() && samples.isEmpty();
  }

  Box earlier() {
    return Box.of(random.pick(boxes.isEmpty() ? samples : boxes));
  }

  /** A box well inside the range, from a fifth of it down to a five-hundredth. */
  Box anywhere() {
    double size = extent / 5 / random.magnitude(100);
    return new Box(
        low + extent * (0.25 + random.share() / 2),
        low + extent * (0.25 + random.share() / 2),
        size * (0.2 + 0.8 * random.share()),
        size * (0.2 + 0.8 * random.share()),
        anyAngle());
  }

  /** Within a half turn either way, and often a multiple of 15 degrees. */
  double anyAngle() {
    double quarters = random.oneIn(3) ? random.between(-12, 12) / 6.0 : 4 * random.share() - 2;
    return quarters * convention.quarterTurn();
  }
}
