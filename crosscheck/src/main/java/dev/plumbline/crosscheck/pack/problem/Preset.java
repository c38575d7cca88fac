package dev.plumbline.crosscheck.pack.problem;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Problems that go by a name. All have integer coordinates, no flat shape and tolerance 1e-6. */
public enum Preset {
  CF_62C,
  CF_107E,
  TRIANGLE_UNION,
  CONVEX_INTERSECTION;

  /**
   * The preset with this name.
   *
   * @throws Refusal if there is none
   */
  public static Preset named(String name) {
    for (Preset preset : values()) {
      if (preset.toString().equalsIgnoreCase(name)) {
        return preset;
      }
    }
    throw new Refusal(
        "there is no preset '" + name + "'; choose from " + Arrays.toString(values()));
  }

  /** What the preset stands for. */
  public Problem problem() {
    Limits base =
        Limits.NONE
            .with(Rule.INTEGER, Rule.NO_FLAT)
            .withRange(BigDecimal.valueOf(-10_000), BigDecimal.valueOf(10_000));
    return switch (this) {
      case CF_62C ->
          problem(
              Operation.PERIMETER,
              base.withKind(Kind.TRIANGLE)
                  .withShapes(0, 100)
                  .withRange(BigDecimal.ONE, BigDecimal.valueOf(99_999))
                  .with(Rule.NO_SHARED_SIDES));
      case CF_107E -> problem(Operation.DEPTH, base.withKind(Kind.RECTANGLE).withShapes(1, 500));
      case TRIANGLE_UNION ->
          problem(Operation.UNION, base.withKind(Kind.TRIANGLE).withShapes(1, 100));
      case CONVEX_INTERSECTION ->
          problem(Operation.INTERSECTION, base.withKind(Kind.CONVEX).withShapes(2, 10));
    };
  }

  private static Problem problem(Operation operation, Limits limits) {
    return new Problem(
        operation, limits, Tolerance.of(BigFraction.of(1, 1_000_000)), Optional.empty());
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
